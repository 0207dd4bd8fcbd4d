package antrace.tuner.watch;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.Contestant;
import antrace.tuner.history.History;
import antrace.tuner.history.Stored;
import antrace.tuner.report.ComparisonReport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The state of {@code tuner test}, or of a scenario's repetitions. */
record ComparisonState(ComparisonReport report) implements FolderState {
    @Override
    public Stored stored() {
        return report.history();
    }

    @Override
    public Progress progress() {
        ComparisonHistory history = report.history();
        Optional<History> first = report.tunings().first();
        if (history.runs().isEmpty() && first.isPresent()) {
            return Progress.ofTunings(
                    tunings(), first.get().budget(), history.info().repetitions());
        }
        List<Integer> members = Lists.flatMap(history.contestants(), Contestant::members);
        return Progress.ofTest(history, Lists.distinct(members).size());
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
