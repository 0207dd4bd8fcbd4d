package antrace.tuner.watch;

import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.Stored;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.report.Report;
import antrace.tuner.report.study.StudyReports;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.store.OutputFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The state of a study.
 *
 * @param tunings each arm's tunings that have begun, by their numbers
 */
record StudyState(StudyHistory study, OutputFolder folder, Map<ArmId, Map<Integer, History>> tunings)
        implements FolderState {
    @Override
    public Stored stored() {
        return study;
    }

    @Override
    public Progress progress() {
        if (finishedTunings() < plannedTunings()) {
            return Progress.ofTunings(all(), study.info().design().budget().orElseThrow(), plannedTunings());
        }
        long wanted = study.info().testSets().stream()
                .flatMapToLong(set -> study.info().arms().stream()
                        .filter(arm -> arm.runsOn(set))
                        .mapToLong(arm -> study.tested(arm.id(), set).stream()
                                        .mapToLong(ids -> Math.max(1, ids.size()))
                                        .sum()
                                * study.repetitions(arm.id())))
                .sum();
        return new Progress(
                Phase.TEST,
                (double) testRuns().count(),
                Budget.runs(Math.max(wanted, testRuns().count())));
    }

    @Override
    public long failedRuns() {
        return all().mapToLong(tuning -> new TuningState(tuning).failedRuns()).sum()
                + testRuns().filter(run -> run.outcome().lacksCost()).count();
    }

    @Override
    public String counts() {
        return finishedTunings() + " of " + Words.count(plannedTunings(), "tuning") + " over, "
                + Words.count(testRuns().count(), "test run") + " made.";
    }

    @Override
    public Report report() {
        return new StudyReports(study, folder);
    }

    /** The report, which has no results before the test. Until the end, a table of the tunings goes before it. */
    @Override
    public Page page() {
        Page report = report().page();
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
        if (tuning.best() == History.DEFAULT) {
            return "the default";
        }
        Incumbent last = tuning.incumbents().get(tuning.incumbents().size() - 1);
        return "#" + tuning.best()
                + last.gain().map(gain -> ", " + gain.phrase()).orElse("");
    }

    private Stream<History> all() {
        return tunings.values().stream().flatMap(own -> own.values().stream());
    }

    private long finishedTunings() {
        return all().filter(History::finished).count();
    }

    private long plannedTunings() {
        return study.info().arms().stream()
                .mapToLong(study.info().design()::tuningsOf)
                .sum();
    }

    private Stream<Run> testRuns() {
        return study.runs().values().stream().flatMap(List::stream);
    }
}
