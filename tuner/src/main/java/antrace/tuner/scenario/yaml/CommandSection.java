package antrace.tuner.scenario.yaml;

import antrace.core.space.Choices;
import antrace.core.space.Parameter;
import antrace.core.text.Words;
import antrace.tuner.execution.process.IraceShell;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Output;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.output.Json;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.ProgramFiles;
import antrace.tuner.target.ProgramInstances;
import antrace.tuner.target.Target;
import antrace.tuner.target.command.CommandTarget;
import antrace.tuner.target.command.Placeholder;
import antrace.tuner.target.command.Program;
import antrace.tuner.target.command.Scoring;
import antrace.tuner.target.command.Spellings;
import antrace.tuner.target.command.Switches;
import antrace.tuner.target.command.Template;
import antrace.tuner.target.command.reading.Protocol;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a scenario whose {@code target} is a command. */
final class CommandSection {
    private static final String EXAMPLE = "[./solver, \"{instance}\", \"{parameters}\"]";
    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(?:sh|bash|py|r|pl|rb|js|jl|lua|awk|m|jar|java)");

    private final Mapping target;
    private final ReadContext context;
    private final Protocol protocol;
    private final boolean irace;
    private final ProgramSection program;
    private final Path directory;
    private final Map<String, String> environment = new TreeMap<>();
    private final Switches switches;
    private final List<Path> code = new ArrayList<>();
    private final List<Path> arguments = new ArrayList<>();
    private final Map<String, Path> onPath = new TreeMap<>();

    private CommandSection(Mapping target, ReadContext context) {
        this.target = target.requireKnownKeys(
                "a command target",
                "command",
                "switch",
                "cost",
                "progress",
                "anytime",
                "objectives",
                "measures",
                "constraints",
                "fidelity",
                "time",
                "maximize",
                "exit_codes",
                "unsolved",
                "unsolved_exit_codes",
                "clock",
                "memory",
                "directory",
                "environment",
                "timeout",
                "retries",
                "cutoff",
                "penalty",
                "cutoff_digits",
                "deterministic",
                "protocol",
                "evaluator",
                "version");
        this.context = context;
        this.protocol = target.find("protocol")
                .map(node ->
                        node.as(Parameter.categorical("protocol", Protocol.PLAIN, List.of(Protocol.values()))::parse))
                .orElse(Protocol.PLAIN);
        this.irace = protocol == Protocol.IRACE;
        this.program = new ProgramSection(target, context);
        this.directory = Globs.absolute(target.find("directory")
                .map(node -> node.as(path -> context.folder().resolve(Globs.folder(context.folder(), path))))
                .orElse(context.folder()));
        for (Mapping.Entry variable : target.get("environment")
                .mapping("{OMP_NUM_THREADS: 1}")
                .entries()
                .values()) {
            if (!variable.key().matches("[a-zA-Z_]\\w*")
                    || argument(variable.value()).indexOf(0) >= 0) {
                throw variable.place()
                        .error(
                                Words.quote(variable.key())
                                        + " cannot be set in an environment. Use letters, digits and _ for its name, and text for its value.");
            }
            environment.put(variable.key(), argument(variable.value()));
        }
        this.switches = switches();
    }

    static TargetSetup read(Mapping target, ReadContext context) {
        return new CommandSection(target, context).setup();
    }

    private TargetSetup setup() {
        Node line = target.require("command", EXAMPLE);
        Program command = program(Definition.COMMAND, line);
        Optional<Program> evaluator = target.find("evaluator").map(node -> program("target.evaluator", node));
        ScoringSection section = new ScoringSection(target, protocol);
        Criteria criteria = section.criteria(program.goal());

        Goal goal = CriteriaSection.storedAsCost(criteria).map(Output::goal).orElse(program.goal());
        RaceSettings race = RaceSection.read(
                context.root().get("race"),
                section.isRunTime() ? Goal.RUN_TIME : goal,
                section.capping(protocol == Protocol.JSON_LINES
                                || command.arguments().uses(Placeholder.CUTOFF))
                        .under(criteria));
        Scoring scoring = section.read(
                goal,
                criteria,
                context.budget().countsSeconds() || race.capping().isPresent());
        InstancesSection<ProgramInstances.Entry> instances = ProgramSources.read(context, directory, irace);
        new PlaceholderCheck(target, program, context.warn())
                .check(command.arguments(), line.place(), instances.isAbsent(), scoring);

        program.settings.put("target.protocol", protocol.toString());
        if (!environment.isEmpty()) {
            program.settings.put("target.environment", Json.line(environment));
        }
        new TreeMap<>(switches.byName()).forEach((name, label) -> {
            if (!label.equals(Switches.usual(name))) {
                program.settings.put("switch." + name, Json.line(label));
            }
        });
        ScoringSection.describe(scoring, program.settings);
        scoring.progress().ifPresent(progress -> AnytimeSection.describe(progress.scoring(), race, program.settings));
        program.version(() -> code.stream()
                .filter(Files::isReadable)
                .map(Fingerprints::of)
                .map(Fingerprints::withoutChecksum)
                .toList());
        Target made = new CommandTarget(
                command,
                evaluator,
                scoring,
                program.retries(),
                new ProgramInstances(instances.all()),
                new ProgramFiles(command.folder(), onPath, code, arguments, target.has("version")));
        return program.setup(made, scoring.goal(), criteria, instances, race, irace);
    }

