package antrace.tuner.features;

import antrace.core.collect.Lists;
import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.Lines;
import antrace.core.text.Located;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The first line of a table of features, which names the columns.
 *
 * @param family the column of the families, or -1
 * @param seconds the column of the features' times, or -1
 */
record TableColumns(
        Delimiter delimiter, List<String> headings, int instance, int family, int seconds, List<Integer> features) {
    private static final int MOST_TITLE_LINES = 20;
    private static final Pattern INSTANCE = Pattern.compile("(?i)instances?(?:[ _]?(?:id|name))?");

    /** Leaves the cursor after the headings. Any titles above them are skipped. */
    static TableColumns read(TextFile file, Lines lines) {
        Lines ahead = file.lines();
        List<List<String>> first = Lists.generate(MOST_TITLE_LINES, i -> {
            String line = ahead.next();
            return Delimiter.of(line) == Delimiter.SPACE
                    ? List.of()
                    : Lists.filter(Delimiter.of(line).cells(line).orElse(List.of()), cell -> !cell.isEmpty());
        });
        IntPredicate namesInstance = i -> first.get(i).stream().anyMatch(INSTANCE.asMatchPredicate());
        int titles = IntStream.concat(
                        IntStream.range(0, first.size()).filter(namesInstance),
                        IntStream.range(0, first.size())
                                .filter(i -> first.get(i).size() > 1))
                .findFirst()
                .orElse(0);
        IntStream.range(0, titles).forEach(i -> lines.next());
        String line = lines.next();
        Delimiter delimiter = Delimiter.of(line);
        List<String> headings = cells(line, delimiter, lines);
        int instance = Math.max(
                0, Lists.map(headings, name -> INSTANCE.matcher(name).matches()).indexOf(true));
        List<String> lowered = Lists.map(headings, name -> name.toLowerCase(Locale.ROOT));
        int family = lowered.indexOf(FeatureValues.FAMILY);
        int seconds = lowered.indexOf(FeatureValues.SECONDS);
        List<Integer> features = Lists.filter(
                Lists.generate(headings.size(), i -> i),
                i -> i != instance
                        && i != family
                        && i != seconds
                        && !headings.get(i).isEmpty());
        TableColumns columns = new TableColumns(delimiter, headings, instance, family, seconds, features);
        columns.check(lines);
        return columns;
    }

    /** The cells of the line that the cursor has just passed. */
    static List<String> cells(String line, Delimiter delimiter, Lines lines) {
        if (delimiter == Delimiter.SPACE) {
            return lines.locate(() -> delimiter.split(line));
        }
        String whole = delimiter == Delimiter.TAB ? "\t".repeat(lines.leadingTabs()) + line : line;
        return Lists.map(
                delimiter
                        .cells(whole)
                        .orElseThrow(() -> lines.error("the quotes in this line do not pair up. Close each quote.")),
                String::strip);
    }

    List<String> names() {
        return Lists.map(features, headings::get);
    }

    private void check(Located place) {
        if (family == instance
                || (features.isEmpty() && family < 0)
                || (family < 0
                        && names().stream().allMatch(DecimalMarks::isNumber)
                        && !INSTANCE.matcher(headings.get(instance)).matches()
                        && !headings.get(instance).isEmpty())) {
            throw place.error("the first line must name the columns, as in instance,family,size,density.");
        }
        if (features.size() > FeatureValues.MOST_FEATURES) {
            throw place.error("there are " + features.size() + " features, and the limit is "
                    + FeatureValues.MOST_FEATURES + ". Leave some out.");
        }
        Set<String> seen = new HashSet<>();
        Lists.first(headings, name -> !name.isEmpty() && !seen.add(name)).ifPresent(name -> {
            throw place.error("two columns are named " + Words.quote(name) + ". Rename or remove one.");
        });
    }
}
