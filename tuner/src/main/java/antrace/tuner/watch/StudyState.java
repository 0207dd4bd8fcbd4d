package antrace.tuner.watch;

import antrace.core.text.Words;
import antrace.tuner.history.ArmId;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Budget;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Phase;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.report.study.StudyReports;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The state of a study.
 *
 * @param tunings each arm's tunings that have begun, by their numbers
 */
record StudyState(StudyHistory study, Map<ArmId, Map<Integer, History>> tunings) implements FolderState {
    @Override
    public String name() {
        return study.definition().name();
    }

    @Override
    public boolean isFinished() {
        return study.finished();
    }

    @Override
    public List<Launch> launches() {
        return study.launches();
    }

    @Override
    public Progress progress() {
        if (finishedTunings() < plannedTunings()) {
            Budget each = study.definition().design().budget().orElseThrow();
            return new Progress(
                    Phase.TRAIN,
                    all().mapToDouble(tuning -> tuning.spending().in(each.unit()))
                            .sum(),
                    Budget.of(each.unit(), each.amount() * (double) plannedTunings()));
        }
        long wanted = study.definition().testSets().stream()
                .flatMapToLong(set -> study.definition().arms().stream()
                        .filter(arm -> arm.runsOn(set))
                        .mapToLong(arm ->
                                (long) Math.max(1, study.tested(arm.id(), set).size())
                                        * set.members().size()
                                        * study.repetitions(arm.id())))
                .sum();
        return new Progress(
                Phase.TEST,
                study.runs().size(),
                Budget.runs(Math.max(wanted, study.runs().size())));
    }

    @Override
    public long failedRuns() {
        return all().mapToLong(tuning -> new TuningState(tuning).failedRuns()).sum()
                + study.runs().values().stream()
                        .filter(run -> run.outcome().lacksCost())
                        .count();
    }

    @Override
    public String counts() {
        return finishedTunings() + " of " + Words.count(plannedTunings(), "tuning") + " over, "
                + Words.count(study.runs().size(), "test run") + " made.";
    }

    @Override
    public String text() {
        return new StudyReports(study).text();
    }

    /** The report, which has no results before the test. Until the end, a table of the tunings goes before it. */
    @Override
    public Page page() {
        Page report = new StudyReports(study).page();
        List<List<String>> rows = new ArrayList<>();
        tunings.forEach((arm, own) -> own.forEach((number, tuning) -> rows.add(List.of(
                arm.toString(),
                String.valueOf(number),
                tuning.finished()
                        ? "all"
                        : Math.round(100 * new TuningState(tuning).progress().share()) + "%",
                bestSoFar(tuning),
                String.valueOf(new TuningState(tuning).failedRuns())))));
        return (study.finished() || rows.isEmpty())
                ? report
                : report.withFirst(List.of(new Table(
                        "tunings",
                        "Tunings so far",
                        "The gains are those in training, and so optimistic.",
                        List.of("arm", "tuning", "budget spent", "best so far", "failed runs"),
                        rows)));
    }

    private static String bestSoFar(History tuning) {
        return tuning.best() == History.DEFAULT
                ? "the default"
                : "#" + tuning.best()
                        + tuning.incumbents()
                                .get(tuning.incumbents().size() - 1)
                                .gain()
                                .map(gain -> ", " + gain.phrase())
                                .orElse("");
    }

    private Stream<History> all() {
        return tunings.values().stream().flatMap(own -> own.values().stream());
    }

    private long finishedTunings() {
        return all().filter(History::finished).count();
    }

    private long plannedTunings() {
        return study.definition().arms().stream().filter(ArmInfo::isTuned).count()
                * study.definition().design().tunings();
    }
}
