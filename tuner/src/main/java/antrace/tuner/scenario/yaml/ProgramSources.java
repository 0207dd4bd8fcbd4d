package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.execution.process.IraceShell;
import antrace.tuner.history.StoredInstanceNames;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.InputFile;
import antrace.tuner.instances.InstanceList;
import antrace.tuner.instances.InstanceLocation;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.instances.SatGenerator;
import antrace.tuner.run.Phase;
import antrace.tuner.targets.ProgramInstances;
import antrace.tuner.targets.builtin.InstanceSources;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlWriter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the entries of {@code train} and {@code test} into what a user's program is given: paths, or plain text. */
final class ProgramSources {
    // Text that looks like a path. If no such file exists, that is an error, and the entry is not taken as plain text.
    private static final Pattern PATH =
            Pattern.compile(".*\\*.*|[\\p{L}\\w ./\\\\~-]*(?:[/\\\\][\\p{L}\\w .-]*|\\.[a-zA-Z]\\w{0,4})");
    private static final String EXAMPLE = "[data/*.cnf]";

    private final ReadContext context;
    private final Path directory;
    private final boolean irace;
    private final Map<Phase, Integer> counts = new EnumMap<>(Phase.class);
    private final InstanceSources generators;

    /** {@code directory} is the program's working directory. */
    private ProgramSources(ReadContext context, Path directory, boolean irace) {
        this.context = context;
        this.directory = directory;
        this.irace = irace;
        this.generators = new InstanceSources(
                context.sources().folder, context.sources().tsplib, StoredInstanceNames.NONE, context.warn());
    }

    static InstancesSection<ProgramInstances.Entry> read(ReadContext context, Path directory, boolean irace) {
        if (context.instances().isEmpty()) {
            return InstancesSection.absent(
                    new ProgramInstances.Entry("1", List.of(), Optional.empty(), Optional.empty()),
                    TestSection.repetitions(context.root()).orElse(0));
        }
        // irace's users list a test instance several times to get more runs on it, so that gives no warning.
        return InstancesSection.read(
                context,
                context.instances().get(),
                EXAMPLE,
                new ProgramSources(context, directory, irace)::read,
                irace ? name -> {} : InstancesSection.warningOfRepeats(context.warn()));
    }

    private List<ListedInstance<ProgramInstances.Entry>> read(Node node, Phase phase) {
        List<InstanceLocation> found =
                node.locate(() -> node instanceof Mapping spec ? described(spec, phase) : plain(node));
        if (counts.values().stream().mapToInt(count -> count).sum() + found.size() > ListedInstance.MAX_INSTANCES) {
            throw node.error("a scenario is limited to " + ListedInstance.MAX_INSTANCES + " instances. Use fewer.");
        }
        return Lists.map(found, one -> node.locate(() -> item(one, phase)));
    }

    private ListedInstance<ProgramInstances.Entry> item(InstanceLocation found, Phase phase) {
        Optional<InputFile> input = found.file()
                .filter(file -> Files.isRegularFile(file) && file.toFile().length() > 0)
                .map(file -> InputFile.of(
                        file, found.words().subList(1, found.words().size())));
        // A file is identified by its content. An empty file is only a placeholder, so it is identified by its name.
        List<String> parts = new ArrayList<>(found.words());
        found.file().ifPresent(file -> parts.set(0, String.valueOf(file.getFileName())));
        String fingerprint = input.map(InputFile::fingerprint).orElseGet(() -> Fingerprints.of(parts));
        int number = counts.merge(phase, 1, Integer::sum);
        String id = phase == Phase.TRAIN
                ? String.valueOf(number)
                : irace ? number + "t" : String.valueOf(counts.getOrDefault(Phase.TRAIN, 0) + number);
        return new ListedInstance<>(
                found,
                fingerprint,
                found.name() + fingerprint,
                OptionalDouble.empty(),
                new ProgramInstances.Entry(id, found.words(), input, found.content()));
    }

    private List<InstanceLocation> plain(Node node) {
        String text = node.text();
        if (text.startsWith(TsplibFolders.PREFIX)) {
            return List.of(InstanceLocation.file(TsplibFolders.name(text), generators.tsplib.find(text), List.of()));
        }
        try {
            return files(text);
        } catch (InputException e) {
            boolean namesFullFolder = Objects.requireNonNullElse(
                                    new File(generators.folder.toAbsolutePath().toFile(), text).list(), new String[0])
                            .length
                    > 0;
            if (PATH.matcher(text).matches() || namesFullFolder) {
                throw new InputException(
                        e.problem() + " If it is plain text, write {text: " + YamlWriter.scalar(text) + "}.");
            }
            return List.of(InstanceLocation.text(List.of(node.exact())));
        }
    }

