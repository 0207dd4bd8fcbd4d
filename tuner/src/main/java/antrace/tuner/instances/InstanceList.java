package antrace.tuner.instances;

import antrace.core.text.Lines;
import antrace.core.text.Located;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.tuner.execution.process.IraceShell;
import antrace.tuner.execution.process.ShellWords;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** irace's list of instances: one on each line, with any arguments that go with it. */
public final class InstanceList {
    public static final int MAX_MEGABYTES = 32;
    private static final int MAX_LINES = 100_000;

    // Matches a line up to its comment: a # that starts a word outside quotes.
    private static final Pattern BEFORE_COMMENT = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|(?<=\\S)#|[^#])*+");

    private InstanceList() {}

    /** One line of the list. Its first word is the instance, and the other words are arguments. */
    public record Line(String text, List<String> words, Place place) implements Located {
        /** Under irace's protocol, the line is split as irace's shell would. */
        public static Line of(String text, Place place, boolean irace) {
            List<String> words = place.locate(() -> irace ? IraceShell.split(text) : ShellWords.split(text));
            if (words.isEmpty()) {
                throw place.error("this instance is empty. Remove it.");
            }
            return new Line(text, words, place);
        }

        /**
         * This line cut at its first #, even within a word, as irace does. A line with a quote or a backslash before
         * the # stays whole.
         */
        public Line beforeHash() {
            return text.matches("[^#\"'\\\\]+#.*") ? of(text.substring(0, text.indexOf('#')), place, true) : this;
        }
    }

    public static List<Line> read(TextFile file, boolean irace) {
        List<Line> listed = new ArrayList<>();
        for (Lines lines = file.lines(); lines.hasNext(); ) {
            String line = lines.next();
            Matcher code = BEFORE_COMMENT.matcher(line);
            listed.add(Line.of(code.lookingAt() ? code.group() : line, lines.place(), irace));
            if (listed.size() > MAX_LINES) {
                throw lines.error("the list has more than " + MAX_LINES + " instances, the limit. Use fewer.");
            }
        }
        return listed;
    }
}