    private Switches switches() {
        Map<String, String> labels = new HashMap<>();
        Optional<String> pattern = target.find("switch").map(Node::exact);
        for (Parameter<?> parameter : program.declared.space().parameters()) {
            Optional<Node> own = Optional.ofNullable(program.declared.switches().get(parameter.name()));
            String label = own.map(Node::exact)
                    .or(() -> pattern.map(text -> text.replace("{name}", parameter.name())))
                    .orElse(Switches.usual(parameter.name()));
            labels.put(parameter.name(), label);
            own.filter(node -> !irace && label.matches("--\\w[\\w-]*[a-zA-Z]"))
                    .ifPresent(node -> context.warn()
                            .accept(node.place() + ": the value is appended to " + label
                                    + " without a space. For two arguments, write switch: \"" + label + " \"."));
        }
        Switches made = new Switches(labels, irace ? Spellings.SHORTEST : program.declared.spellings(), irace);
        for (Parameter<?> parameter : program.declared.space().parameters()) {
            List<?> values = parameter.range() instanceof Choices<?> choices
                    ? choices.values()
                    : List.of(parameter.defaultValue());
            // Split each value now, so that an unclosed quote is reported before any run.
            context.root()
                    .get("parameters")
                    .mapping("")
                    .get(parameter.name())
                    .place()
                    .check(() -> values.forEach(value -> made.words(parameter.name(), value)));
            values.stream()
                    .filter(value -> irace)
                    .flatMap(value -> IraceShell.warning(made.text(parameter.name(), value)).stream())
                    .findFirst()
                    .ifPresent(warning -> context.warn()
                            .accept(context.root()
                                            .get("parameters")
                                            .mapping("")
                                            .get(parameter.name())
                                            .place() + ": " + warning));
        }
        return made;
    }

    private Program program(String key, Node line) {
        List<Node> words = line instanceof Node.Scalar
                ? MappingBuilder.list(line.as(ShellWords::command), line.place())
                        .list()
                : line.list();
        if (words.isEmpty()) {
            throw line.place().error("the command is empty. Write one like " + EXAMPLE + ".");
        }
        String name = words.get(0).text();
        String searchPath = environment.getOrDefault("PATH", System.getenv().getOrDefault("PATH", ""));
        Path file = words.get(0).as(text -> ProgramLookup.find(text, context.folder(), searchPath));
        if (ProgramLookup.isPath(name)) {
            code.add(file);
        } else if (!ProgramLookup.isGeneralTool(file.toFile())) {
            onPath.put(name, file);
        }
        Template template =
                new Template(program.declared.space().parameters(), switches, program.fidelity.hasShortRuns());
        List<String> written = new ArrayList<>(List.of(name));
        for (Node word : words.subList(1, words.size())) {
            String argument = argument(word);
            word.place().check(() -> template.add(argument));
            written.add(argument);
        }
        written.stream()
                .skip(1)
                .filter(word -> !word.startsWith("-"))
                .findFirst()
                .filter(SCRIPT.asMatchPredicate())
                .flatMap(this::existingFile)
                .ifPresent(code::add);
        IntStream.range(1, written.size())
                // Python runs the module that follows -m.
                .mapToObj(i -> written.get(i - 1).equals("-m")
                        ? written.get(i).replace('.', '/') + ".py"
                        : written.get(i).replaceFirst("^[\\w.-]+=", ""))
                .flatMap(word -> existingFile(word).stream())
                .filter(named -> !code.contains(named))
                .forEach(arguments::add);
        program.settings.put(key, ShellWords.join(written));
        environment.forEach((variable, value) -> target.get("environment")
                .mapping("")
                .get(variable)
                .place()
                .check(() -> template.addVariable(variable, value)));
        if ((protocol == Protocol.JSON_LINES || target.has("progress"))
                && !environment.containsKey("PYTHONUNBUFFERED")) {
            // Python would otherwise hold back a reply that is printed without flush=True, and both sides would wait
            // for ever. Progress lines would come too late for capping.
            template.addVariable("PYTHONUNBUFFERED", "1");
        }
        return new Program(
                name,
                file,
                template,
                Globs.absolute(context.folder()),
                directory,
                program.fidelity,
                program.declared.types());
    }

    /** The file that an argument names, if there is one. */
    private Optional<Path> existingFile(String argument) {
        File file = new File(argument.replace(
                Placeholder.FOLDER.toString(), Globs.absolute(context.folder()).toString()));
        return Optional.of(file.isAbsolute() ? file : new File(directory.toFile(), file.getPath()))
                .filter(File::isFile)
                .map(File::toPath);
    }

    /** The text of one argument. YAML parses an unquoted placeholder as a mapping, which is turned back into text. */
    private static String argument(Node word) {
        if (word instanceof Mapping mapping
                && mapping.entries().size() == 1
                && mapping.entries().values().stream()
                        .allMatch(entry -> entry.value().isMissing())) {
            return "{" + mapping.entries().keySet().iterator().next() + "}";
        }
        return word.exact();
    }
}
