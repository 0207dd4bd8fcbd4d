package antrace.tuner.targets.command;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.Numbers;
import antrace.tuner.execution.process.Invocation;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.ValueTypes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A program with the template of its arguments and its environment.
 *
 * @param written the program as the scenario names it
 * @param folder the scenario's folder
 */
public record Program(
        String written,
        Path file,
        Template arguments,
        Path folder,
        Path directory,
        FidelityRange fidelity,
        ValueTypes types) {

    Invocation invocation(Configuration configuration, Function<Placeholder, List<String>> values) {
        return new Invocation(
                words(file.toString(), configuration, values),
                directory,
                arguments.fillVariables(configuration, withFolder(values)));
    }

    /**
     * The command line with the parameters filled in, and names in capitals, such as SEED, for the run's other values.
     */
    String commandLine(Configuration configuration) {
        Function<Placeholder, List<String>> names = placeholder ->
                List.of(placeholder == Placeholder.FIDELITY ? Numbers.format(fidelity.high()) : placeholder.name());
        Map<String, String> variables = arguments.fillVariables(configuration, withFolder(names));
        variables.keySet().removeIf(name -> !arguments.hasPlaceholder(name));
        return ShellWords.assignments(variables) + ShellWords.join(words(written, configuration, names));
    }

    private List<String> words(String first, Configuration configuration, Function<Placeholder, List<String>> values) {
        return Lists.concat(List.of(first), arguments.fill(configuration, withFolder(values)));
    }

    private Function<Placeholder, List<String>> withFolder(Function<Placeholder, List<String>> values) {
        return name -> name == Placeholder.FOLDER ? List.of(folder.toString()) : values.apply(name);
    }
}
