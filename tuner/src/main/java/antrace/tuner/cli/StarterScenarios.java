package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;

import antrace.tuner.cli.solve.AlgorithmStarter;
import antrace.tuner.target.command.Placeholder;
import antrace.tuner.yaml.YamlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The scenarios that {@code tuner init} writes. */
final class StarterScenarios {
    private static final String END = """

            budget: {runs: 1000}        # training runs; or {seconds: N}, the total time of the training runs
            seed: 1
            """;

    private StarterScenarios() {}

    static String of(String algorithm) {
        return AlgorithmStarter.of(algorithm) + END;
    }

    static String of(List<String> command, String directory) {
        List<String> words = new ArrayList<>(command);
        Stream.of(Placeholder.INSTANCE, Placeholder.PARAMETERS)
                .map(Placeholder::toString)
                .filter(placeholder -> command.stream().noneMatch(word -> word.contains(placeholder)))
                .forEach(words::add);
        return """
                # Tunes your own program. `tuner check` validates this file and tries one run, and `tuner race` tunes.

                target:
                  # {parameters} becomes --name value for each parameter. A stochastic program should also take {seed}.
                  command: [%s]
                  directory: %s              # the program's working directory, relative to this file
                  timeout: 60               # seconds, after which a run is killed and has failed
                  # The cost is the first number on the last line of standard output, and less is better. Otherwise:
                  # cost: 'Best (\\S+)'      # a pattern; or time, to tune for speed
                  # maximize: true
                  # switch: "--{name}="     # how a parameter is passed

                # Replace these parameters with your program's.
                parameters:
                  mode: {values: [fast, deep], default: fast}
                  depth: {type: integer, range: [1, 50], default: 10, when: mode == "deep"}
                  rate: {type: real, range: [0.001, 1], log: true, default: 0.1}
                # forbidden: [depth > 40 & rate > 0.5]

                # Replace these instances too: files such as [data/*.cnf], a folder, or any words that your program understands.
                instances:
                  train: {text: [first, second, third]}
                  # test: [held-out/*.cnf]  # to compare the winner with the default
                """.formatted(
                        words.stream().map(YamlWriter::scalar).collect(joining(", ")), YamlWriter.scalar(directory))
                + END;
    }
}
