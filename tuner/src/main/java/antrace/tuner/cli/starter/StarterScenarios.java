package antrace.tuner.cli.starter;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.tuner.cli.solve.AlgorithmStarter;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The scenarios that {@code tuner init} writes. */
public final class StarterScenarios {
    private static final String END = """

            budget: {runs: 1000}        # training runs; wall_seconds: N adds a deadline
            seed: 1
            """;

    private static final int FEWEST_TO_HOLD_OUT = 4;

    private StarterScenarios() {}

    public static String of(String algorithm) {
        return AlgorithmStarter.of(algorithm) + END;
    }

    /** {@code directory} is where the user typed the command, from the scenario's folder. */
    public static String of(TypedCommand command, String directory) {
        List<String> words = new ArrayList<>(command.words);
        if (command.parameters.isEmpty() && !command.takes(Placeholder.PARAMETERS)) {
            words.add(Placeholder.PARAMETERS.toString());
        }
        return """
                # Tunes your own program. `tuner check` validates this file and tries one run, and `tuner race` tunes.

                target:
                  # Each run fills in the names in braces. A stochastic program should take {seed}.
                  command: [%s]
                  directory: %s              # the program's working directory, relative to this file
                  timeout: 60               # seconds, after which a run is killed and has failed
                  # The cost is the first number on the last line of standard output, and less is better. Otherwise:
                  # cost: 'Best (\\S+)'      # a pattern; or time, to tune for speed
                  # maximize: true
                  # exit_codes: [10, 20]    # if success is not 0, as with SAT solvers

                """.formatted(
                        words.stream().map(YamlWriter::scalar).collect(joining(", ")), YamlWriter.scalar(directory))
                + parameters(command) + "\n" + instances(command, directory) + END;
    }

    private static String parameters(TypedCommand command) {
        if (!command.parameters.isEmpty()) {
            return "# The defaults are the values that you typed. Everything else here is a guess from those values.\n"
                    + "# A flag without a value stays as typed. To tune it, put \"{parameters}\" in its place, and add\n"
                    + "#   fast: {values: [\"\", --fast], switch: \"\"}\nparameters:\n"
                    + command.parameters.stream().map(GuessedParameter::line).collect(joining());
        }
        return """
                # The command has no options with values, so add your own. {parameters} becomes --name value for each.
                parameters:
                  flag: {values: [""], switch: ""}   # adds no argument until you list a flag, as in ["", --fast]
                  # mode: {values: [fast, deep], default: fast}
                  # depth: {type: integer, range: [1, 50], default: 10, when: mode == "deep"}
                  # rate: {type: real, range: [0.001, 1], log: true, default: 0.1}
                # forbidden: [depth > 40 & rate > 0.5]
                """;
    }

    private static String instances(TypedCommand command, String directory) {
        if (!command.instances.isEmpty()) {
            String files = Lists.join(
                    ", ",
                    command.instances,
                    file -> YamlWriter.scalar(
                            Path.of(directory).resolve(file).normalize().toString()));
            boolean areEnough = command.instanceCount() >= FEWEST_TO_HOLD_OUT;
            return (areEnough
                            ? ""
                            : "# A winner of so few instances may suit only those. Add more, as in [data/*.cnf], and hold some out.\n")
                    + "instances:\n  train: [" + files + "]\n  " + (areEnough ? "" : "# ")
                    + "test: {share: 0.3}        # held out, to compare the winner with the default\n";
        }
        if (!command.takes(Placeholder.INSTANCE)) {
            return """
                    # No argument is clearly an input file, so runs differ by their seeds alone. For instances, put {instance} where
                    # the program reads one, and add:
                    # instances: {train: [data/*.cnf], test: {share: 0.3}}
                    test: {repetitions: 30}     # new seeds, to compare the winner with the default
                    """;
        }
        return """
                # Replace these instances: files such as [data/*.cnf], a folder, or any words that your program understands.
                instances:
                  train: {text: [first, second, third]}
                  # test: {share: 0.3}        # held out, to compare the winner with the default
                """;
    }
}
