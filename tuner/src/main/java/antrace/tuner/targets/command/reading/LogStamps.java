package antrace.tuner.targets.command.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where the message of a log line starts, after the date, time, level, process and source that a logging library
 * puts first.
 */
final class LogStamps {
    private static final String MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*+";
    private static final String DAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*+,? )?";
    private static final String TIME =
            "\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,:]\\d++)?(?: ?[AP]M)?|[AP]M)(?:Z| ?[+-]\\d\\d:?\\d\\d\\b| (?:UTC|GMT|[A-Z]{1,2}[SDE]T)\\b)?";
    private static final String DATE = "(?:\\d{4}[-/.]\\d\\d[-/.]\\d\\d|\\d\\d[-/.]\\d\\d[-/.]\\d{2,4})";

    private static final Pattern STAMP = Pattern.compile(String.join(
            "|",
            // glog and Abseil: level, date, time, thread and source.
            "[IWEF]\\d{4,8} " + TIME + " ++\\d++ \\S+]",
            // date(1), and C's ctime.
            DAY + MONTH + " ++\\d{1,2} " + TIME + " \\d{4}\\b",
            // java.util.logging, and HTTP.
            DAY + "(?:" + MONTH + " \\d{1,2},|\\d{1,2} " + MONTH + ") \\d{4},? " + TIME,
            // syslog, with its host and program.
            MONTH + " ++\\d{1,2} " + TIME + "(?: \\S++ \\S+:(?= ))?",
            "(?:" + DATE + "[T _])?" + TIME,
            DATE + "\\b",
            // Seconds since 1970 before a word.
            "1\\d{9}(?:\\d{3}|\\.\\d++)?(?=:? ++[\\p{L}\\[])",
            // log4j's milliseconds before the thread, or a process id before the level.
            "\\d++(?= ++(?:\\[[^\\]]*+] ++)?(?:TRACE|DEBUG|INFO|WARN(?:ING)?)\\b)",
            // Spring Boot puts the process id after the level.
            "(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|INF(?= ++[\\p{L}\\[]))\\b(?: ++\\d++ ---)?",
            // zerolog's level follows a time. Elsewhere, INF before a number is an infinite cost.
            "(?<=[\\dMZ] )INF(?= )",
            // A level, a thread, a rank or the time since the start, in brackets and with a number later in the line.
            "\\[[^\\[\\]]{0,120}+](?=.*?(?:\\d|(?i:inf|nan|\\bna\\b)))",
            // A source location, as in solver.py:42, or as loguru's module:function:42.
            "[\\w./<>-]*(?:\\.(?:py|cc?|cpp|hpp|h|go|rs|java|js|jl|R|rb)|:[\\w<>]++):\\d++(?=[]:]? )",
            // A process id, as in solver[4242]: or Valgrind's ==4242==, and the rank that mpirun and srun put first.
            "[\\w.-]++\\[\\d++]:|==\\d++==|\\d++:(?= )|<std(?:out|err)>"));
    private static final Pattern SEPARATOR = Pattern.compile("(?:[\\s|:,]|-++(?= ))*+");

    private LogStamps() {}

    /** The index after the stamps. It is 0 if the line has none. */
    static int end(String line) {
        Matcher stamp = STAMP.matcher(line).useTransparentBounds(true);
        Matcher separator = SEPARATOR.matcher(line);
        int end = 0;
        while (separator.region(end, line.length()).lookingAt()
                && stamp.region(separator.end(), line.length()).lookingAt()) {
            end = stamp.end();
        }
        return end;
    }
}
