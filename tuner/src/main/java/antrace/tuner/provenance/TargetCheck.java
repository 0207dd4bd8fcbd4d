package antrace.tuner.provenance;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Change;
import antrace.tuner.history.Launch;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.history.Results;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Run;
import antrace.tuner.run.Status;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.spec.Spec;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.targets.JavaCode;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.ProgramFiles;
import antrace.tuner.targets.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Checks whether the stored results came from the same program or Java code that the target runs now.
 *
 * @param warn is told of a change that is not certain, or that is ignored because {@code target.version} is the same
 */
public record TargetCheck(Pool workers, Consumer<String> warn) {
    /**
     * What a check has found.
     *
     * @param change the evidence of a change, in words
     */
    public record Finding(boolean isCertain, Optional<String> change) {
        public static final Finding SAME = new Finding(true, Optional.empty());
        /** The files that the tuner knows of are the same, but runs that were made again could not confirm that. */
        public static final Finding UNKNOWN = new Finding(false, Optional.empty());

        static Finding changed(String evidence) {
            return new Finding(true, Optional.of(evidence));
        }
    }

    /** Whether the target is the user's own, and so can change without any change to the scenario. */
    private static boolean appliesTo(Target target) {
        return target.programFiles().isPresent() || target.javaCode().isPresent();
    }

    /** Refuses stored runs of another program, and warns if it is unknown whether the program is the same. */
    public void refuseChange(Testbed testbed, Results stored, List<ProgramDigest> programs, OutputFolder folder) {
        enforce(
                of(testbed, stored, programs, folder),
                folder,
                stored.info().spec(),
                stored.launches(),
                change -> change);
    }

    /** Acts on a finding as {@link #refuseChange} does. {@code owner} says whose program it is. */
    public void enforce(
            Finding finding, OutputFolder folder, Spec stored, List<Launch> launches, UnaryOperator<Change> owner) {
        Store.refuseChanges(
                folder.store(),
                "the results of another program",
                finding.change.map(evidence -> Change.ofProgram(evidence, stored)).map(owner).stream()
                        .toList());
        if (finding.equals(Finding.UNKNOWN)) {
            warn.accept(owner.apply(
                            Change.of(
                                    "the results include stored runs, made since "
                                            + launches.get(0).started() + ". Runs made again"
                                            + " could not confirm that the target is unchanged. If you have changed it, pass --restart. With target.version, you decide."))
                    .description());
        }
    }

    /** Checks the stored runs of a tuning or a comparison in its output folder. */
    public Finding of(Testbed testbed, Results stored, List<ProgramDigest> programs, OutputFolder folder) {
        Function<Run, Job> job = run ->
                new Job(testbed.space().restore(stored.values(run.configuration())), run.configuration(), run.on());
        return of(testbed.target(), stored.runs(), job, stored.best(), programs, folder.path());
    }

    /** Checks the stored runs of a study's arm on one test set. */
    public Finding of(
            Arm arm, InstanceSet set, StudyHistory stored, List<ProgramDigest> programs, OutputFolder folder) {
        Arm.TestTarget own = arm.testTarget(set);
        Function<Run, Job> job =
                run -> own.job(arm.space().restore(stored.values(run.configuration())), run.configuration(), run.on());
        return of(
                own.target(),
                stored.runs(arm.info().id(), set).toList(),
                job,
                0,
                programs,
                folder.testFiles(set.name()));
    }

    private Finding of(
            Target target,
            List<Run> runs,
            Function<Run, Job> job,
            int winner,
            List<ProgramDigest> programs,
            Path folder) {
        if (!appliesTo(target) || runs.isEmpty()) {
            return Finding.SAME;
        }
        double allowance = Reruns.allowance(runs.stream().map(Run::outcome));
        List<Reruns.Stored> sample = Lists.map(
                Reruns.sample(runs, winner, allowance),
                run -> new Reruns.Stored(target, job.apply(run), run.outcome(), run.configuration() == winner));
        return check(target, programs, () -> {
            target.prepare(folder);
            return Reruns.compare(sample, allowance, workers);
        });
    }

    private Finding check(Target target, List<ProgramDigest> programs, Supplier<Reruns.Result> reruns) {
        if (target.javaCode().isEmpty()) {
            return ofCommand(target, programs, reruns);
        }
        JavaCode code = target.javaCode().get();
        Finding finding = code.isVersioned() ? Finding.SAME : finding(reruns.get());
        // The class around a lambda also changes with the budget in it, so its digest counts only where runs cannot
        // tell.
        boolean isRecompiled = programs.stream()
                .anyMatch(stored ->
                        stored.name().equals(JavaCode.NAME) && !stored.digest().equals(code.digest()));
        return (isRecompiled && !finding.isCertain)
                ? Finding.changed(
                        "the objective's class has changed, and its runs are too noisy or too long to show whether their costs have")
                : finding;
    }

    private Finding ofCommand(Target target, List<ProgramDigest> programs, Supplier<Reruns.Result> reruns) {
        ProgramFiles build = target.programFiles().orElseThrow();
        Optional<String> rebuilt = programs.stream()
                .flatMap(program -> ProgramNames.locate(build, program)
                        .filter(file -> ProgramNames.digest(file)
                                .filter(now -> !now.equals(program.digest()))
                                .isPresent())
                        .stream())
                .findFirst()
                .map(file -> "the program " + file + " has changed");
        if (build.isVersioned()) {
            rebuilt.ifPresent(
                    change -> warn.accept(change + ". The stored runs are kept, since target.version is the same."));
            return Finding.SAME;
        }
        // An evaluator's costs depend on the runs that it compares, so repeating a single run cannot reproduce them.
        if (rebuilt.isPresent() || target.evaluator().isPresent()) {
            return rebuilt.map(Finding::changed).orElse(Finding.UNKNOWN);
        }
        RunsStart start = RunsStart.now();
        Reruns.Result result = reruns.get();
        Optional<String> replaced = ProgramNames.replacement(
                build, programs, Lists.filter(target.startedPrograms(), start::isAfterWritingOf));
        return replaced.map(Finding::changed).orElseGet(() -> finding(result));
    }

    private Finding finding(Reruns.Result result) {
        Optional<Reruns.Difference> difference = result.difference();
        difference
                .filter(found -> !found.isProven())
                .ifPresent(found ->
                        warn.accept(describe(found) + ". If the program has changed, start again with --restart."));
        return difference
                .filter(Reruns.Difference::isProven)
                .map(found -> describe(found) + ": the program has changed")
                .map(Finding::changed)
                .orElse(result.repeatsCosts() ? Finding.SAME : Finding.UNKNOWN);
    }

    private static String describe(Reruns.Difference difference) {
        Job job = difference.run().job();
        Outcome now = difference.now();
        return "the run of configuration " + job.id() + " with seed " + job.on().seed() + " had the cost "
                + Numbers.format(difference.run().outcome().cost()) + ", and now has "
                + (now.status() == Status.DONE ? Numbers.format(now.cost()) : "the status " + now.status())
                + (difference.isExact() ? " each time" : " or so");
    }
}
