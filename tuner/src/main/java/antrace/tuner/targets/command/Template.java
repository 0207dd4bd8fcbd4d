package antrace.tuner.targets.command;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command's arguments and variables, with placeholders in them. Substituted values are never searched for further placeholders, and
 * never split.
 */
public final class Template {
    // Matches {name}, but not a shell's ${name}. Doubled braces escape a placeholder.
    private static final Pattern BRACES = Pattern.compile("(?<!\\$)\\{(\\{)?([^{}\\s]{1,200})}(})?");

    private static final Pattern NAME_IN_BRACES = Pattern.compile("(?<!\\$)\\{[^{}\\s]{1,200}}");

    /** A piece of an argument: literal text, or the name of a placeholder. */
    record Part(String text, boolean isName) {}

    private final List<List<Part>> arguments = new ArrayList<>();
    private final Map<String, List<Part>> variables = new TreeMap<>();
    private final List<String> builtIn;
    private final Set<String> known;
    private final Set<String> conditional = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Switches switches;

    /** Without {@code hasFidelity}, {fidelity} is no placeholder, so a parameter may have that name. */
    public Template(List<Parameter<?>> parameters, Switches switches, boolean hasFidelity) {
        this.builtIn = Arrays.stream(Placeholder.values())
                .filter(placeholder -> hasFidelity || placeholder != Placeholder.FIDELITY)
                // A parameter may be named run.
                .filter(placeholder -> placeholder != Placeholder.RUN
                        || parameters.stream()
                                .noneMatch(parameter -> parameter.name().equals(placeholder.key())))
                .map(Placeholder::key)
                .toList();
        this.known = new LinkedHashSet<>(builtIn);
        for (Parameter<?> parameter : parameters) {
            if (known.add(parameter.name()) && !parameter.condition().isAlways()) {
                conditional.add(parameter.name());
            }
        }
        this.switches = switches;
    }

    public void add(String argument) {
        arguments.add(parts(argument));
    }

    /** Adds a variable of the environment. */
    public void addVariable(String name, String value) {
        variables.put(name, parts(value));
    }

    /** Any other text with placeholders, such as a path or a line of a file. An inactive parameter leaves nothing out of it. */
    List<Part> text(String text) {
        return parts(text, used::add);
    }

    /** Takes note of the placeholders in a path, and returns whether it differs between runs. */
    public boolean addPath(String path) {
        return text(path).stream().anyMatch(part -> part.isName && !part.text.equals(Placeholder.FOLDER.key()));
    }

    String fillPath(String path, Map<String, Object> parameters, Function<Placeholder, List<String>> values) {
        return Lists.join("", filled(parts(path, name -> {}), parameters, values), part -> String.join(" ", part));
    }

    Optional<Placeholder> placeholder(String name) {
        return Optional.of(name)
                .filter(builtIn::contains)
                .map(key -> Placeholder.valueOf(key.toUpperCase(Locale.ROOT)));
    }

    String spelling(String name, Object value) {
        return switches.spellings().of(name, value);
    }

    private List<Part> parts(String argument) {
        return parts(argument, name -> use(name, argument));
    }

    private List<Part> parts(String argument, Consumer<String> user) {
        List<Part> parts = new ArrayList<>();
        Matcher braces = BRACES.matcher(argument);
        int end = 0;
        while (braces.find()) {
            String name = braces.group(2);
            boolean escaped = braces.group(1) != null && braces.group(3) != null;
            if (!known.contains(name) && !escaped) {
                refuseTypo(name, braces.group().equals(argument));
                continue;
            }
            parts.add(new Part(argument.substring(end, braces.start(2) - (escaped ? 2 : 1)), false));
            parts.add(escaped ? new Part("{" + name + "}", false) : new Part(name, true));
            end = braces.end(2) + (escaped ? 2 : 1);
            if (!escaped) {
                user.accept(name);
            }
        }
        parts.add(new Part(argument.substring(end), false));
        return Lists.filter(parts, part -> !part.text.isEmpty());
    }

