package antrace.tuner.tuning;

import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.report.RaceTable;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Spending;
import antrace.tuner.spec.Strategy;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Tells a {@link ProgressListener} how far a tuning has come, and what it has found. */
final class TuningProgress {
    // With several limits, the display changes to another only once that is clearly nearer, so that it does not
    // flicker.
    private static final double CLEARLY_NEARER = 0.02;

    private final Scenario scenario;
    private final Budget budget;
    private final ProgressListener listener;
    private final IncumbentLines lines;
    private final DoubleSupplier clock;
    private Budget.Unit shownUnit;

    /** True until a resume has its first new result. Replayed races and incumbents are not printed again. */
    private boolean replaying;

    /** How many full runs the training runs are worth. */
    private double trainingRuns;

    private double trainingSeconds;
    private boolean hasWarnedOfDeadline;

    TuningProgress(Scenario scenario, Optional<History> earlier, DoubleSupplier clock, ProgressListener listener) {
        this.scenario = scenario;
        this.budget = scenario.budget();
        this.listener = listener;
        this.lines =
                new IncumbentLines(scenario.info(), scenario.problem().initial().get(0), listener);
        this.clock = clock;
        this.shownUnit = budget.unit();
        this.trainingRuns = earlier.map(History::trainingWorth).orElse(0.0);
        this.trainingSeconds = earlier.map(History::trainingSeconds).orElse(0.0);
        this.replaying = trainingRuns > 0;
        earlier.ifPresent(this::announceResume);
        showTraining(0);
    }

    /** Only the classic search's races are shown: its tables are those that irace's users know. The report has the others. */
    void raceEnded(RaceRecord race) {
        if (!replaying && scenario.strategy() == Strategy.CLASSIC) {
            listener.note("\n" + new RaceTable(race).text() + "\n");
        }
    }

    void incumbentIs(Incumbent incumbent, Configuration configuration) {
        lines.changed(incumbent, configuration);
    }

    /** {@code chargedSeconds} can exceed the runs' own, since the session also charges the times that an evaluator has reported. */
    void trained(Run run, double chargedSeconds) {
        replaying = false;
        trainingSeconds += run.seconds();
        trainingRuns += run.on().fidelity();
        lines.showIfDue(showTraining(chargedSeconds));
    }

    /** Ends the search's lines, and returns the listener for the test. */
    ProgressListener ofTest() {
        if (!replaying) {
            lines.show();
        }
        return listener;
    }

    void tested() {
        if (!hasWarnedOfDeadline && clock.getAsDouble() > budget.limit(Budget.Unit.WALL_SECONDS)) {
            hasWarnedOfDeadline = true;
            listener.warn(
                    "the test ends after the deadline. It gets at most half of the time, planned at the pace of the training runs. Allow more time, or test with fewer runs.");
        }
    }

    /** Shows the limit that is nearest, and returns the share of it that is spent. */
    private double showTraining(double chargedSeconds) {
        Spending spent = spending(chargedSeconds);
        Budget.Unit nearest = budget.nearest(spent);
        if (budget.share(nearest, spent) > budget.share(shownUnit, spent) + CLEARLY_NEARER) {
            shownUnit = nearest;
        }
        listener.advanced(Phase.TRAIN, spent.in(shownUnit), Budget.of(shownUnit, budget.limit(shownUnit)));
        return budget.share(shownUnit, spent);
    }

    private Spending spending(double chargedSeconds) {
        return new Spending(trainingRuns, Math.max(chargedSeconds, trainingSeconds), clock.getAsDouble());
    }

    private void announceResume(History history) {
        listener.note("Resuming with " + Words.count(history.runs().size(), "stored run") + ".");
        if (!budget.equals(history.budget())) {
            Spending spent = spending(0);
            Budget.Unit nearest = budget.nearest(spent);
            listener.note("The budget changes from " + history.budget()
                    + history.budget().stop().clause() + " to " + budget
                    + budget.stop().clause() + "."
                    + (spent.in(nearest) > budget.limit(nearest) + Budget.ROUNDING
                            ? " More than that is already spent, so no training run is added."
                            : ""));
        }
    }
}
