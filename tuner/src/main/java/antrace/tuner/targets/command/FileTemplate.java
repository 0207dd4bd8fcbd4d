package antrace.tuner.targets.command;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Choices;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.tuner.output.Json;
import antrace.tuner.spec.ValueTypes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A config file with placeholders. An inactive parameter has its default there, which keeps the file whole. */
public final class FileTemplate {
    private final String name;
    private final Syntax syntax;
    private final Template template;
    private final ParameterSpace space;
    private final ValueTypes types;
    private final String source;
    private final List<List<Template.Part>> lines = new ArrayList<>();
    private final List<String> openings;

    /** {@code template} is that of the command, which learns of the placeholders. {@code source} names the text's file. */
    public FileTemplate(
            String name, String source, String text, Template template, ParameterSpace space, ValueTypes types) {
        this.name = name;
        this.syntax = Syntax.of(name);
        this.template = template;
        this.space = space;
        this.types = types;
        this.source = source;
        for (String line : text.split("(?<=\n)", -1)) {
            lines.add(place(lines.size()).locate(() -> template.text(line)));
        }
        this.openings = syntax.openings(Lists.map(lines, FileTemplate::outline));
    }

    public String name() {
        return name;
    }

    /** Refuses now a listed value that could not be written later. */
    public void checkValues() {
        Function<Placeholder, List<String>> any = placeholder -> List.of("1");
        fill(Map.of(), any);
        for (Parameter<?> parameter : space.parameters()) {
            if (parameter.range() instanceof Choices<?> choices && template.places(parameter.name())) {
                choices.values().forEach(value -> fill(Map.of(parameter.name(), value), any));
            }
        }
    }

    String fill(Map<String, Object> values, Function<Placeholder, List<String>> ofRun) {
        StringBuilder text = new StringBuilder();
        for (int number = 0; number < lines.size(); number++) {
            List<Template.Part> parts = lines.get(number);
            for (int i = 0; i < parts.size(); i++) {
                Template.Part part = parts.get(i);
                int at = i;
                String opening = openings.get(number);
                text.append(
                        part.isName()
                                ? place(number)
                                        .locate(() -> value(
                                                part.text(),
                                                values,
                                                ofRun,
                                                opening + outline(parts.subList(0, at)),
                                                outline(parts.subList(at + 1, parts.size()))
                                                        .stripTrailing()))
                                : part.text());
            }
        }
        return text.toString();
    }

    private String value(
            String key,
            Map<String, Object> values,
            Function<Placeholder, List<String>> ofRun,
            String before,
            String after) {
        Optional<Placeholder> own = template.placeholder(key);
        if (own.isEmpty()) {
            Object value = values.getOrDefault(key, space.parameter(key).defaultValue());
            return syntax.write(
                    template.spelling(key, value),
                    Json.line(requireNonNull(types.typed(Map.of(key, value)).get(key))),
                    before,
                    after);
        }
        String text = String.join(" ", template.words(key, values, ofRun));
        Map<String, Object> rest = new LinkedHashMap<>(values);
        rest.keySet().removeIf(template::places);
        String literal = switch (own.get()) {
            case PARAMETERS -> Json.line(types.typed(rest));
            case SEED, CUTOFF, FIDELITY, CONFIGURATION_ID, INSTANCE_ID ->
                Numbers.isNumber(text) ? text : Json.line(text);
            default -> Json.line(text);
        };
        return syntax.write(text, literal, before, after);
    }

    private static String outline(List<Template.Part> parts) {
        return Lists.join("", parts, part -> part.isName() ? "x" : part.text());
    }

    private Place place(int line) {
        return new Place(source, line + 1, 0);
    }
}
