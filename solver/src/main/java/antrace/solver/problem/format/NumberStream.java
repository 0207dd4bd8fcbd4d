package antrace.solver.problem.format;

import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.Lines;
import java.util.Collections;
import java.util.Iterator;

/** Reads the numbers of a section one by one, wherever the line breaks fall. */
final class NumberStream {
    private final Lines lines;
    private final String expected;
    private final String remedy;
    private final DecimalMarks marks = new DecimalMarks();
    private Iterator<String> fields = Collections.emptyIterator();
    private Delimiter delimiter = Delimiter.SPACE;
    private int count;

    /**
     * Starts reading at {@code rest}, the text that follows the section's keyword on the same line.
     *
     * @param expected how many numbers there should be, in words
     * @param remedy the keywords that determine the expected count, for error messages
     */
    NumberStream(Lines lines, String rest, String expected, String remedy) {
        this.lines = lines;
        this.expected = expected;
        this.remedy = remedy;
        split(rest);
    }

    double next() {
        while (!fields.hasNext()) {
            if (!TsplibLine.hasData(lines)) {
                throw lines.error("the matrix ends after " + count + " of " + expected
                        + ". Is the file cut short? If not, correct " + remedy + ".");
            }
            split(lines.next());
        }
        count++;
        return marks.read(fields.next(), delimiter, lines.place());
    }

    /** Refuses numbers that are left over. */
    void finish() {
        if (fields.hasNext() || TsplibLine.hasData(lines)) {
            if (!fields.hasNext()) {
                lines.next();
            }
            throw lines.error("there are more than " + expected + ". Correct " + remedy + ".");
        }
        marks.checkUnambiguous();
    }

    private void split(String line) {
        delimiter = Delimiter.of(line);
        fields = lines.locate(() -> delimiter.split(line)).iterator();
    }
}
