package antrace.tuner.cli.solve;

import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.problem.ProblemKind;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.cli.terminal.SpaceView;
import antrace.tuner.output.Json;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner algorithms}: lists the built-in algorithms, or explains the parameters of one. */
@Command(name = "algorithms", description = "List the algorithms with their parameters.")
public final class AlgorithmsCommand extends ConsoleCommand {

    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            completionCandidates = AlgorithmNames.class,
            description = "Explain this algorithm's parameters.")
    private @Nullable String name;

    @Option(names = "--json", description = "Print JSON: an object for NAME, or else a list of them.")
    private boolean json;

    @Override
    public void run() {
        PrintWriter out = console().out();
        if (name != null) {
            Algorithm algorithm = Catalog.named(name);
            out.print(
                    json
                            ? Json.pretty(json(algorithm))
                            : heading(algorithm) + SpaceView.manual(algorithm.space()) + "\n");
        } else if (json) {
            out.print(Json.pretty(
                    Catalog.all().stream().map(AlgorithmsCommand::json).toList()));
        } else {
            Catalog.all()
                    .forEach(algorithm -> out.println(heading(algorithm) + SpaceView.ranges(algorithm.space()) + "\n"));
            out.println("`tuner algorithms NAME` explains each parameter.");
        }
    }

    private static String heading(Algorithm algorithm) {
        return algorithm.name() + ": " + algorithm.title() + " (" + String.join(", ", problems(algorithm)) + ")\n";
    }

    private static List<String> problems(Algorithm algorithm) {
        return Arrays.stream(ProblemKind.values())
                .filter(algorithm::fits)
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    private static Json json(Algorithm algorithm) {
        return new Json()
                .put("name", algorithm.name())
                .put("title", algorithm.title())
                .put("problems", problems(algorithm))
                .put("parameters", SpaceView.json(algorithm.space()));
    }
}
