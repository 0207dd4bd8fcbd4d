package antrace.tuner.yaml;

import antrace.core.space.Domain;
import antrace.core.text.Place;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;

/**
 * Writes YAML with Jackson, laid out as a person would: the first two levels as blocks, and deeper ones on one line.
 */
public final class YamlWriter {
    private static final int BLOCK_LEVELS = 2;

    // Other YAML readers would take a bare word such as "no" for a truth value.
    private static final Pattern BARE_WORD = Pattern.compile(
            "(?!(?i:y|n|yes|no|on|off|null)$|(?:True|False|TRUE|FALSE)$|\\.(?:inf|nan)$)(?:-{0,2}\\w|\\.\\.?/|/)[\\w./-]*");

    // A condition such as mode == "deep" reads better without escapes. The generator adds single quotes where needed.
    private static final Pattern ASCII_WITH_QUOTES = Pattern.compile("(?=.*\")[ -~]*");

    private static final Pattern LIKE_A_NUMBER_OR_TRUTH_VALUE = Pattern.compile("[-+.]?\\d[\\w.:]*|true|false");

    // The tuner's file reader drops or refuses these characters unless they are escaped. The generator writes them only
    // within double quotes, where escapes are valid.
    private static final Pattern LOST_IN_READING =
            Pattern.compile("[\\x7f-\\xa0\\u200b\\u2028\\u2029\\u202f\\ufeff\\ufffd-\\uffff]");

    private static final class QuotedKeys extends StringQuotingChecker {
        private static final long serialVersionUID = 1;

        @Override
        public boolean needToQuoteName(String name) {
            return !BARE_WORD.matcher(name).matches();
        }

        @Override
        public boolean needToQuoteValue(String value) {
            // writeText decides on the quotes for each value.
            return false;
        }
    }

    private final DumperOptions layout;
    private final YAMLGenerator out;

    private YamlWriter(DumperOptions layout, YAMLGenerator out) {
        this.layout = layout;
        this.out = out;
    }

    /** Writes a tree. A scalar keeps its type, and a translated one that looks like a number is written without quotes. */
    public static String write(Mapping root) {
        return generate(root, 0);
    }

    /** Writes maps of numbers, truth values and text. Text that looks like a number, such as 007, gets quotes. */
    public static String writeValues(Map<String, ?> values) {
        return generate(values, 0);
    }

    /** One value as YAML, quoted where needed so that it is also valid inside [ ] or { }. */
    public static String scalar(String text) {
        String list = generate(List.of(Node.Scalar.of(text, Place.of(""))), BLOCK_LEVELS)
                .strip();
        return list.substring(1, list.length() - 1);
    }

    private static String generate(Object value, int level) {
        DumperOptions layout = new DumperOptions();
        layout.setSplitLines(false);
        layout.setIndicatorIndent(2);
        layout.setIndentWithIndicator(true);
        YAMLFactory factory = YAMLFactory.builder()
                .dumperOptions(layout)
                .stringQuotingChecker(new QuotedKeys())
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .build();
        StringWriter text = new StringWriter();
        try (YAMLGenerator out = factory.createGenerator(text)) {
            new YamlWriter(layout, out).writeAny(value, level);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return LOST_IN_READING
                .matcher(text.toString())
                .replaceAll(odd -> "\\\\u%04x".formatted((int) odd.group().charAt(0)));
    }

    private void writeAny(Object value, int level) throws IOException {
        // The generator reads this option at the start of each mapping and each list.
        layout.setDefaultFlowStyle(level < BLOCK_LEVELS ? DumperOptions.FlowStyle.BLOCK : DumperOptions.FlowStyle.FLOW);
        if (value instanceof Mapping mapping) {
            Map<String, Node> values = new LinkedHashMap<>();
            mapping.entries().values().forEach(entry -> values.put(entry.key(), entry.value()));
            writeAny(values, level);
        } else if (value instanceof Node.Sequence sequence) {
            writeAny(sequence.items(), level);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                writeAny(entry.getValue(), level + 1);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                writeAny(item, level + 1);
            }
            out.writeEndArray();
        } else if (value instanceof Node.Scalar scalar && scalar.style() == Node.Style.QUOTED) {
            writeAny(scalar.exact(), level);
        } else if (value instanceof Node.Scalar scalar) {
            boolean isTyped = scalar.style() == Node.Style.PLAIN && ScalarType.of(scalar.exact()) != ScalarType.TEXT;
            writeText(scalar.exact(), isTyped || isSafeWithoutEscapes(scalar.exact()));
        } else if (value instanceof String text) {
            writeText(
                    text,
                    isSafeWithoutEscapes(text)
                            && ScalarType.of(text) == ScalarType.TEXT
                            && !LIKE_A_NUMBER_OR_TRUTH_VALUE.matcher(text).matches());
        } else {
            writeText(Domain.format(value), true);
        }
    }

    private void writeText(String text, boolean withoutDoubleQuotes) throws IOException {
        out.configure(YAMLGenerator.Feature.MINIMIZE_QUOTES, withoutDoubleQuotes);
        out.writeString(text);
    }

    private static boolean isSafeWithoutEscapes(String text) {
        return BARE_WORD.matcher(text).matches()
                || ASCII_WITH_QUOTES.matcher(text).matches();
    }
}
