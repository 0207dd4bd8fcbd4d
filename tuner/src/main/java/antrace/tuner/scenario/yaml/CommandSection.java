package antrace.tuner.scenario.yaml;

import antrace.core.space.Choices;
import antrace.core.space.Parameter;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.execution.process.IraceShell;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.Protocol;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.targets.ProgramFiles;
import antrace.tuner.targets.ProgramInstances;
import antrace.tuner.targets.command.CommandTarget;
import antrace.tuner.targets.command.ExitScorer;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Program;
import antrace.tuner.targets.command.Spellings;
import antrace.tuner.targets.command.Switches;
import antrace.tuner.targets.command.Template;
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
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a scenario whose {@code target} is a command, or a Python function. */
final class CommandSection {
    private static final String EXAMPLE = "[./solver, \"{instance}\", \"{parameters}\"]";
    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(?:sh|bash|py|r|pl|rb|js|jl|lua|awk|m|jar|java)");

    private final Mapping target;
    private final ReadContext context;
    private final Protocol protocol;
    private final boolean irace;
    private final boolean isPython;
    private final Node line;
    private final ProgramSection program;
    private final Path directory;
    private final Map<String, String> environment = new TreeMap<>();
    private final Switches switches;
    private final List<Path> code = new ArrayList<>();
    private final List<Path> arguments = new ArrayList<>();
    private final Map<String, Path> onPath = new TreeMap<>();

