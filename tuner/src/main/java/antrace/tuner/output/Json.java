package antrace.tuner.output;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A JSON object whose fields keep their order, and the mapping between JSON and records. Components are named as in {@code first_test}, and enums by their text. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .addDecorator((factory, out) -> new ShortestNumbers(out))
                    .build())
            .addModule(new Jdk8Module())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .build();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Stored text must not depend on the version of Java, as Jackson's own numbers do. */
    private static final class ShortestNumbers extends JsonGeneratorDelegate {
        ShortestNumbers(JsonGenerator out) {
            super(out, false);
        }

        @Override
        public void writeNumber(double value) throws IOException {
            writeNumber(Double.isFinite(value) ? Numbers.format(value) : "null");
        }
    }

    /** Adds a field, unless its value is an empty optional. */
    public Json put(String name, Object value) {
        if (!value.equals(Optional.empty()) && !value.equals(OptionalDouble.empty())) {
            fields.put(name, value);
        }
        return this;
    }

    @JsonValue
    Map<String, Object> fields() {
        return fields;
    }

    public static String line(Object value) {
        return write(MAPPER.writer(), value);
    }

    public static String pretty(Object value) {
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        return write(
                        MAPPER.writer(new DefaultPrettyPrinter(separators)
                                .withObjectIndenter(new DefaultIndenter("  ", "\n"))),
                        value)
                + "\n";
    }

    /** The names of a record's components in JSON, which are those of a scenario's keys. */
    public static List<String> keys(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(part -> PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(part.getName()))
                .toList();
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Makes a record of the values of its components, under their names. */
    public static <T> T convert(Map<String, ?> components, Class<T> type) {
        return MAPPER.convertValue(components, type);
    }

    public static <T> T parse(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("cannot read " + Words.quote(text) + " as JSON.", e);
        }
    }

    /** Parses an object without nested values. All numbers are returned as doubles. */
    public static Map<String, Object> parseFlat(String text) {
        Map<String, Object> values = new LinkedHashMap<>();
        parse(text, JsonNode.class)
                .forEachEntry((name, value) -> values.put(
                        name,
                        value.isNumber()
                                ? (Object) value.doubleValue()
                                : value.isBoolean() ? value.booleanValue() : value.asText()));
        return values;
    }

    private static String write(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
