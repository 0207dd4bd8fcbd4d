package antrace.tuner.target.java;

import static java.util.stream.Collectors.joining;

import antrace.core.space.ParameterSpace;
import antrace.spi.Objective;
import antrace.spi.Trial;
import antrace.tuner.history.Cap;
import antrace.tuner.history.FidelityRange;
import antrace.tuner.history.Outcome;
import antrace.tuner.target.Artifacts;
import antrace.tuner.target.JavaCode;
import antrace.tuner.target.Job;
import antrace.tuner.target.ProgramInstances;
import antrace.tuner.target.RemoteTask;
import antrace.tuner.target.Retries;
import antrace.tuner.target.Target;
import antrace.tuner.target.WorkerContext;
import antrace.tuner.target.progress.ProgressScoring;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@link Objective} in this JVM.
 *
 * @param objectives makes the objective for each run
 * @param outputs the names under which each run must report a figure
 */
public record JavaTarget(
        Callable<Objective> objectives,
        ParameterSpace space,
        Retries retries,
        ProgramInstances instances,
        ProgressScoring scoring,
        List<String> outputs,
        FidelityRange fidelity,
        JavaCode code)
        implements Target {
    private static final int LONGEST_TRACE = 4096;

    /**
     * A call of the objective on a remote worker. The classpath there is the jars that were sent, followed by the
     * original folders, which may hold resources.
     */
    private record CallTask(
            String type,
            List<Artifacts.File> sent,
            List<Path> classpath,
            List<String> names,
            Map<String, Object> values,
            List<String> instance,
            List<Artifacts.File> files,
            long seed,
            double effort,
            List<String> outputs,
            int retries,
            ProgressScoring scoring,
            Optional<Cap> cap)
            implements RemoteTask {
        @Override
        public Outcome run(WorkerContext worker) {
            ObjectiveClass loaded = worker.once(
                    List.of(type, sent),
                    ObjectiveClass.class,
                    () -> new ObjectiveClass(
                            type,
                            Stream.concat(sent.stream().map(worker::locate), classpath.stream())
                                    .toList()));
            Map<String, String> copies = files.stream()
                    .distinct()
                    .collect(Collectors.toMap(
                            file -> file.path().toString(),
                            file -> worker.locate(file).toString()));
            Supplier<JobTrial> trials = () -> new JobTrial(
                    new TypedValues(names, values),
                    instance.stream()
                            .map(word -> copies.getOrDefault(word, word))
                            .collect(joining(" ")),
                    seed,
                    effort,
                    outputs,
                    scoring.recorder(cap));
            ClassLoader workersLoader = Thread.currentThread().getContextClassLoader();
            try {
                return Retries.upTo(retries, () -> attempt(loaded, trials.get()));
            } finally {
                Thread.currentThread().setContextClassLoader(workersLoader);
            }
        }
    }

    @Override
    public Target withCurvesInSeconds() {
        return new JavaTarget(
                objectives, space, retries, instances, scoring.withCurveInSeconds(), outputs, fidelity, code);
    }

    @Override
    public Optional<JavaCode> javaCode() {
        return Optional.of(code);
    }

    @Override
    public void prepare(Path folder) {
        instances.prepare(folder);
    }

    @Override
    public Outcome run(Job job) {
        instances.beforeRun(job);
        return instances.afterRun(job, Retries.upTo(retries.allowed(job), () -> attempt(objectives, newTrial(job))));
    }

    @Override
    public Outcome remoteTaskEnded(Job job, Outcome outcome) {
        return instances.afterRun(job, outcome);
    }

    /** The job as an objective sees it. */
    public Trial trial(Job job) {
        return newTrial(job);
    }

    private JobTrial newTrial(Job job) {
        return new JobTrial(
                new TypedValues(space.names(), job.configuration().values()),
                String.join(" ", instances.words(job.on().instance())),
                job.on().seed(),
                fidelity.effort(job.on().fidelity()),
                outputs,
                scoring.recorder(job.cap()));
    }

    @Override
    public RemoteTask remoteTask(Job job, Artifacts artifacts) {
        if (!(objectives instanceof ObjectiveClass type)) {
            return Target.super.remoteTask(job, artifacts);
        }
        instances.beforeRun(job);
        return new CallTask(
                type.name(),
                type.classpath.stream().map(artifacts::add).toList(),
                type.classpath,
                List.copyOf(space.names()),
                job.configuration().values(),
                instances.words(job.on().instance()),
                instances
                        .files(job.on().instance(), Path.of("").toAbsolutePath())
                        .map(artifacts::add)
                        .toList(),
                job.on().seed(),
                fidelity.effort(job.on().fidelity()),
                outputs,
                retries.allowed(job),
                scoring,
                job.cap());
    }

    private static Outcome attempt(Callable<Objective> objectives, JobTrial trial) {
        double cost;
        try {
            Objective objective = objectives.call();
            Thread.currentThread().setContextClassLoader(objective.getClass().getClassLoader());
            cost = objective.cost(trial);
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            Throwable cause = (e instanceof InvocationTargetException && e.getCause() != null) ? e.getCause() : e;
            return trial.failed("it was given " + trial + ", and threw " + cause, trace(cause));
        }
        return trial.outcome(cost);
    }

    /** A stack trace without the tuner's own frames, so that it ends in the user's code. */
    private static String trace(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        String trace = text.toString()
                .lines()
                .filter(
                        line -> !line.matches(
                                "\\s*at (antrace\\.tuner\\.(target\\.(java\\.JavaTarget|Retries)[.$]|execution\\.)|antrace\\.spark\\.|org\\.apache\\.spark\\.|scala\\.|java\\.base/java\\.(util\\.concurrent|lang\\.Thread)).*"))
                .collect(joining("\n"));
        return trace.substring(0, Math.min(trace.length(), LONGEST_TRACE));
    }
}
