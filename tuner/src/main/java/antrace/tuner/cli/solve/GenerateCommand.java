package antrace.tuner.cli.solve;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.solver.problem.Instance;
import antrace.solver.problem.format.InstanceFile;
import antrace.solver.problem.placement.PlacementGenerator;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.output.AtomicFiles;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner instances generate}: writes random instances to files, and prints their paths. */
@Command(
        name = "generate",
        description = "Write the instances of a scenario's generator to files.",
        sortOptions = false)
public final class GenerateCommand extends ConsoleCommand {
    private static final int MAX_COUNT = 100_000;

    @Parameters(paramLabel = "KIND", arity = "0..1", description = "uniform (the default), clustered or placement.")
    private String kind = "uniform";

    @Option(names = "--cities", paramLabel = "N", description = "Cities in each uniform or clustered instance.")
    private @Nullable String cities;

    @Option(names = "--rows", paramLabel = "N", description = "Rows of a placement's grid.")
    private @Nullable String rows;

    @Option(names = "--columns", paramLabel = "N", description = "Columns of a placement's grid.")
    private @Nullable String columns;

    @Option(names = "--count", paramLabel = "N", description = "How many instances. Default: 1.")
    private String count = "1";

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write them. Default: here.")
    private Path out = Path.of(".");

    @Override
    public void run() {
        int instances = (int) Numbers.whole(count, "--count", 1, MAX_COUNT);
        IntFunction<Path> writer = kind.equalsIgnoreCase(PlacementGenerator.NAME) ? placements() : tours();
        AtomicFiles.createFolder(out);
        IntStream.rangeClosed(1, instances)
                .mapToObj(writer)
                .forEachOrdered(console().out()::println);
    }

    private IntFunction<Path> tours() {
        TspGenerator generator = TspGenerator.named(kind, PlacementGenerator.NAME);
        if (cities == null || rows != null || columns != null) {
            throw new InputException("the size of a " + generator
                    + " instance is set by --cities. Give --cities, and neither --rows nor --columns.");
        }
        int size = (int) Numbers.whole(cities, "--cities", TspInstance.MIN_CITIES, Points.MAX_CITIES);
        return number -> write(generator.generate(size, seed, number));
    }

    private IntFunction<Path> placements() {
        if (cities != null || rows == null || columns == null) {
            throw new InputException(
                    "the size of a placement is set by --rows and --columns. Give both, and not --cities.");
        }
        Torus torus = new Torus(side(rows, "--rows"), side(columns, "--columns"));
        return number -> write(PlacementGenerator.generate(torus, seed, number));
    }

    private static int side(String text, String option) {
        return (int) Numbers.whole(text, option, Torus.MIN_SIDE, Torus.MAX_SLOTS);
    }

    private Path write(Instance instance) {
        Path file = out.resolve(InstanceFile.fileName(instance));
        AtomicFiles.write(file, InstanceFile.text(instance));
        return file;
    }
}