    private CommandSection(Mapping target, ReadContext context) {
        this.isPython = target.has("python");
        this.target = isPython
                ? target
                : target.requireKnownKeys(
                        "a command target",
                        "command, switch, files, cost, progress, anytime, objectives, measures, constraints, valid, fidelity, time, maximize, exit_codes, unsolved, unsolved_exit_codes, clock, memory, directory, environment, timeout, retries, cutoff, penalty, cutoff_digits, deterministic, protocol, evaluator, version");
        this.context = context;
        this.line = isPython ? PythonSection.command(context) : target.require("command", EXAMPLE);
        this.protocol = isPython
                ? Protocol.JSON_LINES
                : target.get("protocol").choice("protocol", Protocol.values(), Protocol.PLAIN);
        this.irace = protocol == Protocol.IRACE;
        this.program = new ProgramSection(target, context);
        this.directory = Globs.absolute(target.find("directory")
                .filter(node -> FilesSection.directoryOfRun(target).isEmpty())
                .map(node -> node.as(path -> context.folder().resolve(Globs.folder(context.folder(), path))))
                .orElse(context.folder()));
        for (Mapping.Entry variable : target.get("environment")
                .mapping("{OMP_NUM_THREADS: 1}")
                .entries()
                .values()) {
            if (!variable.key().matches("[a-zA-Z_]\\w*")
                    || argument(variable.value()).indexOf(0) >= 0) {
                throw variable.error(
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
        Program command = program(line, true);
        Optional<Program> evaluator = target.find("evaluator").map(own -> program(own, false));
        Goal stated = context.isRunTime() ? Goal.RUN_TIME : program.goal();
        Criteria criteria = CriteriaSection.read(
                target,
                stated,
                protocol == Protocol.JSON_LINES
                        ? CriteriaSection.Sources.OF_REPLY
                        : CriteriaSection.Sources.OF_COMMAND);
        Goal goal = context.isRunTime()
                ? stated
                : criteria.storedAsCost().map(Output::goal).orElse(stated);
        ScoringSection section = new ScoringSection(context, protocol);
        RaceSettings race = RaceSection.read(
                context.root().get("race"),
                goal,
                criteria,
                section.capping(
                        protocol == Protocol.JSON_LINES || command.arguments().uses(Placeholder.CUTOFF)));
        boolean timeCounts = context.countsSeconds() || race.capping().isPresent();
        Runner.Command runner = runner(command, timeCounts);
        OptionalDouble cutoff = section.cutoff(runner.timeout());
        TargetSpec spec = program.spec(runner, section.read(goal, cutoff, race), cutoff, criteria);
        ExitScorer scorer = ExitScorer.of(spec, timeCounts);
        InstancesSection<ProgramInstances.Entry> instances = ProgramSources.read(context, directory, irace);
        new PlaceholderCheck(target, program, context.warn())
                .check(command.arguments(), line.place(), instances.isAbsent(), scorer);
        ProgramFiles files = new ProgramFiles(command.folder(), onPath, code, arguments, target.has("version"));
        return program.setup(
                spec,
                new CommandTarget(
                        command,
                        evaluator,
                        scorer,
                        program.retries(),
                        new ProgramInstances(instances.all(), Reference.checks(context, spec, instances.references())),
                        files),
                instances,
                race);
    }

    private Runner.Command runner(Program command, boolean timeCounts) {
        Map<String, String> unusual = new TreeMap<>(switches.byName());
        unusual.entrySet().removeIf(own -> own.getValue().equals(Switches.usual(own.getKey())));
        List<Integer> exitCodes = RunTimeSection.exitCodes(target.get("exit_codes"));
        return new Runner.Command(
                isPython ? List.of(target.get("python").text()) : written(line),
                protocol,
                environment,
                unusual,
                exitCodes.isEmpty() ? List.of(0) : exitCodes,
                target.find("time").map(Node::pattern),
                target.find("progress").map(Node::pattern),
                ResourcesSection.clock(target, target.has("time") || (irace && (context.isRunTime() || timeCounts))),
                RunTimeSection.seconds(target, "timeout"),
                ResourcesSection.memory(target),
                target.find("evaluator").map(CommandSection::written).orElse(List.of()),
                command.files(),
                program.version(() -> code.stream()
                        .filter(Files::isReadable)
                        .map(Fingerprints::of)
                        .map(Fingerprints::withoutChecksum)
                        .toList()));
    }

    private static List<Node> words(Node line) {
        return line instanceof Node.Scalar
                ? MappingBuilder.list(line.as(ShellWords::command), line.place())
                        .list()
                : line.list();
    }

    static List<String> written(Node line) {
        List<Node> words = words(line);
        if (words.isEmpty()) {
            throw line.error("the command is empty. Write one like " + EXAMPLE + ".");
        }
        return Stream.concat(
                        Stream.of(words.get(0).text()), words.stream().skip(1).map(CommandSection::argument))
                .toList();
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
                    .ifPresent(node -> context.warn(
                            node,
                            "the value is appended to " + label
                                    + " without a space. For two arguments, write switch: \"" + label + " \"."));
        }
        Switches made = new Switches(labels, irace ? Spellings.SHORTEST : program.declared.spellings(), irace);
        for (Parameter<?> parameter : program.declared.space().parameters()) {
            List<?> values = parameter.range() instanceof Choices<?> choices
                    ? choices.values()
                    : List.of(parameter.defaultValue());
            Place place = context.root()
                    .get("parameters")
                    .mapping("")
                    .get(parameter.name())
                    .place();
            // Split each value now, so that an unclosed quote is reported before any run.
            place.check(() -> values.forEach(value -> made.words(parameter.name(), value)));
            values.stream()
                    .filter(value -> irace)
                    .flatMap(value -> IraceShell.warning(made.text(parameter.name(), value)).stream())
                    .findFirst()
                    .ifPresent(warning -> context.warn(place, warning));
        }
        return made;
    }

    private Program program(Node line, boolean hasFiles) {
        List<Node> words = words(line);
        List<String> written = written(line);
        String name = written.get(0);
        String searchPath = environment.getOrDefault("PATH", System.getenv().getOrDefault("PATH", ""));
        Path file = words.get(0).as(text -> ProgramLookup.find(text, context.folder(), searchPath));
        if (ProgramLookup.isPath(name) && !isPython) {
            code.add(file);
        } else if (!isPython && !ProgramLookup.isGeneralTool(file.toFile())) {
            onPath.put(name, file);
        }
        Template template =
                new Template(program.declared.space().parameters(), switches, program.fidelity.hasShortRuns());
        words.stream().skip(1).forEach(word -> word.check(() -> template.add(argument(word))));
        written.stream()
                .skip(1)
                .filter(word -> !word.startsWith("-") && !word.equals(Placeholder.PYTHON_WORKER.toString()))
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

        environment.forEach((variable, value) ->
                target.get("environment").mapping("").get(variable).check(() -> template.addVariable(variable, value)));
        if ((protocol == Protocol.JSON_LINES || target.has("progress"))
                && !environment.containsKey("PYTHONUNBUFFERED")) {
            // Python would otherwise hold back a reply that is printed without flush=True, and both sides would wait
            // for ever. Progress lines would come too late for capping.
            template.addVariable("PYTHONUNBUFFERED", "1");
        }
        Optional<FilesSection> files =
                hasFiles ? Optional.of(new FilesSection(context, template, program.declared)) : Optional.empty();
        files.ifPresent(own -> code.addAll(own.sources()));
        return new Program(
                name,
                file,
                template,
                Globs.absolute(context.folder()),
                directory,
                program.fidelity,
                program.declared.types(),
                files.map(FilesSection::templates).orElse(List.of()),
                files.flatMap(FilesSection::spec));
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
    static String argument(Node word) {
        if (word instanceof Mapping mapping
                && mapping.entries().size() == 1
                && mapping.entries().values().stream()
                        .allMatch(entry -> entry.value().isMissing())) {
            return "{" + mapping.entries().keySet().iterator().next() + "}";
        }
        return word.exact();
    }
}
