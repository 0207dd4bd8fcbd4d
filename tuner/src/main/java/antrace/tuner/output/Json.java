package antrace.tuner.output;

import antrace.core.space.Domain;
import antrace.core.text.Words;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A JSON object whose fields keep their order. Only Jackson's streaming API is used, because it loads quickly. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /**
     * Adds a field. The value may be a number, a boolean, text, a list, a map, a {@link Literal} or another Json. An empty optional adds
     * no field.
     */
    public Json put(String name, Object value) {
        if (value instanceof OptionalDouble optional) {
            optional.ifPresent(number -> fields.put(name, number));
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> fields.put(name, present));
        } else {
            fields.put(name, value);
        }
        return this;
    }

    public static String line(Object value) {
        return text(value, false);
    }

    public static String pretty(Object value) {
        return text(value, true) + "\n";
    }

    /** Parses a JSON object without nested values. All numbers are returned as doubles. */
    public static Map<String, Object> parseFlat(String text) {
        Map<String, Object> values = new LinkedHashMap<>();
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken token = parser.nextToken();
                if (token.isNumeric()) {
                    values.put(name, parser.getDoubleValue());
                } else {
                    values.put(name, token.isBoolean() ? parser.getBooleanValue() : parser.getText());
                }
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read " + Words.quote(text) + " as JSON.", e);
        }
        return values;
    }

    private static String text(Object value, boolean pretty) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (pretty) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                Separators separators =
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
                out.setPrettyPrinter(new DefaultPrettyPrinter(separators).withObjectIndenter(indenter));
            }
            write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json json) {
            write(out, json.fields);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                out.writeFieldName(field.getKey().toString());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof Double real && !Double.isFinite(real)) {
            out.writeNull();
        } else if (value instanceof Literal literal) {
            out.writeRawValue(literal.text());
        } else if (value instanceof Number) {
            out.writeNumber(Domain.format(value));
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else {
            out.writeString(value.toString());
        }
    }
}
