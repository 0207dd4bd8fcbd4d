package antrace.tuner.provenance;

import antrace.core.text.Numbers;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.history.Run;
import antrace.tuner.history.Status;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.history.TestRun;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.target.JavaCode;
import antrace.tuner.target.Job;
import antrace.tuner.target.ProgramFiles;
import antrace.tuner.target.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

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
    public static boolean appliesTo(Target target) {
        return target.programFiles().isPresent() || target.javaCode().isPresent();
    }

    /** What to tell the user when the finding is {@link Finding#UNKNOWN}. */
    public static String doubt(List<Launch> launches) {
        return "the results include stored runs, made since " + launches.get(0).started()
                + ". Runs made again"
                + " could not confirm that the target is unchanged. If you have changed it, pass --restart. With target.version, you decide.";
    }

    /**
     * Checks a tuning's stored runs.
     *
     * @param folder the tuning's output folder
     */
    public Finding of(Scenario scenario, History stored, List<ProgramDigest> programs, OutputFolder folder) {
        Target target = scenario.target();
        if (!appliesTo(target) || stored.runs().isEmpty()) {
            return Finding.SAME;
        }
        double allowance = Reruns.allowance(stored.runs().stream().map(Run::outcome));
        List<Reruns.Stored> sample =
                Reruns.sample(stored.runs(), Run::outcome, Run::configuration, stored.best(), allowance).stream()
                        .map(run -> new Reruns.Stored(
                                target,
                                new Job(
                                        scenario.problem().space().restore(stored.values(run.configuration())),
                                        run.configuration(),
                                        run.on()),
                                run.outcome(),
                                run.configuration() == stored.best()))
                        .toList();
        return check(target, programs, () -> {
            target.prepare(folder.path());
            return Reruns.compare(sample, allowance, workers);
        });
    }

    /** Checks the stored runs of a study's arm on one test set. */
    public Finding of(
            Arm arm, InstanceSet set, StudyHistory stored, List<ProgramDigest> programs, OutputFolder folder) {
        Arm.TestTarget testTarget = arm.testTarget(set);
        List<TestRun> runs = stored.runs(arm.info().id(), set).toList();
        if (!appliesTo(testTarget.target()) || runs.isEmpty()) {
            return Finding.SAME;
        }
        double allowance = Reruns.allowance(runs.stream().map(TestRun::outcome));
        List<Reruns.Stored> sample =
                Reruns.sample(runs, TestRun::outcome, run -> run.key().configuration(), 0, allowance).stream()
                        .map(run -> new Reruns.Stored(
                                testTarget.target(),
                                testTarget.job(
                                        arm.space()
                                                .restore(stored.values(run.key().configuration())),
                                        run.key().configuration(),
                                        run.key().instance(),
                                        run.seed()),
                                run.outcome(),
                                false))
                        .toList();
        return check(testTarget.target(), programs, () -> {
            testTarget.target().prepare(folder.testFiles(set.name()));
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
                build,
                programs,
                target.startedPrograms().stream()
                        .filter(start::isAfterWritingOf)
                        .toList());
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
                .map(found -> describe(found) + ": the program has changed"
                        + ((found.run().outcome().lacksUsage() && !found.now().lacksUsage())
                                ? ", or an earlier AntRace misread its output"
                                : ""))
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