    private List<InstanceLocation> described(Mapping spec, Phase phase) {
        if (spec.has("generate")) {
            return generated(spec, phase);
        }
        if (spec.has("text")) {
            return spec.requireKnownKeys("a source of text", "text").get("text").list().stream()
                    .map(item -> InstanceLocation.text(List.of(item.exact())))
                    .toList();
        }
        if (spec.has("tsplib")) {
            return spec.requireKnownKeys("a source of instances", "tsplib").get("tsplib").list().stream()
                    .map(name -> InstanceLocation.file(
                            name.as(TsplibFolders::name), name.as(generators.tsplib::find), List.of()))
                    .toList();
        }
        spec.requireKnownKeys("a source of instances", "list, folder, text, generate");
        Optional<Path> folder =
                spec.find("folder").map(node -> node.as(path -> generators.folder.resolve(Globs.path(path))));
        if (spec.has("list")) {
            return listed(spec.get("list"), folder);
        }
        Node named = spec.require("folder", "data");
        return named.as(path -> files(Globs.folder(generators.folder, path) + "/"));
    }

    private List<InstanceLocation> files(String pattern) {
        Path base = generators.folder;
        Function<Path, String> name = file -> (file.startsWith(base) ? base.relativize(file) : file)
                .normalize()
                .toString();
        return Lists.map(
                context.sources().known.keep(Globs.expand(base, pattern, Globs.ALL_FILES), name, context.warn()),
                file -> InstanceLocation.file(name.apply(file), file, List.of()));
    }

    private List<InstanceLocation> listed(Node list, Optional<Path> folder) {
        List<InstanceList.Line> lines = list instanceof Node.Sequence
                ? Lists.map(list.list(), item -> InstanceList.Line.of(item.text(), item.place(), irace))
                : InstanceList.read(
                        TextFile.read(list.as(path -> Globs.file(generators.folder, path)), InstanceList.MAX_MEGABYTES),
                        irace);
        lines.stream()
                .filter(line -> irace)
                .flatMap(line -> IraceShell.warning(line.text()).map(warning -> line.place() + ": " + warning).stream())
                .findFirst()
                .ifPresent(context.warn());
        List<InstanceLocation> found = new ArrayList<>();
        List<InstanceList.Line> missing = new ArrayList<>();
        for (InstanceList.Line whole : lines) {
            // For irace, a # starts a comment even within a word.
            boolean isCommented = irace
                    && !(list instanceof Node.Sequence)
                    && whole.text().contains("#")
                    && !(whole.words().get(0).contains("#")
                            && new File(
                                            folder.orElse(directory).toFile(),
                                            whole.words().get(0))
                                    .exists());
            InstanceList.Line line = isCommented ? whole.beforeHash() : whole;
            String name = String.join(" ", line.words());
            String first = line.words().get(0);
            // irace prepends the instance folder even to an absolute path.
            boolean joined = folder.filter(path -> new File(path.toFile(), first).exists())
                    .isPresent();
            Path file = line.locate(() -> folder.orElse(directory).resolve(Globs.path(joined ? "./" + first : first)));
            if (folder.isPresent()) {
                found.add(InstanceLocation.file(
                        name, file, line.words().subList(1, line.words().size())));
                Optional.of(line).filter(unused -> !Files.exists(file)).ifPresent(missing::add);
            } else {
                found.add(new InstanceLocation(
                        name, line.words(), Optional.of(file).filter(Files::isRegularFile), Optional.empty()));
            }
        }
        missing.stream()
                .findFirst()
                .ifPresent(line -> context.warn(
                        line,
                        "there is no file "
                                + Words.quote(line.words().get(0)) + " in " + folder.orElseThrow()
                                + (missing.size() > 1
                                        ? ", nor are there " + (missing.size() - 1) + " more of the listed files"
                                        : "")
                                + ". The path is passed on all the same."));
        return found;
    }

    private List<InstanceLocation> generated(Mapping spec, Phase phase) {
        if (!spec.get("generate").text().equalsIgnoreCase(SatGenerator.NAME)) {
            return Lists.map(
                    generators.generated(spec, phase, SatGenerator.NAME),
                    named -> generated(named.fileName(), named::fileText));
        }
        spec.requireKnownKeys("the SAT generator", "generate, variables, count, seed");
        SatGenerator generator = new SatGenerator(
                (int) spec.require("variables", "200")
                        .whole("variables", SatGenerator.FEWEST_VARIABLES, SatGenerator.MOST_VARIABLES),
                InstanceSources.seed(spec, phase));
        return IntStream.rangeClosed(1, InstanceSources.count(spec.require("count", "50")))
                .mapToObj(number -> generated(generator.fileName(number), () -> generator.text(number)))
                .toList();
    }

    private static InstanceLocation generated(String fileName, Supplier<String> content) {
        return InstanceLocation.generated(fileName, fileName, content);
    }
}
