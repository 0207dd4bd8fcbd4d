package antrace.tuner.targets.command.reading;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as programs print them: 850ms, 1.5 seconds, 2m3.5s, 1h 2min, 1:02.5, 0:01:02 and PT1M2S. */
public final class Durations {
    private static final String AMOUNT = "(?:\\d++(?:\\.\\d*+)?+|\\.\\d++)(?:e[+-]?\\d{1,3})?+";
    private static final Pattern PART = Pattern.compile(
            "(?:,? (?:and )?)?(" + AMOUNT + ")[ \\t]?([a-z\u00b5\u03bc]++)(?![/_])", Pattern.CASE_INSENSITIVE);
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,4})(?:-| days?, ))?(?:(\\d{1,6}):)?(\\d{1,6}):([0-5]\\d(?:\\.\\d++)?)(?![\\d:]|,\\d)");
    private static final Pattern ISO =
            Pattern.compile("PT(?=\\d)(?:(\\d{1,6})H)?(?:(\\d{1,6})M)?(?:(\\d++(?:\\.\\d++)?)S)?\\b");
    private static final Map<Pattern, BigDecimal> UNITS = Map.of(
            unit("ns|nsecs?|nanos(?:econds?|ecs?)?"),
            new BigDecimal("1e-9"),
            unit("[u\u00b5\u03bc]s(?:ecs?)?|micros(?:econds?|ecs?)?"),
            new BigDecimal("1e-6"),
            unit("ms|msecs?|millis(?:econds?|ecs?)?"),
            new BigDecimal("1e-3"),
            unit("s|secs?|seconds?"),
            BigDecimal.ONE,
            unit("(?-i:m)|mins?|minutes?"),
            BigDecimal.valueOf(60),
            unit("h|hrs?|hours?"),
            BigDecimal.valueOf(3600),
            unit("(?-i:d)|days?"),
            BigDecimal.valueOf(86_400));

    private static final int LONGEST_LABEL = 40;

    private Durations() {}

    /** Reads a setting: a number of seconds, or a duration such as 90s, 2h or 1h 30min. */
    public static double seconds(String text) {
        if (!text.matches(".*[a-df-zA-DF-Z:].*")) {
            return Numbers.real(text);
        }
        // 1:30 would be 90 minutes to some, and 90 seconds to others.
        return withUnits(text, 0, true)
                .or(() -> onClock(text, 0).filter(found -> text.matches(".*:.*:.*")))
                .filter(found -> found.end == text.length())
                .orElseThrow(() -> new InputException(
                        Words.quote(text) + " is not a time. Write seconds, or one like 90s, 45min, 2h or 1:30:00."))
                .seconds;
    }

    /**
     * A duration in a line.
     *
     * @param end the index after the duration
     * @param isConverted whether the duration was printed in a unit other than seconds
     */
    record Found(double seconds, int end, boolean isConverted) {}

    /**
     * The duration with units that starts at this index.
     *
     * @param isTime whether a time is expected. Otherwise a lone m or d may be metres or anything else
     */
    static Optional<Found> withUnits(String line, int start, boolean isTime) {
        Matcher part = PART.matcher(line);
        BigDecimal seconds = BigDecimal.ZERO;
        BigDecimal previous = null;
        int end = start;
        int parts = 0;
        boolean vague = false;
        while (part.region(end, line.length()).lookingAt() && part.group(1).length() < 40) {
            BigDecimal unit = secondsIn(part.group(2)).orElse(null);
            // In "2 s 150 ms" the units decrease, so it is one duration. In "2 s, 3 s" a second duration begins.
            if (unit == null
                    || isLabel(line, part, isTime)
                    || (previous != null && (unit.compareTo(previous) >= 0 || !isWhole(seconds, previous)))) {
                break;
            }
            seconds = seconds.add(new BigDecimal(part.group(1)).multiply(unit));
            vague = parts++ == 0 && part.group(2).matches("[md]");
            previous = unit;
            end = part.end();
        }
        return (previous == null || (vague && !isTime))
                ? Optional.empty()
                : Optional.of(
                        new Found(seconds.doubleValue(), end, parts > 1 || previous.compareTo(BigDecimal.ONE) != 0));
    }

    /**
     * The duration in clock notation, such as 1:02.5, or in ISO 8601, that starts at this index. With one colon it is
     * minutes and seconds.
     */
    static Optional<Found> onClock(String line, int start) {
        Matcher clock = CLOCK.matcher(line).region(start, line.length());
        if (clock.lookingAt()) {
            return Optional.of(new Found(
                    86_400 * group(clock, 1) + 3600 * group(clock, 2) + 60 * group(clock, 3) + group(clock, 4),
                    clock.end(),
                    false));
        }
        Matcher iso = ISO.matcher(line).region(start, line.length());
        return iso.lookingAt()
                ? Optional.of(new Found(3600 * group(iso, 1) + 60 * group(iso, 2) + group(iso, 3), iso.end(), false))
                : Optional.empty();
    }

    /**
     * Whether the word after a number is not a unit but the label of the next number, as in "12.5 h=0.1" and "12.5 min
     * 3 max 40".
     */
    private static boolean isLabel(String line, MatchResult part, boolean isTime) {
        if (part.end(1) == part.start(2)) {
            return false;
        }
        String rest = line.substring(part.end(), Math.min(line.length(), part.end() + LONGEST_LABEL));
        boolean isShort = part.group(2).matches("(?i)min|[mhd]");
        Matcher next = PART.matcher(rest);
        boolean goesOn = next.lookingAt()
                && !rest.contains("max")
                && secondsIn(next.group(2)).isPresent();
        return rest.matches("(?s)\\s*=.*")
                || (isShort
                        && !goesOn
                        && rest.matches("(?s)[\\s:]+[-+.]?\\d.*")
                        && (!isTime || rest.startsWith(":") || rest.contains("max")));
    }

    /** Only the last part of a duration has a fraction. */
    private static boolean isWhole(BigDecimal seconds, BigDecimal unit) {
        return seconds.remainder(unit).signum() == 0;
    }

    private static Optional<BigDecimal> secondsIn(String word) {
        return UNITS.entrySet().stream()
                .filter(unit -> unit.getKey().matcher(word).matches())
                .map(Map.Entry::getValue)
                .findAny();
    }

    private static double group(Matcher match, int number) {
        return match.group(number) == null ? 0 : Double.parseDouble(match.group(number));
    }

    private static Pattern unit(String names) {
        return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }
}
