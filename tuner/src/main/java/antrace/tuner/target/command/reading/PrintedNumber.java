package antrace.tuner.target.command.reading;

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
 * @param end the index after it, and after its unit if it is a duration
 * @param value in seconds for a duration. NaN if the program printed that
 * @param duration present if it has a unit of time
 */
record PrintedNumber(String line, int start, int end, double value, Optional<Durations.Found> duration) {
    /** Fortran writes D for E. */
    static final String SYNTAX =
            "[+-]?(?:(?:\\d++(?:\\.\\d++|\\.(?![\\w.]))?+|\\.\\d++)(?:[ed][+-]?\\d++(?![hm]))?+|(?:inf(?:inity)?|nan|na)\\b)";

    // Not the digits of a name, a date, a time of day, a fraction or a version.
    private static final Pattern NUMBER = Pattern.compile(
            "(?<![\\p{L}\\w])(?<![\\w]\\.)(?<!\\w[+-])(?<!\\d/)(?<!(?<![\\p{L}\\w])\\d{1,9}:)(?!(?<=\\.)\\.)" + SYNTAX
                    + "(?![-:/.]\\d)",
            Pattern.CASE_INSENSITIVE);

    // A decimal comma, grouped digits, hexadecimal, Windows' 1.#INF, a power, or a multiplier as in 12k.
    private static final Pattern UNCLEAR = Pattern.compile(
            "[+-]?(?:\\d++(?:[,_'\u2019\u00a0\u2009\u202f]\\d|x\\p{XDigit}|\\.#)"
                    + "|\\d{1,3}(?: \\d{3}(?![\\d])){2}|\\d{1,3}\\.\\d{3},\\d++(?![.,]\\d)"
                    + "|[\\d.]++(?:\\^|\\*\\*| ?[x*\u00d7\u00b7] ?10[\\^*\u207b\u00b9\u00b2\u00b3\u2070-\u2079]|[kKMG]\\b| (?:thousand|million|billion)\\b))");
    private static final Pattern CLOCK_AND_COMMA = Pattern.compile("\\d:\\d\\d,");
    private static final Pattern SIZE = Pattern.compile(" ?((?:[kKMGT]i?)?B|bytes)\\b");

    /** All those in a part of a line. A duration may reach beyond the part, where its unit stands. */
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

    private static PrintedNumber of(String line, int start, String text, boolean isTime) {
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

    /** As it was printed, without regard to a unit. */
    PrintedNumber withoutUnit() {
        Matcher bare = NUMBER.matcher(line).region(start, end);
        return bare.lookingAt()
                ? of(line.substring(0, bare.end()), start, bare.group(), false).in(line)
                : this;
    }

    private PrintedNumber in(String whole) {
        return new PrintedNumber(whole, start, end, value, duration);
    }

    /** The unit of size after it, such as MB. */
    Optional<String> sizeUnit() {
        Matcher size = SIZE.matcher(line).region(end, line.length());
        return size.lookingAt() ? Optional.of(size.group(1)) : Optional.empty();
    }

    /** Throws unless it is a number that can be read in one way only. What stands from the limit on is not looked at. */
    PrintedNumber checked(int limit) {
        if (Double.isNaN(value)) {
            throw new InputException("it printed " + text() + " in place of a number.");
        }
        // A decimal comma would otherwise split 1m3,512s and 1:02,5.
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
