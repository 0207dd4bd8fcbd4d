package antrace.tuner.cli;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Selector;
import antrace.tuner.output.Json;
import antrace.tuner.report.BestYaml;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.yaml.NewInstances;
import antrace.tuner.selection.Traits;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner select}: applies a portfolio's rule to an instance. */
@Command(
        name = "select",
        description =
                "Print the configuration that a tuning has for an instance: the member that its portfolio's rule picks, or else the winner.",
        sortOptions = false)
final class SelectCommand extends ConsoleCommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The output folder of a tuning.")
    private Path path = Path.of("");

    @Parameters(index = "1", paramLabel = "INSTANCE", description = "A file, or text as the scenario would list it.")
    private String instance = "";

    @Option(names = "--json", description = "Print JSON, and not YAML.")
    private boolean json;

    @Option(
            names = "--features",
            paramLabel = "TABLE",
            description = "A table with the instance's features. Default: the scenario's table or command.")
    private @Nullable Path table;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "The scenario's folder, if it has moved since the tuning.")
    private @Nullable Path from;

    @Override
    public void run() {
        History history = StoreReader.finished(new OutputFolder(path));
        ScenarioInfo info = history.info();
        Selector<Integer> selector = Selector.of(history);
        Traits traits = selector.rule()
                .map(rule -> new NewInstances(
                                info,
                                from == null ? Path.of(info.origin().folder()) : from,
                                Optional.ofNullable(table),
                                console().tsplib(),
                                console()::warn)
                        .of(instance, rule))
                .orElse(Traits.NONE);
        if (selector.cannotPlace(traits)) {
            console()
                    .warn(Words.printable(
                                    instance + " is in none of the families " + String.join(", ", info.families()))
                            + ", so it gets the single winner.");
        }
        Summary summary = new Summary(history);
        Function<Integer, Json> member = id -> new Json()
                .put("id", id)
                .put("algorithm", info.algorithm())
                .put("parameters", history.typedValues(id))
                .put("command", summary.fullCommand(id))
                .put(
                        "files",
                        Optional.of(new OutputFolder(path).configFiles())
                                .map(own -> selector.members().contains(id) ? own.resolve(id.toString()) : own)
                                .filter(Files::isDirectory)
                                .map(Path::toString));
        List<Integer> team = selector.team(traits);
        console()
                .out()
                .print(
                        json
                                ? Json.pretty(member.apply(team.get(0))
                                        .put(
                                                "portfolio",
                                                Optional.of(Lists.map(team, member))
                                                        .filter(all -> all.size() > 1)))
                                : Lists.join("---\n", team, id -> BestYaml.of(history, id, "Configuration #" + id)));
    }
}
