package antrace.tuner.targets.java;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.spi.Objective;
import antrace.tuner.run.Outcome;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.targets.Artifacts;
import antrace.tuner.targets.Cutoff;
import antrace.tuner.targets.JavaCode;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.ProgramInstances;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.RemoteTask;
import antrace.tuner.targets.Retries;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.WorkerContext;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/**
 * An {@link Objective} in this JVM.
 *
 * @param objectives makes the objective for each run
 */
public record JavaTarget(
        Callable<Objective> objectives,
        TargetSpec spec,
        List<String> names,
        Retries retries,
        ProgramInstances instances,
        boolean curvesInSeconds,
        JavaCode code)
        implements Target {
    /** The objective of a tuning that is asked and told. */
    public static final Objective RUN_BY_CALLER = trial -> {
        throw new IllegalStateException("The caller makes the runs of this tuning.");
    };

    private static final int LONGEST_TRACE = 4096;

    /**
     * A call of the objective on a remote worker. The classpath there is the jars that were sent, followed by the
     * original folders, which may hold resources.
     */
    private record CallTask(
            String type,
            List<Artifacts.File> sent,
            List<Path> classpath,
            TrialPlan plan,
            List<String> instance,
            List<Artifacts.File> files,
            int retries)
            implements RemoteTask {
        @Override
        public Outcome run(WorkerContext worker) {
            ObjectiveClass loaded = worker.once(
                    List.of(type, sent),
                    ObjectiveClass.class,
                    () -> new ObjectiveClass(type, Lists.concat(Lists.map(sent, worker::locate), classpath)));
            Map<String, String> copies = files.stream()
                    .distinct()
                    .collect(Collectors.toMap(
                            file -> file.path().toString(),
                            file -> worker.locate(file).toString()));

            ClassLoader workersLoader = Thread.currentThread().getContextClassLoader();
            try {
                return Retries.upTo(
                        retries,
                        () -> attempt(
                                loaded,
                                new JobTrial(plan, instance.stream().map(word -> copies.getOrDefault(word, word)))));
            } finally {
                Thread.currentThread().setContextClassLoader(workersLoader);
            }
        }
    }

    @Override
    public Target inStudy(boolean withCurvesInSeconds) {
        return new JavaTarget(objectives, spec, names, retries, instances.copy(), withCurvesInSeconds, code);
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
        return instances.afterRun(job, Retries.upTo(retries.allowed(job), () -> attempt(objectives, trial(job))));
    }

    @Override
    public Outcome remoteTaskEnded(Job job, Outcome outcome) {
        return instances.afterRun(job, outcome);
    }

    /** The job as an objective sees it. */
    public JobTrial trial(Job job) {
        return new JobTrial(plan(job), instances.words(job.on().instance()).stream());
    }

    private TrialPlan plan(Job job) {
        return new TrialPlan(
                names,
                job.configuration().values(),
                job.on().seed(),
                spec.fidelity().effort(job.on().fidelity()),
                spec.criteria().reported(),
                ProgressScoring.of(spec.scoring()).withCurveInSeconds(curvesInSeconds),
                spec.runTime().map(unused -> Cutoff.of(spec)),
                job.cap(),
                instances.check(job.on().instance()));
    }

    @Override
    public RemoteTask remoteTask(Job job, Artifacts artifacts) {
        if (!(objectives instanceof ObjectiveClass type)) {
            return Target.super.remoteTask(job, artifacts);
        }
        instances.beforeRun(job);
        return new CallTask(
                type.name(),
                Lists.map(type.classpath, artifacts::add),
                type.classpath,
                plan(job),
                instances.words(job.on().instance()),
                instances
                        .files(job.on().instance(), Path.of("").toAbsolutePath())
                        .map(artifacts::add)
                        .toList(),
                retries.allowed(job));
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
        try {
            return trial.outcome(cost);
        } catch (InputException e) {
            return trial.failed(e.problem(), "");
        }
    }

    /** A stack trace without the tuner's own frames, so that it ends in the user's code. */
    private static String trace(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        String trace = text.toString()
                .lines()
                .filter(
                        line -> !line.matches(
                                "\\s*at (antrace\\.tuner\\.(targets\\.(java\\.JavaTarget|Retries)[.$]|execution\\.)|antrace\\.spark\\.|org\\.apache\\.spark\\.|scala\\.|java\\.base/java\\.(util\\.concurrent|lang\\.Thread)).*"))
                .collect(joining("\n"));
        return trace.substring(0, Math.min(trace.length(), LONGEST_TRACE));
    }
}
