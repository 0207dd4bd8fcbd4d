package antrace.tuner.scenario.yaml;

import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.instances.Globs;
import antrace.tuner.spec.RunFiles;
import antrace.tuner.targets.command.FileTemplate;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Template;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads what a command has to do with files: its {@code files}, its {@code directory}, and the figures that come from a {@code file}. */
final class FilesSection {
    private static final String EXAMPLE = "{file: \"{run}/result.json\", path: stats.objective}";
    private static final int MOST_BYTES = 2 << 20;

    private final ReadContext context;
    private final Mapping target;
    private final Template template;
    private final Map<String, Path> sources = new TreeMap<>();
    private final Map<String, String> written = new TreeMap<>();
    private final Map<String, RunFiles.Result> results = new TreeMap<>();
    private final List<FileTemplate> templates = new ArrayList<>();
    private final Optional<String> directory;

    /** The placeholders are added to the command's template. */
    FilesSection(ReadContext context, Template template, DeclaredSpace declared) {
        this.context = context;
        this.target = context.target();
        this.template = template;
        this.directory = directoryOfRun(target);
        directory.ifPresent(path -> target.get("directory").check(() -> template.addPath(path)));
        for (Mapping.Entry entry : target.get("files")
                .mapping("{solver.json: solver.json.in}")
                .entries()
                .values()) {
            Path name = entry.locate(() -> Globs.path(entry.key())).normalize();
            if (name.isAbsolute() || name.startsWith("..") || name.toString().isEmpty()) {
                throw entry.error(
                        Words.quote(entry.key()) + " lies outside the run's folder. Give a name like solver.json.");
            }
            Path source = entry.value().as(path -> Globs.file(context.folder(), path));
            sources.put(entry.key(), Globs.absolute(source));
            written.put(entry.key(), entry.value().text());
            templates.add(new FileTemplate(
                    entry.key(), source.toString(), text(source), template, declared.space(), declared.types()));
        }
        templates.forEach(FileTemplate::checkValues);
        context.cost().ifPresent(cost -> {
            if (cost instanceof Mapping keys) {
                add(RunFiles.COST, keys.requireKnownKeys("a cost from a file", "file, path, pattern"));
            }
        });
        for (String key : List.of("objectives", "measures")) {
            target.get(key).mapping("{size: 'size (\\S+)'}").entries().values().forEach(entry -> {
                if (entry.value() instanceof Mapping keys && keys.has("file")) {
                    add(entry.key(), keys);
                }
            });
        }
        if (!templates.isEmpty() && !template.uses(Placeholder.RUN)) {
            throw target.get("files")
                    .error("the files are written into {run}, which the command is never given. Pass \"{run}/"
                            + templates.get(0).name() + "\", or add directory: \"{run}\".");
        }
    }

    /** The target's {@code directory}, if it has a placeholder. */
    static Optional<String> directoryOfRun(Mapping target) {
        return target.find("directory").map(CommandSection::argument).filter(Template::hasBraces);
    }

    List<FileTemplate> templates() {
        return templates;
    }

    Collection<Path> sources() {
        return sources.values();
    }

    Optional<RunFiles> spec() {
        return Optional.of(new RunFiles(written, results, directory))
                .filter(own -> !written.isEmpty() || !results.isEmpty() || directory.isPresent());
    }

    private void add(String output, Mapping keys) {
        Node file = keys.require("file", "\"{run}/result.json\"");
        if (keys.has("path") && keys.has("pattern")) {
            throw keys.get("pattern").error("a figure has a path or a pattern, as in " + EXAMPLE + ". Remove one.");
        }
        String path = CommandSection.argument(file);
        if (!file.locate(() -> template.addPath(path))
                && directory.isEmpty()
                && results.values().stream().noneMatch(own -> own.file().equals(path))) {
            context.warn(
                    file,
                    "all runs write this file, so they must take turns. For several at once, have each write into {run}.");
        }
        results.put(
                output,
                new RunFiles.Result(
                        path,
                        keys.find("path").map(Node::text),
                        keys.find("pattern").map(Node::pattern)));
    }

    /** The program gets the file as it is, with its line ends and any byte-order mark. */
    private static String text(Path file) {
        Place place = Place.of(file.toString());
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw place.error("a template is limited to 2 MB. Keep the rest in a file that it names.");
            }
            return Files.readString(file);
        } catch (CharacterCodingException e) {
            throw place.error("a template must be in UTF-8. Save it so.");
        } catch (IOException e) {
            throw place.error(Words.reason(e) + ".");
        }
    }
}
