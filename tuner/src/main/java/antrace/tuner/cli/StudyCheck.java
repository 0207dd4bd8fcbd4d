package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.SpaceView;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.History;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.Repetitions;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.output.Json;
import antrace.tuner.page.Columns;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.report.study.StudyJson;
import antrace.tuner.run.Case;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Study;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What {@code check} shows of a study: its arms and sets, and how long it would take. */
final class StudyCheck {
    // The typical share of a tuning's intermediate checkpoints at which the incumbent is new, and so needs test runs.
    private static final double NEW_INCUMBENT_SHARE = 0.6;

    private final Study study;
    private final StudyInfo.Design design;
    private final int workers;
    /**
     * The time of one trial run, by arm and set name. A built-in algorithm runs on the set's median-sized instance, and
     * a program on the first. Empty without trial runs.
     */
    private final Map<List<Object>, Double> secondsPerRun = new HashMap<>();

    private final PilotCheck pilot;

    /** {@code pilotSeconds} is the CPU time that the pilot may take. */
    StudyCheck(Study study, boolean tryRuns, double pilotSeconds) {
        this.study = study;
        this.design = study.info().design();
        this.workers = LocalWorkers.orAllCores(study.workers());
        for (Arm arm : tryRuns ? study.arms() : List.<Arm>of()) {
            for (InstanceSet set : study.testSets(arm)) {
                Arm.TestTarget own = arm.testTarget(set);
                double seconds = timeOneRun(
                        arm, own.target(), own.skipped(), set.members().size());
                secondsPerRun.put(List.of(arm.info().id(), set.name()), seconds);
            }
            if (arm.info().isTuned()) {
                Scenario tuning = arm.tunings().get(0);
                double seconds =
                        timeOneRun(arm, tuning.target(), 0, tuning.problem().instances());
                secondsPerRun.put(List.of(arm.info().id(), InstanceSet.TRAIN), seconds);
            }
        }
        this.pilot =
                (tryRuns && pilotSeconds > 0) ? PilotCheck.run(study, pilotSeconds, this::seconds) : PilotCheck.NONE;
    }

    static String describe(Study study) {
        StudyInfo info = study.info();
        int groups = info.groups().size();
        long named = info.arms().stream().map(ArmInfo::name).distinct().count();
        long tunings =
                study.arms().stream().mapToLong(arm -> arm.tunings().size()).sum();
        return Words.printable(info.name() + ": "
                + (named * groups == study.arms().size()
                        ? Words.count(named, "arm") + (groups > 1 ? " in each of " + groups + " groups" : "")
                        : study.arms().size() + " arms in " + groups + " groups")
                + ", on " + Words.count(info.testSets().size(), "test set")
                + (tunings > 0
                        ? ", after " + Words.count(tunings, "tuning") + " of "
                                + info.design().budget().orElseThrow()
                        : "")
                + ".");
    }

    String text() {
        String arms = Columns.of(study.arms())
                .add("arm", arm -> arm.info().id())
                .add("target", arm -> arm.info().target())
                .add("kind", arm -> arm.info().kind())
                .add("search", arm -> arm.info().search())
                .add(
                        "tuned parameters",
                        arm -> arm.info().isTuned() ? arm.space().tunable().size() : "")
                .text();
        String sets = Columns.of(study.info().testSets())
                .add("test set", InstanceSet::name)
                .add("instances", set -> set.members().size())
                .add("limit", InstanceSet::limit)
                .add("crossover", set -> set.crossover() ? "yes" : "no")
                .text();
        return describe(study) + "\n\n" + arms + "\n\n" + sets + "\n\nPlan: " + plan()
                + ", about "
                + Math.round(total(study, false)) + " test runs in all.\n"
                + seconds().stream()
                        .mapToObj(seconds -> "Estimate: " + ReportFormat.duration(seconds) + " of runs, which "
                                + Words.count(workers, "worker") + " would make in "
                                + ReportFormat.duration(seconds / workers) + ".\n")
                        .collect(joining())
                + pilot.text() + "The study is valid.\n";
    }

    private String plan() {
        Repetitions usual = design.repetitions();
        return Words.count(usual.runs(), "run") + " of each configuration on each test instance"
                + (usual.untunedRuns() == usual.runs() ? "" : " (" + usual.untunedRuns() + " for an untuned arm)")
                + (design.groups().isEmpty() ? "" : ", unless a group has its own repetitions");
    }

    Json json() {
        Function<Arm, Json> arm = own -> StudyJson.arm(own.info()).put("parameters", SpaceView.json(own.space()));
        Function<InstanceSet, Json> set = own -> new Json()
                .put("name", own.name())
                .put("instances", own.members().size())
                .put("limit", own.limit().toString());
        return new Json()
                .put("name", study.info().name())
                .put("arms", Lists.map(study.arms(), arm))
                .put("test_sets", Lists.map(study.info().testSets(), set))
                .put("test_runs", Math.round(total(study, false)))
                .put(study.info().timing().field(), seconds())
                .put(
                        "wall_seconds",
                        seconds().stream().map(seconds -> seconds / workers).findAny())
                .put("detectable", pilot.json())
                .put("warnings", study.warnings());
    }

    private OptionalDouble seconds() {
        return secondsPerRun.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(seconds(study));
    }

    /** The CPU time of the study or of its pilot. */
    private double seconds(Study planned) {
        double seconds = total(planned, true);
        for (Arm arm : planned.arms()) {
            seconds += Lists.sum(
                    arm.tunings(),
                    tuning -> CheckCommand.seconds(tuning.budget(), secondsPerRun(arm, InstanceSet.TRAIN), workers));
        }
        return seconds;
    }

    /** The number of test runs or, if {@code timed}, their CPU time. */
    private double total(Study planned, boolean timed) {
        return Lists.sum(
                planned.arms(),
                arm -> Lists.sum(
                        planned.testSets(arm),
                        set -> testRuns(arm, set) * (timed ? secondsPerRun(arm, set.name()) : 1)));
    }

    private double secondsPerRun(Arm arm, String set) {
        return secondsPerRun.getOrDefault(List.of(arm.info().id(), set), 0.0);
    }

    private double testRuns(Arm arm, InstanceSet set) {
        int tunings = arm.tunings().size();
        double configurations = tunings == 0
                ? 1
                : set.crossover()
                        ? 1
                                + tunings
                                        * (1
                                                + NEW_INCUMBENT_SHARE
                                                        * (study.checkpoints().size() - 2))
                        : tunings;
        return configurations * set.members().size() * design.runsOf(arm.info());
    }

    private static double timeOneRun(Arm arm, Target target, int skipped, int count) {
        int instance = skipped + 1;
        if (target instanceof AlgorithmTarget builtIn) {
            if (builtIn.fixedSeconds().isPresent()) {
                return builtIn.fixedSeconds().getAsDouble();
            }
            instance = builtIn.bySize(skipped + 1, skipped + count).get(count / 2);
            builtIn.warmUp(arm.defaultConfiguration(), instance);
        }
        return CheckRun.of(
                        target,
                        new Job(arm.defaultConfiguration(), History.DEFAULT, new Case(instance, 1)),
                        "the trial run of " + arm.info().id())
                .outcome()
                .seconds();
    }
}
