package antrace.tuner.page;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.core.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Builds CSV text that is safe to open in a spreadsheet. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final StringBuilder text = new StringBuilder();

    public Csv add(List<?> cells) {
        try {
            FORMAT.printRecord(text, Lists.map(cells, Csv::cell).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** A spreadsheet would evaluate text that starts like a formula; a leading apostrophe prevents that. */
    private static String cell(Object value) {
        String text = Domain.format(value);
        return (!text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !Numbers.isNumber(text))
                ? "'" + text
                : text;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
