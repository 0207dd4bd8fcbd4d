package antrace.tuner.watch;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Definition;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.page.Page;
import antrace.tuner.report.Reports;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The state of a tuning, or of a comparison by {@code tuner test}. */
record TuningState(History history) implements FolderState {
    @Override
    public String name() {
        return history.definition().name();
    }

    @Override
    public boolean isFinished() {
        return history.finished();
    }

    @Override
    public List<Launch> launches() {
        return history.launches();
    }

    @Override
    public Progress progress() {
        List<Run> runs = history.runs(Phase.TEST);
        Budget.Unit nearest = history.budget().nearest(history.spending());
        Definition definition = history.definition();
        if (!history.searchHasEnded() || definition.instances(Phase.TEST).isEmpty()) {
            return new Progress(
                    Phase.TRAIN,
                    history.spending().in(nearest),
                    Budget.of(nearest, history.budget().limit(nearest)));
        }
        // The configurations take turns on each case, so all that are tested have a run soon after the start.
        Set<Integer> tested = runs.stream().map(Run::configuration).collect(Collectors.toCollection(HashSet::new));
        tested.addAll(
                definition.isComparison() ? definition.compared().keySet() : List.of(History.DEFAULT, history.best()));
        return new Progress(
                Phase.TEST,
                runs.size(),
                Budget.runs(tested.size()
                        * Long.parseLong(definition.setting(Definition.REPETITIONS))
                        * definition.heldOut().size()));
    }

    @Override
    public long failedRuns() {
        return history.runs().stream().filter(run -> run.outcome().lacksCost()).count();
    }

    @Override
    public String counts() {
        Budget.Unit nearest = history.budget().nearest(history.spending());
        return (history.definition().isComparison()
                        ? ""
                        : Numbers.format(history.spending().in(nearest), 3) + " of "
                                + nearest.of(history.budget().limit(nearest)) + " spent, "
                                + Words.count(history.races().size(), "race") + " over, ")
                + Words.count(history.runs(Phase.TEST).size(), "test run") + " made.";
    }

    @Override
    public String text() {
        return Reports.text(history);
    }

    @Override
    public Page page() {
        return Reports.page(history, Optional.empty());
    }
}
