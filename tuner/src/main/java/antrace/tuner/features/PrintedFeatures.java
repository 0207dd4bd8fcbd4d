package antrace.tuner.features;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.tuner.output.Json;
import antrace.tuner.selection.Traits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what a feature command has printed: lines of a name and a value, a JSON object, or a row of values that may have a row of names above it. Other lines are its log. */
final class PrintedFeatures {
    private static final Pattern PAIR = Pattern.compile("([\\p{L}_][^\\s=:,]*+)\\s*+[\\s=:,]?\\s*+(\\S++)");

    private PrintedFeatures() {}

    static Traits read(List<String> output, double seconds) {
        Map<String, String> texts = texts(Lists.filter(Lists.map(output, String::strip), line -> !line.isEmpty()));
        String family = Objects.requireNonNullElse(texts.remove(FeatureValues.FAMILY), "");
        if (texts.size() > FeatureValues.MOST_FEATURES) {
            throw new InputException(
                    "it printed " + texts.size() + " features, and the limit is " + FeatureValues.MOST_FEATURES + ".");
        }
        if (texts.isEmpty() && family.isEmpty()) {
            throw new InputException("it printed no feature. Print lines like: size 250");
        }
        Map<String, Double> features = new LinkedHashMap<>();
        texts.forEach(
                (name, text) -> features.put(name, FeatureValues.special(text).orElseGet(() -> Numbers.real(text))));
        Double reported = features.remove(FeatureValues.SECONDS);
        return Traits.of(family, features, (reported != null && reported >= 0) ? reported : seconds);
    }

    private static Map<String, String> texts(List<String> lines) {
        Map<String, String> texts = new LinkedHashMap<>();
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        int object = Lists.map(lines, line -> line.startsWith("{")).lastIndexOf(true);
        if (object >= 0 && last.endsWith("}")) {
            try {
                Json.parseFlat(String.join("\n", lines.subList(object, lines.size()))
                                .replaceAll(":\\s*(NaN|-?Infinity)", ": \"$1\""))
                        .forEach((name, value) -> texts.put(name, value.toString()));
            } catch (IllegalArgumentException e) {
                throw new InputException(String.valueOf(e.getMessage()));
            }
            return texts;
        }
        List<String> row = cells(last);
        List<String> above = cells(lines.size() < 2 ? "" : lines.get(lines.size() - 2));
        boolean hasNames = above.size() == row.size() && above.stream().noneMatch(FeatureValues::isValue);
        if (!last.isEmpty()
                && IntStream.range(0, row.size())
                        .allMatch(i -> FeatureValues.isValue(row.get(i))
                                || (hasNames && above.get(i).matches("instance|family")))) {
            IntStream.range(0, row.size())
                    .forEach(i -> texts.put(hasNames ? above.get(i) : "feature_" + (i + 1), row.get(i)));
            texts.remove("instance");
            return texts;
        }
        lines.stream()
                .map(PAIR::matcher)
                .filter(pair -> pair.matches()
                        && (FeatureValues.isValue(pair.group(2))
                                || pair.group(1).equals(FeatureValues.FAMILY)))
                .forEach(pair -> texts.put(pair.group(1), pair.group(2)));
        return texts;
    }

    private static List<String> cells(String line) {
        return List.of(line.split(line.contains(",") ? "\\s*,\\s*" : "\\s+", -1));
    }
}
