package antrace.tuner.targets.command;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.Numbers;
import antrace.tuner.execution.process.Invocation;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.RunFiles;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.targets.command.reading.ResultFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A program with the templates of its arguments, its environment and its files.
 *
 * @param written the program as the scenario names it
 * @param folder the scenario's folder
 * @param directory where it runs, unless {@code files} has a directory for each run. That starts from here
 */
public record Program(
        String written,
        Path file,
        Template arguments,
        Path folder,
        Path directory,
        FidelityRange fidelity,
        ValueTypes types,
        List<FileTemplate> templates,
        Optional<RunFiles> files) {
    Invocation invocation(Configuration configuration, Function<Placeholder, List<String>> values) {
        return new Invocation(
                words(file.toString(), configuration, values),
                directory(configuration, values),
                arguments.fillVariables(configuration.values(), withFolder(values)));
    }

    /** The text of each config file, by its name. */
    Map<String, String> configFiles(Configuration configuration, Function<Placeholder, List<String>> values) {
        return templates.stream()
                .collect(Collectors.toMap(
                        FileTemplate::name, own -> own.fill(configuration.values(), withFolder(values))));
    }

    /** The files from which figures are read, by their outputs' names. */
    Map<String, ResultFile> resultFiles(Configuration configuration, Function<Placeholder, List<String>> values) {
        Map<String, ResultFile> results = new TreeMap<>();
        files.map(RunFiles::results)
                .orElse(Map.of())
                .forEach((name, own) -> results.put(
                        name,
                        new ResultFile(
                                directory(configuration, values)
                                        .resolve(arguments.fillPath(
                                                own.file(), configuration.values(), withFolder(values)))
                                        .normalize(),
                                own.path(),
                                own.pattern())));
        return results;
    }

    /** The command line with the parameters filled in, and names in capitals, such as SEED, for the run's other values. */
    String commandLine(Configuration configuration) {
        Function<Placeholder, List<String>> names = placeholder ->
                List.of(placeholder == Placeholder.FIDELITY ? Numbers.format(fidelity.high()) : placeholder.name());
        Map<String, String> variables = arguments.fillVariables(configuration.values(), withFolder(names));
        variables.keySet().removeIf(name -> !arguments.hasPlaceholder(name));
        return ShellWords.assignments(variables) + ShellWords.join(words(written, configuration, names));
    }

    private Path directory(Configuration configuration, Function<Placeholder, List<String>> values) {
        return files.flatMap(RunFiles::directory)
                .map(path -> directory.resolve(arguments.fillPath(path, configuration.values(), withFolder(values))))
                .orElse(directory);
    }

    private List<String> words(String first, Configuration configuration, Function<Placeholder, List<String>> values) {
        return Lists.concat(List.of(first), arguments.fill(configuration.values(), withFolder(values)));
    }

    private Function<Placeholder, List<String>> withFolder(Function<Placeholder, List<String>> values) {
        return name -> name == Placeholder.FOLDER ? List.of(folder.toString()) : values.apply(name);
    }
}
