package antrace.tuner.cli;

import antrace.tuner.cli.serve.Server;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.history.History;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.java.JavaTarget;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tuner serve}: a tuning whose runs another program makes. */
@Command(
        name = "serve",
        description =
                "Print trials as JSON lines, and read their results from standard input. Repeat the command to resume.",
        sortOptions = false)
final class ServeCommand extends ConsoleCommand {
    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(names = "--events", description = "Also print progress, warnings and the result as JSON lines.")
    private boolean events;

    @Option(
            names = "--code",
            paramLabel = "DIGEST",
            description =
                    "Identifies the client's code. If the stored runs had another, some are requested again, to see whether their costs have changed.")
    private @Nullable String code;

    // A process that the client has forked may keep the input open after the client's death.
    @Option(names = "--client", hidden = true)
    private @Nullable Long client;

    @Override
    public void run() {
        Optional.ofNullable(client).flatMap(ProcessHandle::of).ifPresent(own -> {
            var unused = own.onExit().thenRun(Thread.currentThread()::interrupt);
        });
        ScenarioFile file = options.file();
        OutputFolder folder = output.folder(file.title());
        Precedent precedent = Optional.of(folder.store())
                .filter(unused -> !output.restart)
                .flatMap(StoreReader::findInfo)
                .map(stored -> Precedent.of(stored, false))
                .orElse(Precedent.NONE);
        Scenario scenario = ScenarioReader.read(file, precedent, Map.of(), Optional.of(JavaTarget.RUN_BY_CALLER));
        if (scenario.info().repetitions() > 1) {
            throw file.root()
                    .get("repetitions")
                    .error("serve makes one tuning. Start it with one seed after the other.");
        }
        Optional<History> history;
        try (ProgressDisplay display = new ProgressDisplay(console())) {
            history = new Server(scenario, folder, console(), events, display.unless(output.quiet))
                    .serve(System.in, output.restart, Optional.ofNullable(code));
        }
        history.filter(unused -> !events).map(Summary::new).ifPresent(summary -> {
            console().err().println(summary.text() + "\n\nReport: " + folder.report());
            if (summary.breaksConstraints()) {
                throw new ErrorHandler.Exited(ErrorHandler.BROKEN_CONSTRAINTS);
            }
        });
    }
}
