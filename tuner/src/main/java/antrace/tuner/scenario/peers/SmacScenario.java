package antrace.tuner.scenario.peers;

import static antrace.tuner.scenario.peers.SmacOptions.Option.ALGO;
import static antrace.tuner.scenario.peers.SmacOptions.Option.CUTOFF_LENGTH;
import static antrace.tuner.scenario.peers.SmacOptions.Option.CUTOFF_TIME;
import static antrace.tuner.scenario.peers.SmacOptions.Option.DETERMINISTIC;
import static antrace.tuner.scenario.peers.SmacOptions.Option.EXECDIR;
import static antrace.tuner.scenario.peers.SmacOptions.Option.FEATURE_FILE;
import static antrace.tuner.scenario.peers.SmacOptions.Option.INSTANCE_FILE;
import static antrace.tuner.scenario.peers.SmacOptions.Option.MEMORY_LIMIT;
import static antrace.tuner.scenario.peers.SmacOptions.Option.OVERALL_OBJ;
import static antrace.tuner.scenario.peers.SmacOptions.Option.PARAMFILE;
import static antrace.tuner.scenario.peers.SmacOptions.Option.RUNCOUNT_LIMIT;
import static antrace.tuner.scenario.peers.SmacOptions.Option.RUN_OBJ;
import static antrace.tuner.scenario.peers.SmacOptions.Option.SEED;
import static antrace.tuner.scenario.peers.SmacOptions.Option.TEST_INSTANCE_FILE;
import static antrace.tuner.scenario.peers.SmacOptions.Option.TUNER_TIMEOUT;
import static antrace.tuner.scenario.peers.SmacOptions.Option.WALLCLOCK_LIMIT;

import antrace.core.collect.Lists;
import antrace.core.text.Delimiter;
import antrace.core.text.Numbers;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.features.FeatureTable;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.InstanceList;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Template;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates a scenario file of SMAC or ParamILS. Their wrappers' protocol becomes a command line and patterns for its result line. */
public final class SmacScenario {
    private static final String RESULT = "Result (?:for|of) [^:]+:\\s*";
    private static final String NO_LIMIT = "2147483647";
    private static final Pattern MEAN = Pattern.compile("(?i)(?:mean|par)(\\d*)");

    private final SmacOptions options;
    private final Consumer<String> warn;
    private final Path directory;

    private SmacScenario(SmacOptions options, Consumer<String> warn) {
        this.options = options;
        this.warn = warn;
        this.directory = options.path(EXECDIR).orElseGet(options::home);
    }

    /** The keys of a scenario, with absolute paths. {@code parameters} names a file. */
    public static Mapping read(TextFile file, Path folder, Consumer<String> warn) {
        return new SmacScenario(new SmacOptions(file, folder, warn), warn).root(folder);
    }

    private Mapping root(Path folder) {
        Optional<Node> train = instances(INSTANCE_FILE);
        Optional<Node> test = instances(TEST_INSTANCE_FILE).filter(unused -> train.isPresent());
        options.require(PARAMFILE);
        // Nearly every scenario file has the same name, and the name decides the output folder.
        Optional<Node> name = Optional.ofNullable(Globs.absolute(folder).getFileName())
                .filter(unused -> Path.of(options.place().source()).endsWith("scenario.txt"))
                .map(this::text);
        return tree().put("name", name)
                .put("target", target(train.isPresent()))
                .put("parameters", options.path(PARAMFILE).map(this::text))
                .put(
                        "instances",
                        tree().put("train", train)
                                .put("test", test)
                                .put("features", train.flatMap(unused -> features(test))))
                .put(
                        "budget",
                        tree().put("runs", options.get(RUNCOUNT_LIMIT))
                                .put("seconds", options.get(TUNER_TIMEOUT))
                                .put("wall_seconds", options.get(WALLCLOCK_LIMIT)))
                // Both tools compare means. A wrapper may not be safe to run in parallel.
                .put("race", tree().put("test", "t-test"))
                .put("seed", options.get(SEED))
                .put("workers", 1)
                .build();
    }