    /** The argument that stands for this text. Only the tuner's own placeholders in it, such as {seed}, are filled in. */
    public static String escape(String text) {
        return NAME_IN_BRACES
                .matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(
                        Arrays.stream(Placeholder.values())
                                        .anyMatch(own -> own.toString().equals(name.group()))
                                ? name.group()
                                : "{" + name.group() + "}"));
    }

    public static boolean hasBraces(String text) {
        return NAME_IN_BRACES.matcher(text).find();
    }

    public static boolean isSwitch(String argument) {
        return argument.matches("--?[a-zA-Z][\\w.-]*");
    }

    /** Whether the template contains the placeholder, or its {@code _text} variant. */
    public boolean uses(Placeholder placeholder) {
        return used.contains(placeholder.key()) || used.contains(placeholder.key() + "_text");
    }

    /** A placeholder of the template whose value differs between runs, if there is one. */
    public Optional<String> placeholderOfRun() {
        return used.stream()
                .filter(name -> !name.equals(Placeholder.FOLDER.key()) && !name.equals(Placeholder.PYTHON_WORKER.key()))
                .sorted()
                .findFirst();
    }

    /** Whether a parameter has a placeholder of its own, which takes it out of {@code {parameters}}. */
    public boolean places(String parameter) {
        return used.contains(parameter) && !builtIn.contains(parameter);
    }

    /**
     * The arguments for a run. If a placeholder has several words, those after the first follow as further arguments.
     * If it has none, its whole argument is left out. For an inactive parameter that is an argument by itself, a switch
     * just before it is left out too.
     */
    List<String> fill(Map<String, Object> parameters, Function<Placeholder, List<String>> values) {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < arguments.size(); at++) {
            List<Part> argument = arguments.get(at);
            List<List<String>> filled = filled(argument, parameters, values);
            if (filled.stream().noneMatch(List::isEmpty)) {
                words.add(Lists.join("", filled, part -> part.get(0)));
                filled.forEach(part -> words.addAll(part.subList(1, part.size())));
            } else if (at > 0
                    && argument.size() == 1
                    && places(argument.get(0).text)
                    && isSwitch(arguments.get(at - 1))) {
                words.remove(words.size() - 1);
            }
        }
        return words;
    }

    /** The variables for a run. A placeholder's words are joined by spaces. If it has none, its variable is left out. */
    Map<String, String> fillVariables(Map<String, Object> parameters, Function<Placeholder, List<String>> values) {
        Map<String, String> environment = new TreeMap<>();
        variables.forEach((name, value) -> {
            List<List<String>> filled = filled(value, parameters, values);
            if (filled.stream().noneMatch(List::isEmpty)) {
                environment.put(name, Lists.join("", filled, part -> String.join(" ", part)));
            }
        });
        return environment;
    }

    boolean hasPlaceholder(String variable) {
        return variables.getOrDefault(variable, List.of()).stream().anyMatch(Part::isName);
    }

    private List<List<String>> filled(
            List<Part> parts, Map<String, Object> parameters, Function<Placeholder, List<String>> values) {
        return Lists.map(parts, part -> part.isName ? words(part.text, parameters, values) : List.of(part.text));
    }

    List<String> words(String name, Map<String, Object> parameters, Function<Placeholder, List<String>> values) {
        if (name.equals(Placeholder.PARAMETERS.key())) {
            List<String> words = new ArrayList<>();
            parameters.forEach((parameter, value) ->
                    words.addAll(places(parameter) ? List.of() : switches.words(parameter, value)));
            return words;
        }
        if (name.equals(Placeholder.PARAMETERS_TEXT.key())) {
            return List.of(parameters.entrySet().stream()
                    .filter(value -> !places(value.getKey()))
                    .map(value -> switches.text(value.getKey(), value.getValue()))
                    .collect(joining(" ")));
        }
        if (name.equals(Placeholder.INSTANCE_TEXT.key())) {
            return List.of(String.join(" ", values.apply(Placeholder.INSTANCE)));
        }
        return placeholder(name)
                .map(values)
                .orElseGet(() -> Stream.ofNullable(parameters.get(name))
                        .map(value -> spelling(name, value))
                        .toList());
    }

    private static boolean isSwitch(List<Part> argument) {
        return argument.size() == 1 && !argument.get(0).isName && isSwitch(argument.get(0).text);
    }

    private void use(String name, String argument) {
        if (conditional.contains(name) && argument.contains(" ")) {
            throw new InputException(name + " may be inactive, and this whole argument would then be left out. Give {"
                    + name + "} an argument of its own.");
        }
        if (name.equals(Placeholder.PARAMETERS.key())
                && !argument.equals(Placeholder.PARAMETERS.toString())
                && !switches.splitValues()) {
            throw new InputException("{parameters} stands for several arguments, so it must be an item of its own."
                    + " To pass it through a shell, write [sh, -c, 'solver \"$@\"', sh, \"{parameters}\"].");
        }
        used.add(name);
    }

    /**
     * Refuses an unknown name that looks like a mistyped placeholder. Other braces are literal text, as in an awk
     * program.
     */
    private void refuseTypo(String name, boolean alone) {
        if (alone && name.equals(Placeholder.FIDELITY.key())) {
            throw new InputException(
                    "the command takes {fidelity}, but the target has none. Add one, as in fidelity: {range: [100, 10000]}.");
        }
        if (name.matches("\\w+")
                && (alone || (name.length() > 2 && Words.closest(name, known).isPresent()))) {
            throw new InputException("there is no placeholder {" + name + "}. " + Words.suggest(name, known)
                    + " For the text itself, write {{" + name + "}}.");
        }
    }
}
