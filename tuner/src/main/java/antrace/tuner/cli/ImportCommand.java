package antrace.tuner.cli;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.instances.Globs;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.scenario.yaml.DeclaredSpace;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.yaml.YamlWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner import}: translates irace's or SMAC's files into YAML. */
@Command(
        name = "import",
        description = "Translate a scenario or a space of irace, SMAC, ParamILS or ConfigSpace into YAML.")
final class ImportCommand extends ConsoleCommand {

    @Parameters(paramLabel = "FILE", description = "The file to translate.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", description = "A new file to write to, in place of standard output.")
    private @Nullable Path out;

    @Override
    public void run() {
        TextFile content = ScenarioFile.content(file);
        if (Format.of(content) == Format.YAML) {
            throw Place.of(file.toString())
                    .error("this is YAML already. Name a scenario or a space of irace, SMAC, ParamILS or ConfigSpace.");
        }
        if (out != null && Files.isRegularFile(out)) {
            throw Place.of(out.toString()).error("this file exists. Remove it, or name another.");
        }
        ScenarioFile read = ScenarioFile.of(content, Map.of(), this::rewrite);
        read.warnings().forEach(console()::warn);
        // Checks the space now, so that errors point into the original file. The target is not checked, since the
        // program need not be installed on this machine.
        DeclaredSpace.read(read.root(), console()::warn);
        String yaml = YamlWriter.write(read.root());
        if (out == null) {
            console().out().print(yaml);
        } else {
            AtomicFiles.write(out, yaml);
            console().out().println(out);
        }
    }

    /**
     * Turns a path relative to the imported file into one that is valid in the YAML. Standard output may be saved
     * anywhere, so paths printed there are absolute, unless the scenario is in the current folder.
     */
    private Path rewrite(Path path) {
        Path from = folderOf(file);
        Path to = folderOf(Objects.requireNonNullElse(out, Path.of("here")));
        if (path.isAbsolute() || from.equals(to)) {
            return path;
        }
        Path absolute = Globs.absolute(from.resolve(path));
        return out == null ? absolute : to.relativize(absolute);
    }

    private static Path folderOf(Path file) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw Place.of(folder.toString()).error(Words.reason(e) + ". Check the path.");
        }
    }
}
