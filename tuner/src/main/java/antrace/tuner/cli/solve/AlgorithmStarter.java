package antrace.tuner.cli.solve;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.catalog.CommonParameters;
import antrace.solver.problem.ProblemKind;
import antrace.tuner.yaml.YamlWriter;
import java.util.stream.Stream;

/** The target, parameters and instances of the scenario that {@code tuner init} writes for a built-in algorithm. */
public final class AlgorithmStarter {
    private AlgorithmStarter() {}

    public static String of(String name) {
        Algorithm algorithm = Catalog.named(name);
        String instances = algorithm.fits(ProblemKind.TSP)
                ? "{generate: uniform, cities: 200, "
                : "{generate: placement, rows: 6, columns: 6, ";
        return """
                # Tunes %s. `tuner check` validates this file, and `tuner race` runs it.

                target:
                  algorithm: %s
                  limit: {seconds: 0.05}    # CPU time of each run. A limit in tours or iterations makes runs reproducible

                # All these parameters are tuned. Remove a # to change a range, or give one value to fix a parameter.
                parameters:
                %s
                # Use instances like those that you will solve: files such as data/*.tsp, or tsplib:NAME.
                instances:
                  train: %scount: 50}
                  test: %<scount: 30}     # held out, to compare the winner with the default
                """.formatted(
                        algorithm.title(),
                        algorithm.name(),
                        algorithm.space().tunable().stream()
                                .filter(parameter -> !CommonParameters.FOR_CHANGES.contains(parameter.name()))
                                .map(AlgorithmStarter::line)
                                .collect(joining()),
                        instances);
    }

    private static String line(Parameter<?> parameter) {
        Domain<?> range = parameter.range();
        String values = (range instanceof Choices<?> choices
                        ? choices.values().stream()
                        : Stream.of(0, 1).map(range::fromUnit))
                .map(value -> YamlWriter.scalar(Domain.format(value)))
                .collect(joining(", ", "[", "]"));
        return "  # " + parameter.name() + ": "
                + (range instanceof Choices<?>
                        ? "{values: " + values + "}"
                        : "{range: " + values + (range.log() ? ", log: true}" : "}"))
                + "   # " + parameter.description() + "\n";
    }
}
