package antrace.tuner.targets.command.reading;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.targets.Excerpt;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A figure in a file that a run writes: at a path in its JSON, or where a pattern last matches. */
public record ResultFile(Path file, Optional<String> path, Optional<String> pattern) {
    private static final int MAX_MEGABYTES = 64;
    private static final Pattern LONE_WORD = Pattern.compile("^\\s*(\\S+)\\s*$");
    private static final Pattern STEP = Pattern.compile("\\[(-?\\d{1,9})]|[^.\\[\\]]+");
    // Python's json module writes NaN and Infinity.
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** Throws {@link InputException} if the figure is not there. */
    Excerpt read(String figure) {
        if (!Files.exists(file)) {
            throw new InputException("it did not write " + file + ".");
        }
        String text = TextFile.read(file, MAX_MEGABYTES).text();
        return path.isPresent() ? atPath(figure, text, path.get()) : matched(figure, text);
    }

    private Excerpt matched(String figure, String text) {
        LastMatch match = new LastMatch(pattern.map(Pattern::compile).orElse(LONE_WORD));
        (pattern.isPresent() ? text.lines() : text.strip().lines().reduce((earlier, later) -> later).stream())
                .forEach(match::accept);
        if (match.isSilent()) {
            throw new InputException(pattern.map(own -> "no line of " + file + " matches " + Words.quote(own) + ".")
                    .orElse("the last line of " + file
                            + " is not a lone number. Pick the figure with a path or a pattern."));
        }
        PrintedNumber number = match.number(false).number().checked(0);
        return new Excerpt(figure, number.line(), number.text(), number.value());
    }

    private Excerpt atPath(String figure, String text, String steps) {
        JsonNode root = last(text);
        JsonNode value = root.has(steps)
                ? root.get(steps)
                : steps.startsWith("/") ? root.at(steps) : follow(root, steps.replaceFirst("^\\$(?=[.\\[])", ""));
        if (value.isMissingNode()) {
            throw new InputException(file + " has nothing at " + Words.quote(steps) + ".");
        }
        double number = value.isBoolean()
                ? value.asInt()
                : (value.isNumber() || Numbers.isNumber(value.asText())) ? value.asDouble() : Double.NaN;
        if (Double.isNaN(number)) {
            throw new InputException(
                    file + " has " + Words.quote(value.isValueNode() ? value.asText() : value.toString()) + " at "
                            + steps + ", which is not a number.");
        }
        return new Excerpt(figure, file.getFileName() + ", " + steps + ": " + value.asText(), value.asText(), number);
    }

    /** Of a file with a document on each line, the last counts. */
    private JsonNode last(String text) {
        try (MappingIterator<JsonNode> documents =
                JSON.readerFor(JsonNode.class).readValues(JSON.createParser(text))) {
            JsonNode last = MissingNode.getInstance();
            while (documents.hasNextValue()) {
                last = documents.nextValue();
            }
            return last;
        } catch (IOException e) {
            throw new InputException(file + " is not JSON: "
                    + (e instanceof JsonProcessingException own ? own.getOriginalMessage() : Words.reason(e)) + ".");
        }
    }

    private static JsonNode follow(JsonNode root, String steps) {
        JsonNode node = root;
        for (MatchResult step : STEP.matcher(steps).results().toList()) {
            String key = Objects.requireNonNullElse(step.group(1), step.group());
            int index = key.matches("-?\\d{1,9}") ? Integer.parseInt(key) : node.size();
            node = node.isArray() ? node.path(index < 0 ? node.size() + index : index) : node.path(key);
        }
        return node;
    }
}
