package antrace.tuner.targets.command;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.tuner.execution.process.Invocation;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Failure;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Clock;
import antrace.tuner.spec.Protocol;
import antrace.tuner.targets.Artifacts;
import antrace.tuner.targets.Excerpt;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.ProgramFiles;
import antrace.tuner.targets.ProgramInstances;
import antrace.tuner.targets.RemoteTask;
import antrace.tuner.targets.Retries;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.TargetEvaluator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A target that is an external program. It is started once for each run or, under {@link Protocol#JSON_LINES}, once for each worker. */
public final class CommandTarget implements Target {
    private final Program command;
    private final Optional<Program> evaluator;
    private final ExitScorer scoring;
    private final Retries retries;
    private final ProgramInstances instances;
    private final ProgramFiles build;
    private @Nullable ProcessLauncher launcher;
    private Path folder = Path.of("");

    public CommandTarget(
            Program command,
            Optional<Program> evaluator,
            ExitScorer scoring,
            Retries retries,
            ProgramInstances instances,
            ProgramFiles build) {
        this.build = build;
        this.command = command;
        this.evaluator = evaluator;
        this.scoring = scoring;
        this.retries = retries;
        this.instances = instances;
    }

    @Override
    public Target inStudy(boolean withCurvesInSeconds) {
        return new CommandTarget(
                command, evaluator, scoring.withCurvesInSeconds(withCurvesInSeconds), retries, instances.copy(), build);
    }

    @Override
    public void prepare(Path folder) {
        launcher = new ProcessLauncher(folder);
        instances.prepare(folder);
        this.folder = folder.toAbsolutePath().normalize();
        if (command.arguments().uses(Placeholder.RUN)) {
            Workspace.removeLeftovers(runFolders());
            AtomicFiles.createFolder(runFolders());
        }
        if (isPython()) {
            PythonWorker.writeTo(this.folder);
        }
    }

    @Override
    public Outcome run(Job job) {
        instances.beforeRun(job);
        return instances.afterRun(job, execution(job).run(requireNonNull(launcher)));
    }

    @Override
    public Outcome run(Job job, Consumer<List<Excerpt>> listener) {
        instances.beforeRun(job);
        return instances.afterRun(job, execution(job).run(requireNonNull(launcher), listener));
    }

    @Override
    public Outcome remoteTaskEnded(Job job, Outcome outcome) {
        return instances.afterRun(job, outcome);
    }

    @Override
    public RemoteTask remoteTask(Job job, Artifacts artifacts) {
        instances.beforeRun(job);
        CommandRun run = execution(job);
        if (!run.workspace().sharedFiles().isEmpty()) {
            throw new InputException("on a cluster, runs on other machines could overwrite "
                    + run.workspace().sharedFiles().get(0) + ". Have each run write its result into {run}.");
        }
        Stream<Path> files = Stream.concat(
                Lists.concat(build.code(), isPython() ? List.of(PythonWorker.in(folder)) : List.of()).stream()
                        .filter(Files::isReadable),
                instances.files(job.on().instance(), command.directory()));
        return new CommandRun.Remote(
                run, command.written(), files.map(artifacts::add).distinct().toList());
    }

    @Override
    public void finish() {
        if (launcher != null) {
            launcher.killOrphans();
            new TemporaryFolder(runFolders()).closeIfEmpty();
        }
    }

    @Override
    public Optional<ProgramFiles> programFiles() {
        return Optional.of(build);
    }

    @Override
    public Set<Path> startedPrograms() {
        return launcher == null ? Set.of() : launcher.startedPrograms();
    }

    /**
     * The evaluator is called for one run after the other, since the first call often prepares what the others read.
     */
    @Override
    public Optional<TargetEvaluator> evaluator() {
        return evaluator.map(program -> runs ->
                Lists.map(runs, job -> evaluate(program.invocation(job.configuration(), values(job, runs, folder)))));
    }

    @Override
    public Map<String, String> configFiles(Configuration configuration) {
        return command.configFiles(
                configuration,
                placeholder -> List.of(
                        switch (placeholder) {
                            case SEED, INSTANCE_ID, CONFIGURATION_ID -> "1";
                            case CUTOFF -> Numbers.format(scoring.cutoff().time());
                            case FIDELITY -> Numbers.format(command.fidelity().high());
                            case RUN -> ".";
                            default -> placeholder.name();
                        }));
    }

    @Override
    public String commandLine(Configuration configuration) {
        if (isPython()) {
            return "";
        }
        String line = command.commandLine(configuration);
        return request(
                        configuration,
                        List.of(Placeholder.INSTANCE.name()),
                        new Case(1, 1),
                        scoring.cutoff().time())
                .map(request -> request.pipedTo(line))
                .orElse(line);
    }

    private TargetEvaluator.Answer evaluate(Invocation invocation) {
        ExitScorer plain = new ExitScorer(
                Goal.MINIMIZE,
                scoring.format().withoutPatterns(),
                Set.of(0),
                Set.of(),
                new ResourceLimits(Clock.WALL, scoring.resources().timeout(), Double.POSITIVE_INFINITY),
                scoring.cutoff(),
                false,
                false,
                false,
                Optional.empty());
        List<Excerpt> read = new ArrayList<>();
        Outcome outcome = new CommandRun(
                        invocation,
                        Optional.empty(),
                        Workspace.NONE,
                        Optional.empty(),
                        plain,
                        Double.POSITIVE_INFINITY,
                        Optional.empty(),
                        retries.always())
                .run(requireNonNull(launcher), read::addAll);
        outcome.failure().ifPresent(fault -> {
            throw new Failure("the evaluator failed: " + fault.text()
                    + "\nThe runs are stored. Once it works, the same command resumes.");
        });
        return new TargetEvaluator.Answer(
                outcome.status() == Status.REJECTED ? Double.POSITIVE_INFINITY : outcome.cost(),
                read.stream().anyMatch(excerpt -> excerpt.figure().equals("time"))
                        ? OptionalDouble.of(outcome.seconds())
                        : OptionalDouble.empty());
    }

    private CommandRun execution(Job job) {
        double bound = scoring.cutoff().bound(job.cap());
        Path own = Workspace.folderFor(job, runFolders());
        Function<Placeholder, List<String>> values = values(job, List.of(job), own);
        return new CommandRun(
                command.invocation(job.configuration(), values),
                request(job.configuration(), instances.words(job.on().instance()), job.on(), bound),
                new Workspace(
                        Optional.of(own).filter(unused -> command.arguments().uses(Placeholder.RUN)),
                        command.configFiles(job.configuration(), values),
                        command.resultFiles(job.configuration(), values)),
                instances.check(job.on().instance()),
                scoring,
                bound,
                job.cap(),
                retries.allowed(job));
    }

    private Optional<JsonRequest> request(Configuration configuration, List<String> instance, Case on, double bound) {
        if (scoring.format().protocol() != Protocol.JSON_LINES) {
            return Optional.empty();
        }
        Map<String, Object> values = command.types().typed(configuration.values());
        return Optional.of(JsonRequest.of(values, instance, on.seed(), bound, command.fidelity(), on.fidelity()));
    }

    private boolean isPython() {
        return command.arguments().uses(Placeholder.PYTHON_WORKER);
    }

    private Path runFolders() {
        return folder.resolve("run-folders");
    }

    private Function<Placeholder, List<String>> values(Job job, List<Job> compared, Path runFolder) {
        return placeholder -> switch (placeholder) {
            case INSTANCE -> instances.words(job.on().instance());
            case INSTANCE_ID -> List.of(instances.id(job.on().instance()));
            case SEED -> List.of(String.valueOf(job.on().seed()));
            case CUTOFF -> List.of(Numbers.format(scoring.cutoff().bound(job.cap())));
            case FIDELITY ->
                List.of(Numbers.format(command.fidelity().effort(job.on().fidelity())));
            case CONFIGURATION_ID -> List.of(String.valueOf(job.id()));
            case RUN -> List.of(runFolder.toString());
            case PYTHON_WORKER -> List.of(PythonWorker.in(folder).toString());
            case CONFIGURATION_COUNT -> List.of(String.valueOf(compared.size()));
            case CONFIGURATION_IDS -> Lists.map(compared, run -> String.valueOf(run.id()));
            case PARAMETERS, PARAMETERS_TEXT, INSTANCE_TEXT, FOLDER ->
                throw new IllegalStateException(placeholder + " is filled in before");
        };
    }
}
