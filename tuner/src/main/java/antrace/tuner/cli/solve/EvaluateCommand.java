package antrace.tuner.cli.solve;

import antrace.core.text.Numbers;
import antrace.solver.problem.Instance;
import antrace.solver.problem.format.InstanceFile;
import antrace.solver.problem.format.TourReader;
import antrace.tuner.cli.terminal.ConsoleCommand;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tuner evaluate}: prints the cost of a given solution. */
@Command(name = "evaluate", description = "Print a tour's length, or a placement's cost.")
public final class EvaluateCommand extends ConsoleCommand {

    @Parameters(index = "0", paramLabel = "INSTANCE", description = InstanceArgument.HELP)
    private String source = "";

    @Parameters(
            index = "1",
            paramLabel = "TOUR",
            arity = "0..1",
            description = "A tour file. Default: the tour 1, 2, ..., n.")
    private @Nullable Path tourFile;

    @Override
    public void run() {
        InstanceFile file = InstanceArgument.read(console(), source);
        Instance instance = file.instance();
        file.fixedEdges()
                .ifPresent(place -> console().warn(place + ": the tour is not checked against the fixed edges."));
        int[] tour = tourFile == null
                ? IntStream.range(0, instance.size()).toArray()
                : TourReader.read(tourFile, instance.size());
        console().out().println(Numbers.format(instance.cost(instance.length(tour))));
    }
}