    private MappingBuilder target(boolean hasInstances) {
        Node algo = options.require(ALGO);
        Optional<Node> cutoff = options.get(CUTOFF_TIME);
        List<String> words = new ArrayList<>(Lists.map(algo.as(ShellWords::command), Template::escape));
        if (ProgramLookup.isPath(words.get(0)) || Files.isRegularFile(directory.resolve(words.get(0)))) {
            words.set(0, directory.resolve(words.get(0)).normalize().toString());
        }
        words.addAll(hasInstances ? List.of(Placeholder.INSTANCE.toString()) : List.of("0", "0"));
        words.addAll(List.of(
                cutoff.isPresent() ? Placeholder.CUTOFF.toString() : NO_LIMIT,
                options.get(CUTOFF_LENGTH).map(Node::text).orElse(NO_LIMIT),
                Placeholder.SEED.toString(),
                Placeholder.PARAMETERS.toString()));
        MappingBuilder target = tree().put("command", MappingBuilder.list(words, algo.place()))
                .put("switch", "-{name} ")
                .put("directory", text(directory))
                .put("cutoff", cutoff)
                .put("deterministic", options.get(DETERMINISTIC))
                .put("memory", options.get(MEMORY_LIMIT).map(limit -> text(limit.text() + "M")));
        Node objective = options.require(RUN_OBJ);
        return switch (objective.text().toLowerCase(Locale.ROOT)) {
            case "runtime" ->
                target.put("cost", "time")
                        .put("cutoff", options.require(CUTOFF_TIME))
                        .put("time", field(0, "runtime"))
                        .put("unsolved", RESULT + "(?:\\{.*\"status\":\\s*\")?(?:TIMEOUT|MEMOUT|CRASHED)")
                        .put("penalty", penalty());
            // Such wrappers often give -1 for the time, so the tuner measures it.
            case "runlength" -> target.put("cost", field(1, "runlength"));
            case "quality", "solqual" -> target.put("cost", field(2, "cost"));
            default ->
                throw objective.error(Words.quote(objective.text())
                        + " cannot be tuned for. Choose from: runtime, runlength, quality.");
        };
    }

    /** The pattern for the number at this position after a status that is no crash, or under this name in the JSON that newer wrappers print. After a time-out, 0 and -1 stand for no value. */
    private static String field(int position, String name) {
        return RESULT + "(?:(?:SAT\\w*|UNSAT\\w*|SUCCESS|TIMEOUT(?!" + "[^,]*,".repeat(position + 1)
                + "\\s*(?:0|-1)(?:\\.0*)?\\s*,))\\s*," + "[^,]*,".repeat(position)
                + "\\s*([^,\\s]+)\\s*,|\\{(?!.*\"status\":\\s*\"(?:CRASHED|ABORT)).*\"" + name
                + "\":\\s*([^,\\s}]+)\\s*(?:,|}))";
    }

    private Node penalty() {
        Node overall = options.get(OVERALL_OBJ).orElse(text("mean10"));
        Matcher mean = MEAN.matcher(overall.text());
        if (!mean.matches()) {
            throw overall.error(
                    "the tuner minimises a mean, and not " + Words.quote(overall.text()) + ". Write mean or mean10.");
        }
        return text(mean.group(1).isEmpty() ? "1" : mean.group(1));
    }

    /** The wrapper gets each instance with its specifics, which are 0 if the list has none. The tuner chooses the seeds. */
    private Optional<Node> instances(SmacOptions.Option option) {
        return options.path(option)
                .map(path -> {
                    List<List<String>> rows = Files.isDirectory(path)
                            ? Lists.map(Globs.expand(path, "./", Globs.ALL_FILES), file -> List.of(file.toString()))
                            : Lists.map(
                                    InstanceList.read(TextFile.read(path, InstanceList.MAX_MEGABYTES), false),
                                    SmacScenario::cells);
                    boolean hasSeeds = rows.stream()
                            .allMatch(row ->
                                    row.size() > 1 && row.get(0).matches("-?\\d+") && !Numbers.isNumber(row.get(1)));
                    return rows.stream()
                            .map(row -> row.subList(hasSeeds ? 1 : 0, row.size()))
                            .map(row -> ShellWords.join(List.of(
                                    row.get(0), row.size() > 1 ? String.join(" ", row.subList(1, row.size())) : "0")))
                            .distinct()
                            .toList();
                })
                .filter(lines -> !lines.isEmpty())
                .map(lines -> tree().put(
                                "list",
                                MappingBuilder.list(
                                        lines, options.require(option).place()))
                        .build());
    }

    private static List<String> cells(InstanceList.Line line) {
        return line.text().matches("\\s*\".*\"\\s*,.*")
                ? Delimiter.COMMA.cells(line.text().strip()).orElse(line.words())
                : line.words();
    }

    /** SMAC needs no features for its test instances. */
    private Optional<Node> features(Optional<Node> test) {
        return options.path(FEATURE_FILE)
                .filter(path -> {
                    String table =
                            TextFile.read(path, FeatureTable.MAX_MEGABYTES).text();
                    boolean coversTest = test.stream()
                            .flatMap(own ->
                                    own.mapping("").get("list").list().stream().limit(1))
                            .allMatch(line ->
                                    table.contains(ShellWords.split(line.text()).get(0)));
                    if (!coversTest) {
                        warn.accept(options.require(FEATURE_FILE).place()
                                + ": the features are not used, since the test instances have none. Add their rows.");
                    }
                    return coversTest;
                })
                .map(this::text);
    }

    private Node text(Object value) {
        return Node.Scalar.of(value.toString(), options.place());
    }

    private MappingBuilder tree() {
        return new MappingBuilder(options.place());
    }
}
