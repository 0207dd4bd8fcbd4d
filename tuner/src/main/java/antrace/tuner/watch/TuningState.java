package antrace.tuner.watch;

import antrace.core.collect.Lists;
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
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    /** The test runs are taken to last as long as their configurations' training runs, or else as the average run. */
    @Override
    public OptionalDouble testAhead() {
        Progress progress = progress();
        // A deadline covers the test already.
        if (progress.phase() == Phase.TEST
                || progress.total().unit() == Budget.Unit.WALL_SECONDS
                || history.trainingSeconds() == 0) {
            return OptionalDouble.of(0);
        }
        Map<Integer, List<Run>> runs = Lists.groups(history.fullTrainingRuns(), Run::configuration);
        double round = IntStream.of(History.DEFAULT, history.best())
                .mapToDouble(id -> Lists.mean(runs.getOrDefault(id, history.runs(Phase.TRAIN)), Run::seconds))
                .sum();
        return OptionalDouble.of(
                round * Progress.ofTest(history, 1).total().amount() * progress.share() / history.trainingSeconds());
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
