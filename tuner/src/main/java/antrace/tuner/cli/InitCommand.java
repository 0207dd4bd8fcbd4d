package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.tuner.cli.solve.AlgorithmNames;
import antrace.tuner.cli.starter.StarterScenarios;
import antrace.tuner.cli.starter.TypedCommand;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.page.Resources;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner init}: writes a starter scenario and its JSON schema. */
@Command(
        name = "init",
        description = "Write a commented scenario to start from, for a built-in algorithm or for your own program.",
        footer = {
            "",
            "  tuner init --algorithm acs",
            "  tuner init -- ./solver --seed 1 --alpha 0.5 --mode fast data/*.cnf"
        },
        sortOptions = false)
final class InitCommand extends ConsoleCommand {
    private static final String SCHEMA = "antrace.schema.json";

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            completionCandidates = AlgorithmNames.class,
            description = "Default: mmas, unless a command is given.")
    private @Nullable String algorithm;

    @Option(names = "--out", paramLabel = "FILE", description = "Default: scenario.yaml.")
    private Path out = Path.of("scenario.yaml");

    @Option(
            names = "--instances",
            paramLabel = "FILES",
            description =
                    "The instances, if the command has several files: a file, a folder or a pattern in quotes. May be repeated.")
    private List<String> instances = new ArrayList<>();

    @Parameters(
            paramLabel = "COMMAND",
            description =
                    "Your program as you would run it, after --. Its options become parameters, and its files instances.")
    private List<String> command = new ArrayList<>();

    @Override
    public void run() {
        if (algorithm != null && !command.isEmpty()) {
            throw new InputException("there is both --algorithm and a command. Give one.");
        }
        if (command.isEmpty() && !instances.isEmpty()) {
            throw new InputException("--instances goes with a command. Give your program and its arguments after --.");
        }
        if (Files.exists(out)) {
            throw Place.of(out.toString()).error("this file exists. Remove it, or choose another with --out.");
        }
        Path folder = out.toAbsolutePath().resolve("..").normalize();
        String here = folder.relativize(Path.of("").toAbsolutePath()).toString();
        Optional<TypedCommand> typed =
                command.isEmpty() ? Optional.empty() : Optional.of(new TypedCommand(words(here), instances));
        String text = typed.map(own -> StarterScenarios.of(own, here.isEmpty() ? "." : here))
                .orElseGet(() -> StarterScenarios.of(algorithm == null ? "mmas" : algorithm));
        AtomicFiles.createFolder(folder);
        AtomicFiles.write(folder.resolve(SCHEMA), Resources.text(InitCommand.class, SCHEMA));
        AtomicFiles.write(out, "# yaml-language-server: $schema=" + SCHEMA + "\n" + text);
        String file = ShellWords.quote(out.toString());
        console()
                .out()
                .println("Wrote " + file + ", and beside it " + SCHEMA + " for your editor.\n"
                        + typed.map(TypedCommand::advice).orElse("Next")
                        + ": tuner check " + file + ", and tuner race " + file);
    }

    /**
     * The words of the command. A scenario's paths are relative to its own folder, but the program should run
     * in the current folder, where the user typed its arguments.
     */
    private List<String> words(String here) {
        List<String> words = new ArrayList<>(
                command.size() == 1 && !new File(command.get(0)).exists()
                        ? ShellWords.command(command.get(0))
                        : command);
        if (words.isEmpty()) {
            throw new InputException("the command is empty. Give your program and its arguments after --.");
        }
        if (!here.isEmpty() && ProgramLookup.isPath(words.get(0)) && !new File(words.get(0)).isAbsolute()) {
            words.set(0, "./" + Path.of(here, words.get(0)).normalize());
        }
        return words;
    }
}
