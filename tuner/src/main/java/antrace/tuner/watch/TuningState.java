package antrace.tuner.watch;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Stored;
import antrace.tuner.report.Report;
import antrace.tuner.report.TuningReport;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The state of a tuning. */
record TuningState(History history) implements FolderState {
    @Override
    public Stored stored() {
        return history;
    }

    @Override
    public Progress progress() {
        List<Run> runs = history.runs(Phase.TEST);
        Budget.Unit nearest = history.budget().nearest(history.spending());
        ScenarioInfo info = history.info();
        if (!history.searchHasEnded() || info.instances(Phase.TEST).isEmpty()) {
            return new Progress(
                    Phase.TRAIN,
                    history.spending().in(nearest),
                    Budget.of(nearest, history.budget().limit(nearest)));
        }
        // The configurations take turns on each case, so all that are tested have a run soon after the start.
        Set<Integer> tested = runs.stream().map(Run::configuration).collect(Collectors.toCollection(HashSet::new));
        tested.addAll(List.of(History.DEFAULT, history.best()));
        return Progress.ofTest(history, tested.size());
    }

    @Override
    public long failedRuns() {
        return history.runs().stream().filter(run -> run.outcome().lacksCost()).count();
    }

    @Override
    public String counts() {
        Budget.Unit nearest = history.budget().nearest(history.spending());
        return Numbers.format(history.spending().in(nearest), 3) + " of "
                + nearest.of(history.budget().limit(nearest)) + " spent, "
                + Words.count(history.races().size(), "race") + " over, "
                + Words.count(history.runs(Phase.TEST).size(), "test run") + " made.";
    }

    @Override
    public Report report() {
        return new TuningReport(history, Optional.empty());
    }
}
