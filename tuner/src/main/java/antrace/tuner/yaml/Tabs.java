package antrace.tuner.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces tabs with spaces, since YAML forbids tabs in indentation and editors often insert them. */
final class Tabs {
    private static final Pattern SPACE_INDENT = Pattern.compile("^ ++(?=[^\\s#])", Pattern.MULTILINE);
    // A tab in the indentation, a quoted value, or any other tab.
    private static final Pattern PARTS =
            Pattern.compile("(^[ \t]++)|(?<![^\\s\\[{,])(?:\"[^\"\n]*+\"|'[^'\n]*+')|(\t)", Pattern.MULTILINE);
    private static final int WIDEST = 8;

    private Tabs() {}

    static String expand(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        // A tab stands for one level of indentation, so it gets the width of the file's smallest indentation by spaces.
        int width = SPACE_INDENT
                .matcher(text)
                .results()
                .mapToInt(r -> r.end() - r.start())
                .min()
                .orElse(2);
        String level = " ".repeat(Math.min(width, WIDEST));
        return PARTS.matcher(text).replaceAll(part -> {
            if (part.group(1) != null) {
                return part.group(1).replace("\t", level);
            }
            return part.group(2) != null ? " " : Matcher.quoteReplacement(part.group());
        });
    }
}
