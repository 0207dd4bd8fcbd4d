package antrace.tuner.watch;

import antrace.core.text.Words;
import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.report.ComparisonReport;
import java.util.List;
import java.util.stream.Stream;

/** The state of {@code tuner test}, or of a scenario's repetitions. */
record ComparisonState(ComparisonReport report) implements FolderState {
    @Override
    public String name() {
        return report.history().info().name();
    }

    @Override
    public boolean isFinished() {
        return report.history().finished();
    }

    @Override
    public List<Launch> launches() {
        return report.history().launches();
    }

    @Override
    public Progress progress() {
        ComparisonHistory history = report.history();
        return (history.runs().isEmpty() && report.tunings().first().isPresent())
                ? Progress.ofTunings(
                        tunings(),
                        report.tunings().first().orElseThrow().budget(),
                        history.info().repetitions())
                : Progress.ofTest(
                        history,
                        history.contestants().stream()
                                .flatMap(one -> one.members().stream())
                                .distinct()
                                .count());
    }

    @Override
    public long failedRuns() {
        return Stream.concat(tunings(), Stream.of(report.history()))
                .flatMap(results -> results.runs().stream())
                .filter(run -> run.outcome().lacksCost())
                .count();
    }

    @Override
    public String counts() {
        int planned = report.history().info().repetitions();
        return (planned > 1 ? tunings().filter(History::finished).count() + " of " + planned + " tunings over, " : "")
                + Words.count(report.history().runs().size(), "test run") + " made.";
    }

    private Stream<History> tunings() {
        return report.tunings().byNumber().values().stream();
    }
}
