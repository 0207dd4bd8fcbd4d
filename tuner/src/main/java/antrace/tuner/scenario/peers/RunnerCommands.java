package antrace.tuner.scenario.peers;

import static antrace.tuner.scenario.peers.IraceOption.TARGET_CMDLINE;
import static antrace.tuner.scenario.peers.IraceOption.TARGET_EVALUATOR;
import static antrace.tuner.scenario.peers.IraceOption.TARGET_RUNNER;
import static antrace.tuner.scenario.peers.IraceOption.TARGET_RUNNER_LAUNCHER;
import static antrace.tuner.scenario.peers.IraceOption.TARGET_RUNNER_LAUNCHER_ARGS;

import antrace.tuner.execution.process.IraceShell;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Template;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The command lines of irace's target runner and evaluator. */
record RunnerCommands(IraceOptions options) {
    private static final String RUN = "{configurationID} {instanceID} {seed} {instance} {bound} {targetRunnerArgs}";
    private static final String BOUND = "{bound}";
    private static final String RUNNER = "{targetRunner}";

    /**
     * The target runner's command. If there is no time bound, the {@code {bound}} argument is left out, together with
     * any switch before it.
     *
     * @param hasInstanceArguments whether some instance is more than one word
     */
    Node command(boolean bounded, boolean hasInstanceArguments, Consumer<String> warn) {
        Optional<Node> launcher =
                options.path(TARGET_RUNNER_LAUNCHER).map(path -> program(TARGET_RUNNER_LAUNCHER, path));
        Path runner = options.path(TARGET_RUNNER).orElseGet(() -> options.defaultPath("target-runner"));
        Optional<Node> own = options.get(TARGET_CMDLINE);
        if (own.isEmpty() && launcher.isPresent()) {
            // In irace 3.5, {targetRunnerArgs} stands for all the usual arguments.
            own = options.get(TARGET_RUNNER_LAUNCHER_ARGS)
                    .map(line -> Node.Scalar.of(line.text().replace("{targetRunnerArgs}", RUN), line.place()));
        }
        Node line = own.orElse(Node.Scalar.of(RUN, options.place()));
        IraceShell.warning(line.text()).ifPresent(warning -> warn.accept(line.place() + ": " + warning));
        // irace substitutes the placeholders before a shell splits the line, so a quoted placeholder stays one argument
        // even if it expands to several words.
        UnaryOperator<String> quoted =
                text -> text.replace("{targetRunnerArgs}", Placeholder.PARAMETERS_TEXT.toString())
                        .replace(
                                "{instance}",
                                (hasInstanceArguments ? Placeholder.INSTANCE_TEXT : Placeholder.INSTANCE).toString())
                        .replace(BOUND, (bounded || text.equals(BOUND)) ? BOUND : "");
        List<String> words =
                new ArrayList<>(line.as(text -> ShellWords.withoutOperators(IraceShell.split(text, quoted))));
        if (!bounded && words.contains(BOUND)) {
            int at = words.indexOf(BOUND);
            words.subList((at > 0 && Template.isSwitch(words.get(at - 1))) ? at - 1 : at, at + 1)
                    .clear();
        }
        if (launcher.isPresent() && !line.text().contains(RUNNER)) {
            words.add(0, RUNNER);
        }
        String runnerText = options.written(TARGET_RUNNER, runner).text();
        // The launcher runs in execDir, so a runner's file gets a full path. A runner that is not a file is passed
        // unchanged: it may be a module or a class that the launcher finds.
        String runnerArgument = !options.exists(runner)
                ? runner.toString()
                : Path.of(runnerText).isAbsolute()
                        ? runnerText
                        : Placeholder.FOLDER + "/" + runnerText.replaceFirst("^\\./", "");
        List<Node> command = new ArrayList<>(List.of(launcher.orElseGet(() -> program(TARGET_RUNNER, runner))));
        words.stream()
                .filter(word -> bounded || !word.contains(BOUND))
                .map(word -> word.replace("{configurationID}", Placeholder.CONFIGURATION_ID.toString())
                        .replace("{instanceID}", Placeholder.INSTANCE_ID.toString())
                        .replace(BOUND, Placeholder.CUTOFF.toString())
                        .replace("{targetRunnerArgs}", Placeholder.PARAMETERS.toString())
                        .replace(RUNNER, runnerArgument))
                .forEach(word -> command.add(Node.Scalar.of(word, line.place())));
        return new Node.Sequence(command, line.place());
    }

    Optional<Node> evaluator() {
        return options.path(TARGET_EVALUATOR).map(path -> {
            Node program = program(TARGET_EVALUATOR, path);
            Stream<String> arguments = Stream.of(
                            Placeholder.CONFIGURATION_ID,
                            Placeholder.INSTANCE_ID,
                            Placeholder.SEED,
                            Placeholder.INSTANCE,
                            Placeholder.CONFIGURATION_COUNT,
                            Placeholder.CONFIGURATION_IDS)
                    .map(Placeholder::toString);
            return MappingBuilder.list(
                    Stream.concat(Stream.of(program.text()), arguments).toList(), program.place());
        });
    }

    /**
     * As in irace, a bare name means a file beside the scenario if that exists, and otherwise a program on the PATH.
     */
    private Node program(IraceOption option, Path path) {
        if (options.has(option)
                && !options.exists(path)
                && options.get(option)
                        .filter(name -> !ProgramLookup.isPath(name.text()))
                        .isPresent()) {
            return options.get(option).orElseThrow();
        }
        Node written = options.written(option, path);
        return ProgramLookup.isPath(written.text()) ? written : Node.Scalar.of("./" + written.text(), written.place());
    }
}
