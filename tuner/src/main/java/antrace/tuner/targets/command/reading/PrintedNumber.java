package antrace.tuner.targets.command.reading;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in a line of output.
 *
 * @param end the index after the number, or after its unit if it is a duration
 * @param value the number's value, in seconds for a duration. NaN if the program printed NaN or NA
 * @param duration present if the number has a unit of time
 */
record PrintedNumber(String line, int start, int end, double value, Optional<Durations.Found> duration) {
    /** The syntax of a number. Fortran writes the exponent with D instead of E. */
    static final String SYNTAX =
            "[+-]?(?:(?:\\d++(?:\\.\\d++|\\.(?![\\w.]))?+|\\.\\d++)(?:[ed][+-]?\\d++(?![hm]))?+|(?:inf(?:inity)?|nan|na)\\b)";

    // Matches a number, but not the digits of a name, a date, a time of day, a fraction or a version.
    private static final Pattern NUMBER = Pattern.compile(
            "(?<![\\p{L}\\w])(?<![\\w]\\.)(?<!\\w[+-])(?<!\\d/)(?<!(?<![\\p{L}\\w])\\d{1,9}:)(?!(?<=\\.)\\.)" + SYNTAX
                    + "(?![-:/.]\\d)",
            Pattern.CASE_INSENSITIVE);

    // These forms are refused as unclear: a decimal comma, grouped digits, hexadecimal, Windows' 1.#INF, a power, or a
    // multiplier as in 12k.
    private static final Pattern UNCLEAR = Pattern.compile(
            "[+-]?(?:\\d++(?:[,_'\u2019\u00a0\u2009\u202f]\\d|x\\p{XDigit}|\\.#)"
                    + "|\\d{1,3}(?: \\d{3}(?![\\d])){2}|\\d{1,3}\\.\\d{3},\\d++(?![.,]\\d)"
                    + "|[\\d.]++(?:\\^|\\*\\*| ?[x*\u00d7\u00b7] ?10[\\^*\u207b\u00b9\u00b2\u00b3\u2070-\u2079]|[kKMG]\\b| (?:thousand|million|billion)\\b))");
    private static final Pattern CLOCK_AND_COMMA = Pattern.compile("\\d:\\d\\d,");
    private static final Pattern SIZE = Pattern.compile(" ?((?:[kKMGT]i?)?B|bytes)\\b");

    /** All the numbers in a range of a line. A duration's unit may lie beyond the end of the range. */
    static List<PrintedNumber> all(String line, int from, int to, boolean isTime) {
        List<PrintedNumber> numbers = new ArrayList<>();
        Matcher matcher = NUMBER.matcher(line);
        for (int at = from;
                at < to
                        && matcher.region(at, to)
                                .useTransparentBounds(at > from)
                                .find(); ) {
            PrintedNumber number = of(line, matcher.start(), matcher.group(), isTime);
            numbers.add(number);
            at = number.end;
        }
        return numbers;
    }

    static PrintedNumber of(String line, int start, Durations.Found duration) {
        return new PrintedNumber(line, start, duration.end(), duration.seconds(), Optional.of(duration));
    }

    static PrintedNumber of(String line, int start, String text, boolean isTime) {
        String lower = text.toLowerCase(Locale.ROOT);
        double value = lower.contains("na")
                ? Double.NaN
                : lower.contains("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(lower.replace('d', 'e'));
        boolean signed = text.startsWith("-") || text.startsWith("+");
        Optional<Durations.Found> duration = Durations.withUnits(line, signed ? start + 1 : start, isTime);
        return new PrintedNumber(
                line,
                start,
                duration.map(Durations.Found::end).orElse(start + text.length()),
                duration.map(found -> Math.copySign(found.seconds(), value)).orElse(value),
                duration);
    }

    String text() {
        return line.substring(start, end);
    }

    /** This number as it was printed, with any unit of time ignored. */
    PrintedNumber withoutUnit() {
        Matcher bare = NUMBER.matcher(line).region(start, end);
        return bare.lookingAt()
                ? of(line.substring(0, bare.end()), start, bare.group(), false).in(line)
                : this;
    }

    private PrintedNumber in(String whole) {
        return new PrintedNumber(whole, start, end, value, duration);
    }

    /** The unit of size after the number, such as MB. */
    Optional<String> sizeUnit() {
        Matcher size = SIZE.matcher(line).region(end, line.length());
        return size.lookingAt() ? Optional.of(size.group(1)) : Optional.empty();
    }

    /**
     * Returns this number, or throws {@link InputException} if it is NaN or can be read in more than one way. Text from
     * the index {@code limit} on is ignored.
     */
    PrintedNumber checked(int limit) {
        if (Double.isNaN(value)) {
            throw new InputException("it printed " + text() + " in place of a number.");
        }
        // Without this check, only the part before the decimal comma of 1m3,512s or 1:02,5 would be read.
        boolean isPart = (duration.isPresent() && end < line.length() && Character.isDigit(line.charAt(end)))
                || CLOCK_AND_COMMA
                        .matcher(line)
                        .region(Math.max(0, start - 5), start)
                        .matches();
        if (isPart || UNCLEAR.matcher(line).region(start, Math.max(end, limit)).lookingAt()) {
            throw new InputException("the number in " + Words.quote(line.substring(Math.max(0, start - 30)))
                    + " is unclear. Print it in full, with a decimal point and no commas, or pick it with a pattern.");
        }
        return this;
    }
}
