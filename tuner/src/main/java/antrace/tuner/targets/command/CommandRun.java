package antrace.tuner.targets.command;

import static java.util.stream.Collectors.joining;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.execution.process.Exit;
import antrace.tuner.execution.process.Invocation;
import antrace.tuner.execution.process.NativeSupport;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.process.Request;
import antrace.tuner.output.Failure;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunFailure;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Usage;
import antrace.tuner.targets.AnswerCheck;
import antrace.tuner.targets.Artifacts;
import antrace.tuner.targets.Excerpt;
import antrace.tuner.targets.RemoteTask;
import antrace.tuner.targets.Retries;
import antrace.tuner.targets.WorkerContext;
import antrace.tuner.targets.command.reading.JsonReply;
import antrace.tuner.targets.command.reading.OutputParser;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of a program, with all its arguments filled in. {@code bound} is the run's time limit: the cutoff, or a
 * shorter one under capping. A long-lived program gets a {@code request}.
 */
record CommandRun(
        Invocation invocation,
        Optional<JsonRequest> request,
        Workspace workspace,
        Optional<AnswerCheck> check,
        ExitScorer scoring,
        double bound,
        Optional<Cap> cap,
        int retries) {
    private static final int MOST_SUSPENSIONS = 3;

    /**
     * A run of a program on another machine.
     *
     * @param local the run as it would be made on the tuner's machine
     * @param program the program as the scenario names it
     * @param files the program's code and the instance
     */
    record Remote(CommandRun local, String program, List<Artifacts.File> files) implements RemoteTask {
        @Override
        public Outcome run(WorkerContext worker) {
            Invocation given = local.invocation;
            Map<String, String> copies = new HashMap<>();
            files.stream()
                    .filter(file -> !worker.locate(file).equals(file.path()))
                    .forEach(file -> copies.put(
                            file.path().toString(), worker.locate(file).toString()));
            // Without a shared file system, the run's folder lies in a temporary one.
            Optional<Path> parent = local.workspace.folder().map(Path::getParent);
            UnaryOperator<String> inFolder = text -> parent.map(own ->
                            text.replace(own.toString(), worker.directory(own).toString()))
                    .orElse(text);
            Map<String, String> environment = new TreeMap<>(given.environment());
            environment.replaceAll((name, value) -> inFolder.apply(value));
            Path directory = local.workspace
                            .folder()
                            .filter(given.directory()::startsWith)
                            .isPresent()
                    ? Path.of(inFolder.apply(given.directory().toString()))
                    : worker.directory(given.directory());
            List<String> words = new ArrayList<>(given.words());
            words.replaceAll(word -> inFolder.apply(withLocalPaths(word, given.directory(), copies)));
            // A machine that cannot start the program is no fault of the configuration, so this ends the tuning.
            String first = (ProgramLookup.isPath(program) || Files.isExecutable(Path.of(words.get(0))))
                    ? words.get(0)
                    : program;
            String searchPath =
                    given.environment().getOrDefault("PATH", System.getenv().getOrDefault("PATH", ""));
            words.set(
                    0,
                    worker.once(
                                    List.of(first, searchPath, Path.of(first).isAbsolute() ? "" : given.directory()),
                                    Path.class,
                                    () -> ProgramLookup.find(first, given.directory(), searchPath))
                            .toString());
            return new CommandRun(
                            new Invocation(words, directory, environment),
                            local.request.map(own ->
                                    own.withInstanceWords(word -> withLocalPaths(word, given.directory(), copies))),
                            local.workspace.with(
                                    text -> inFolder.apply(withLocalPaths(text, given.directory(), copies))),
                            local.check,
                            local.scoring,
                            local.bound,
                            local.cap,
                            local.retries)
                    .run(worker.launcher());
        }

        /**
         * Replaces the paths of copied files in an argument by those of the copies. The argument may be a relative or
         * an absolute path, or may contain an absolute path, as in --input=PATH.
         */
        private static String withLocalPaths(String word, Path directory, Map<String, String> copies) {
            if (copies.isEmpty() || word.indexOf(0) >= 0) {
                return word;
            }
            String whole = copies.get(directory.resolve(word).normalize().toString());
            return whole != null
                    ? whole
                    : Pattern.compile(copies.keySet().stream()
                                    .sorted(Comparator.reverseOrder())
                                    .map(Pattern::quote)
                                    .collect(joining("|", "(?:", ")(?![\\w./-])")))
                            .matcher(word)
                            .replaceAll(path -> Matcher.quoteReplacement(copies.getOrDefault(path.group(), "")));
        }
    }

    Outcome run(ProcessLauncher launcher) {
        return run(launcher, Optional.empty());
    }

    /** Makes a run by itself, to check the program. The listener is told where each attempt's cost and time were read. */
    Outcome run(ProcessLauncher launcher, Consumer<List<Excerpt>> listener) {
        return run(launcher, Optional.of(listener));
    }

    private Outcome run(ProcessLauncher launcher, Optional<Consumer<List<Excerpt>>> listener) {
        if (scoring.resources().needsSampling()) {
            // The scenario was checked on the tuner's machine, and this may be a different machine.
            NativeSupport.unavailableReason().ifPresent(unavailableReason -> {
                throw new Failure("this machine cannot measure a run's CPU time or memory: " + unavailableReason + ".");
            });
        }
        return workspace.use(() -> Retries.upTo(retries, () -> attempt(launcher, listener)));
    }

    private Outcome attempt(ProcessLauncher launcher, Optional<Consumer<List<Excerpt>>> listener) {
        ProcessLauncher.Finished<OutputParser> run;
        try {
            run = runUntilReliable(launcher, listener.isPresent());
        } catch (ProtocolException e) {
            return Outcome.failed(new RunFailure(Words.reason(e), pasteable(), "", ""), 0);
        } catch (IOException e) {
            String reason = Words.reason(e.getCause() instanceof IOException cause ? cause : e);
            return Outcome.failed(new RunFailure("it could not be started: " + reason + ".", pasteable(), "", ""), 0);
        }
        Exit exit = run.exit();
        Outcome outcome;
        try {
            Outcome scored = scoring.score(exit, run.listener(), bound);
            outcome = check.flatMap(own -> own.fault(scored, exit.status()))
                    .map(fault -> Outcome.failed(failure(fault, run), scored.seconds())
                            .with(RunNote.WRONG_ANSWER))
                    .orElse(scored);
        } catch (InputException e) {
            outcome = Outcome.failed(failure(e.problem(), run), scoring.secondsOfFailure(exit));
        }
        List<Excerpt> excerpts = run.listener().excerpts();
        listener.ifPresent(own -> own.accept(excerpts));
        Outcome noted = outcome.with(run.listener().notes()).with(usage(exit));
        return exit.notes().contains(Exit.Note.KILLED_SILENT_PROCESSES)
                ? noted.with(RunNote.KILLED_SILENT_PROCESSES)
                : noted;
    }

    /**
     * Makes the run, and repeats it if its result is unreliable: if the cost and the time came on different streams, or
     * if the tuner was suspended meanwhile.
     */
    private ProcessLauncher.Finished<OutputParser> runUntilReliable(ProcessLauncher launcher, boolean isLast)
            throws IOException {
        ProcessLauncher.Finished<OutputParser> run = start(launcher, isLast);
        if (scoring.needsTime() && !scoring.hasEvaluator() && run.listener().isSplitOverStreams()) {
            launcher.mergeErrors();
            run = start(launcher, isLast);
        }
        for (int repeats = 0;
                repeats < MOST_SUSPENSIONS
                        && run.exit().notes().contains(Exit.Note.SUSPENDED)
                        && scoring.dependsOnWallTime(run.exit());
                repeats++) {
            run = start(launcher, isLast);
        }
        return run;
    }

    private ProcessLauncher.Finished<OutputParser> start(ProcessLauncher launcher, boolean isLast) throws IOException {
        if (request.isPresent()) {
            return launcher.ask(
                    invocation,
                    new Request(request.get().line(), JsonReply::classify, isLast),
                    scoring.limits(bound),
                    () -> scoring.parser(cap));
        }
        return launcher.run(
                invocation,
                scoring.limits(bound),
                () -> scoring.parser(cap).withFiles(workspace.results(), workspace.reset()));
    }

    private RunFailure failure(String reason, ProcessLauncher.Finished<OutputParser> run) {
        return new RunFailure(
                reason,
                pasteable(),
                run.listener().traceback().orElse(run.exit().stderr()),
                run.exit().stdout());
    }

    private String pasteable() {
        return request.map(own -> own.pipedTo(invocation.pasteable())).orElseGet(invocation::pasteable);
    }

    private static Usage usage(Exit exit) {
        DoubleUnaryOperator toMicroseconds = seconds -> Math.rint(seconds * 1e6) / 1e6;
        return new Usage(
                OptionalDouble.of(toMicroseconds.applyAsDouble(exit.usage().wallSeconds())),
                exit.usage().cpuSeconds().stream().map(toMicroseconds).findAny(),
                exit.usage().peakBytes().stream()
                        .mapToDouble(bytes -> Math.rint((double) bytes * 10 / (1 << 20)) / 10)
                        .findAny());
    }
}
