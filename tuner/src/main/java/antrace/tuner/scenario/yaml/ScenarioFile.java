package antrace.tuner.scenario.yaml;

import antrace.core.text.TextFile;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.instances.Globs;
import antrace.tuner.scenario.peers.ConfigSpaceFile;
import antrace.tuner.scenario.peers.IraceOption;
import antrace.tuner.scenario.peers.IraceScenario;
import antrace.tuner.scenario.peers.ParameterFile;
import antrace.tuner.scenario.peers.PcsFile;
import antrace.tuner.scenario.peers.SmacScenario;
import antrace.tuner.spec.Budget;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A scenario in any format, translated into the tree of a YAML scenario.
 *
 * @param folder the folder that the scenario's paths are relative to
 * @param text the file's original text
 * @param quiet whether the file switches progress output off, as irace's {@code quiet} does
 */
public record ScenarioFile(
        Format format, String name, Path folder, String text, Mapping root, boolean quiet, List<String> warnings) {
    static final List<String> KEYS = List.of(
            "name, target, parameters, forbidden, initial, warm_start, instances, budget, stop, seed, workers, strategy, race, guided, evolve, portfolio, test, repetitions"
                    .split(", ", -1));

    public static final Map<IraceOption, String> ANY_BUDGET =
            Map.of(IraceOption.MAX_EXPERIMENTS, String.valueOf(Budget.MAX_RUNS));

    public static TextFile content(Path file) {
        return TextFile.read(file, YamlReader.MAX_MEGABYTES);
    }

    /** Reads a scenario whose budget is not needed, so that irace's scenario.txt need not have one. */
    public static ScenarioFile withoutBudget(Path file) {
        return of(content(file), ANY_BUDGET, UnaryOperator.identity());
    }

    /** Parses a file in any format. See {@link IraceScenario#read} for {@code flags} and {@code rewrite}. */
    public static ScenarioFile of(TextFile content, Map<IraceOption, String> flags, UnaryOperator<Path> rewrite) {
        Path file = Path.of(content.source());
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        List<String> warnings = new ArrayList<>();
        if (content.isCodePageGuessed()) {
            warnings.add(file
                    + " is not in UTF-8, and was read as Windows-1252. If a name looks garbled, save it as UTF-8.");
        }
        Format format = Format.of(content);
        if (format == Format.IRACE_SCENARIO) {
            IraceScenario.Translation translation = IraceScenario.read(content, folder, flags, rewrite, warnings::add);
            return new ScenarioFile(
                    format, name, folder, content.text(), translation.root(), translation.quiet(), warnings);
        }
        Mapping root = format == Format.SMAC_SCENARIO
                ? SmacScenario.read(content, folder, warnings::add)
                : tree(content, warnings::add);
        return new ScenarioFile(
                format, name, folder, content.text(), withSpaceFile(root, folder, warnings::add), false, warnings);
    }

    public ScenarioFile with(List<Setting> settings) {
        Mapping changed = root;
        for (Setting setting : settings) {
            changed = setting.applyTo(changed);
        }
        return new ScenarioFile(format, name, folder, text, changed, quiet, warnings);
    }

    /** What the store keeps in order to read this file again. */
    ScenarioInfo.Origin origin() {
        return new ScenarioInfo.Origin(Globs.absolute(folder).toString(), YamlWriter.write(root));
    }

    /** The name of the report and the output folder: the scenario's {@code name}, or else the file's name. */
    public String title() {
        return root.find("name").map(Node::text).orElse(name);
    }

    public boolean isStudy() {
        return root.has("arms");
    }

    /** Whether the file holds only a parameter space, with no target. */
    public boolean isSpaceAlone() {
        return format.isSpace()
                || (root.has("parameters")
                        && Set.of("parameters", "forbidden")
                                .containsAll(root.entries().keySet()));
    }

    private static Mapping tree(TextFile content, Consumer<String> warn) {
        return switch (Format.of(content)) {
            case YAML -> YamlReader.parse(content).mapping("target: {algorithm: mmas}");
            case PCS -> PcsFile.read(content);
            case CONFIG_SPACE -> ConfigSpaceFile.read(content, warn);
            case IRACE_PARAMETERS, IRACE_SCENARIO, SMAC_SCENARIO -> ParameterFile.read(content, warn);
        };
    }

    /**
     * If {@code parameters} names a file, reads the parameters from it, and adds its forbidden clauses to the
     * scenario's.
     */
    static Mapping withSpaceFile(Mapping root, Path folder, Consumer<String> warn) {
        Node named = root.get("parameters");
        if (!(named instanceof Node.Scalar) || named.isMissing()) {
            return root;
        }
        Mapping space = tree(content(named.as(path -> Globs.file(folder, path))), warn)
                .requireKnownKeys("a file of parameters", "parameters, forbidden");
        List<Node> forbidden = Stream.of(space, root)
                .flatMap(part -> part.get("forbidden").list().stream())
                .toList();
        return root.with(List.of("parameters"), space.get("parameters").mapping("rho: {type: real, range: [0, 1]}"))
                .with(
                        List.of("forbidden"),
                        new Node.Sequence(forbidden, root.get("forbidden").place()));
    }
}
