package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.explain.ExplainLaunch;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.report.ExplanationSection;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.scenario.yaml.StoredScenario;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreProbe;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner explain}: adds an ablation and the parameters' importance to a tuning's report. */
@Command(
        name = "explain",
        description =
                "Measure with new runs which of the winner's changes help, and estimate which parameters matter. Both are added to the report.",
        sortOptions = false)
final class ExplainCommand extends ConsoleCommand {
    private static final int MOST_CASES = 10_000;

    @Parameters(paramLabel = "DIR", description = "The output folder of a tuning.")
    private Path path = Path.of("");

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Runs that measure each step of the ablation. Default: 30.")
    private long cases = 30;

    @Option(names = "--no-run", description = "Skip the ablation, and use the stored runs alone.")
    private boolean noRun;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "The scenario's folder, if it has moved since the tuning.")
    private @Nullable Path from;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Runs at a time. Default: the scenario's, or all cores.")
    private @Nullable Long workers;

    @Option(
            names = {"--quiet", "-q"},
            description = "Print no progress.")
    private boolean quiet;

    @Override
    public void run() {
        OutputFolder folder = new OutputFolder(path);
        if (StoreProbe.holdsStudy(folder.store())) {
            throw Place.of(path.toString())
                    .error("this folder holds a study. Name one of its tunings, under " + path.resolve("tunings")
                            + ".");
        }
        int measured = within("--cases", cases, 2, MOST_CASES);
        ExplainLaunch.Options options = new ExplainLaunch.Options(
                this::testbed,
                noRun ? 0 : measured,
                workers == null
                        ? OptionalInt.empty()
                        : OptionalInt.of(within("--workers", workers, 1, ScenarioReader.MAX_WORKERS)));
        History history;
        try (ProgressDisplay display = new ProgressDisplay(console())) {
            history = ExplainLaunch.run(folder, options, quiet ? ProgressListener.SILENT : display);
        } catch (CancellationException e) {
            console().err().println(new OutputOptions().stopped());
            throw e;
        }
        console()
                .out()
                .println(new ExplanationSection(history, history.explanation().orElseThrow()).text() + "\n\nReport: "
                        + folder.report());
    }

    private Testbed testbed(ScenarioInfo stored) {
        try {
            return StoredScenario.reread(
                    stored,
                    from == null ? Path.of(stored.origin().folder()) : from,
                    console().tsplib());
        } catch (InputException e) {
            throw new InputException(
                    "the ablation needs the tuning's target and instances as they were, but " + e.getMessage()
                            + "\nIf they have moved, name their folder with --from. --no-run explains from the stored runs alone.");
        }
    }

    private static int within(String option, long value, int low, int high) {
        return (int) Numbers.whole(String.valueOf(value), option, low, high);
    }
}
