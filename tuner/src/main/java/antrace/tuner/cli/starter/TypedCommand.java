package antrace.tuner.cli.starter;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.instances.Globs;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Template;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A command line as the user typed it for {@code tuner init}, with its options turned into parameters and its input
 * files into instances. At its defaults it is the typed command, with one instance at a time and the tuner's seed.
 */
public final class TypedCommand {
    /** The command, with placeholders. */
    final List<String> words = new ArrayList<>();

    final List<GuessedParameter> parameters = new ArrayList<>();
    /** The instances as they were typed: files, or the folders and patterns of --instances. */
    final List<String> instances;

    private final int instanceCount;

    /** {@code named} has the files, folders and patterns that the user has chosen as the instances, if any. */
    public TypedCommand(List<String> typed, List<String> named) {
        int start = wordsOfProgram(typed);
        List<TypedWord> arguments = TypedWord.of(typed, start);
        List<Path> files = named.stream()
                .flatMap(source -> Globs.expand(Path.of(""), source, Globs.ALL_FILES).stream())
                .toList();
        List<TypedWord> chosen = typed.stream().anyMatch(word -> word.contains(Placeholder.INSTANCE.toString()))
                ? List.of()
                : named.isEmpty() ? InstanceChoice.guess(arguments) : InstanceChoice.among(arguments, files);
        this.instances = named.isEmpty() ? Lists.map(chosen, TypedWord::value) : named;
        this.instanceCount = named.isEmpty() ? chosen.size() : files.size();
        words.add(typed.get(0));
        typed.subList(1, start).forEach(word -> words.add(Template.escape(word)));
        Set<TypedWord> replaced = Set.copyOf(chosen);
        for (TypedWord word : arguments) {
            if (!replaced.contains(word)) {
                words.add(word.prefix() + placeholderOrValue(word));
            } else if (word.equals(chosen.get(0))) {
                words.add(word.prefix() + Placeholder.INSTANCE);
            }
        }
    }

    /** What the user should do before checking the scenario. It ends with the first word of a sentence. */
    public String advice() {
        return parameters.isEmpty()
                ? "Put in your program's parameters. Then"
                : "It has " + Words.count(parameters.size(), "parameter") + " ("
                        + Lists.join(", ", parameters, GuessedParameter::name) + ") and "
                        + Words.count(instanceCount, "instance") + ". The ranges are guesses, so look them over. Then";
    }

    int instanceCount() {
        return instanceCount;
    }

    boolean takes(Placeholder placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder.toString()));
    }

    /** How many words name the program: the first and, after an interpreter, all up to its script, module or class. */
    private static int wordsOfProgram(List<String> typed) {
        // A launcher such as env, nice or mpirun may stand before the interpreter.
        int interpreter = IntStream.range(0, typed.size())
                .filter(i -> ProgramLookup.isInterpreter(new File(typed.get(i)))
                        && (i == 0 || !Template.isSwitch(typed.get(i - 1))))
                .findFirst()
                .orElse(-1);
        if (interpreter < 0) {
            return 1;
        }
        return 1
                + IntStream.range(interpreter + 1, typed.size())
                        .filter(i -> !typed.get(i).startsWith("-")
                                && !typed.get(i - 1).matches("-cp|--?class-?path"))
                        .findFirst()
                        .orElse(typed.size() - 1);
    }

    private String placeholderOrValue(TypedWord word) {
        if (word.isSeed()) {
            return Placeholder.SEED.toString();
        }
        String name = word.name();
        boolean isTaken = Arrays.stream(Placeholder.values())
                        .anyMatch(placeholder -> placeholder.key().equals(name))
                || parameters.stream().anyMatch(parameter -> parameter.name().equals(name));
        if (isTaken || !word.isTunable()) {
            return Template.escape(word.value());
        }
        parameters.add(GuessedParameter.of(name, word.value()));
        return "{" + name + "}";
    }
}
