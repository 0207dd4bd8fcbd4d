package antrace.solver.problem.format;

import antrace.core.text.InputException;
import antrace.core.text.Lines;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a TSPLIB file that starts with a keyword, in any case, with or without a colon. */
record TsplibLine(String keyword, String value) {
    private static final Pattern FORM = Pattern.compile("([A-Za-z_]\\w*+)[\\s:=]*+(.*)", Pattern.DOTALL);
    private static final Pattern TSPLIB_MARKER = Pattern.compile(
            "(?i)(NAME|TYPE|DIMENSION)\\s*+[:=].*|(EDGE_WEIGHT_\\w++|\\w+_SECTION).*|DIMENSION\\s++\\d++");
    private static final Pattern PLACEMENT = Pattern.compile("(?i)TYPE[\\s:=]++NPP|TRAFFIC_SECTION.*");
    private static final int LINES_TO_INSPECT = 30;

    static Optional<TsplibLine> of(String line) {
        Matcher matcher = FORM.matcher(line);
        return matcher.matches()
                ? Optional.of(new TsplibLine(matcher.group(1).toUpperCase(Locale.ROOT), matcher.group(2)))
                : Optional.empty();
    }

    static boolean isTsplib(TextFile file) {
        return startsWithAny(file, TSPLIB_MARKER);
    }

    static boolean isPlacement(TextFile file) {
        return startsWithAny(file, PLACEMENT);
    }

    private static boolean startsWithAny(TextFile file, Pattern marker) {
        Lines lines = file.lines();
        for (int i = 0; i < LINES_TO_INSPECT; i++) {
            if (marker.matcher(lines.next()).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the next line belongs to the current section. */
    static boolean hasData(Lines lines) {
        return lines.hasNext() && !Character.isLetter(lines.peek().charAt(0));
    }

    /** The value's first word in upper case, since some files put a remark after it. */
    String word() {
        return value.split("[\\s,;]", 2)[0].toUpperCase(Locale.ROOT);
    }

    <E extends Enum<E>> E choice(E[] known, String... alsoKnown) {
        List<String> names = Stream.concat(Arrays.stream(known).map(Enum::name), Arrays.stream(alsoKnown))
                .toList();
        return Arrays.stream(known)
                .filter(e -> e.name().equals(word()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        keyword + " " + Words.quote(value) + " is not supported. " + Words.suggest(word(), names)));
    }
}
