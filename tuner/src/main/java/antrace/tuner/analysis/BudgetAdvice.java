package antrace.tuner.analysis;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Phase;
import java.util.Optional;
import java.util.Set;

/**
 * Whether more budget would help a finished tuning. A search's distance from the optimum falls about in inverse proportion to
 * its runs. Tripling the budget then gains a third of what the last tripling has gained.
 */
public record BudgetAdvice(Outlook outlook, String sentence) {

    private static final int FEWEST_RUNS_FOR_A_PARAMETER = 10;
    private static final int ADVISED_RUNS_FOR_A_PARAMETER = 50;
    // A further gain below this share of the gain so far is not worth three times the budget.
    private static final double WORTHWHILE_SHARE = 0.1;
    private static final String GOES_ON = " The same command with a larger budget goes on from here.";

    public enum Outlook {
        /** The runs are too few for the space to judge by. */
        SMALL_BUDGET,
        /** The search has found nothing that is shown to beat the default. */
        NO_GAIN,
        IMPROVING,
        CONVERGED
    }

    /** Empty unless the budget has ended the search. A trade-off or a portfolio has no one cost to follow, so only a small budget is remarked on. */
    public static Optional<BudgetAdvice> of(History history, TrainingSummary training) {
        if (history.stoppedBy()
                .filter(Set.of(StopReason.RUNS, StopReason.SECONDS, StopReason.WALL_SECONDS)::contains)
                .isEmpty()) {
            return Optional.empty();
        }
        int runs = history.runs(Phase.TRAIN).size();
        int parameters = history.info().parameters().size();
        if (runs < FEWEST_RUNS_FOR_A_PARAMETER * parameters) {
            return Optional.of(new BudgetAdvice(
                    Outlook.SMALL_BUDGET,
                    "More budget would probably help: " + Words.count(runs, "run") + " is little for "
                            + Words.count(parameters, "parameter") + ". Raise it to "
                            + ADVISED_RUNS_FOR_A_PARAMETER * parameters + " runs, or fix some parameters." + GOES_ON));
        }
        if (history.info().criteria().isTradeOff() || history.portfolio().isPresent()) {
            return Optional.empty();
        }
        return hasGain(history, training)
                ? extrapolated(history, training.excesses())
                : Optional.of(new BudgetAdvice(
                        Outlook.NO_GAIN,
                        "There is no sign that more budget would help: " + Words.count(runs, "run")
                                + " found nothing that is shown to beat the default."));
    }

    /** A test that cannot tell, such as one on few instances, leaves the question to the training runs. */
    private static boolean hasGain(History history, TrainingSummary training) {
        return switch (TestResult.of(history).map(TestResult::verdict).orElse(TestResult.Verdict.UNCLEAR)) {
            case BETTER -> true;
            case WORSE, SAME -> false;
            case UNCLEAR ->
                training.excesses().showGain() || training.excesses().weight(History.DEFAULT) == 0;
        };
    }

    /** Empty if the runs compare no earlier best configuration with the winner. */
    private static Optional<BudgetAdvice> extrapolated(History history, Excesses excesses) {
        Convergence convergence = Convergence.of(history, excesses);
        double whole = convergence.leads().stream()
                .mapToDouble(Convergence.Lead::fitted)
                .max()
                .orElse(0);
        // One incumbent's estimate is noisy, so those around a third of the runs stand for it together.
        double recent = convergence.between(0.25, 0.5);
        String evidence = "after a third of the runs, the best so far was "
                + (recent > 0
                        ? "about " + Numbers.format(excesses.percent(recent), 2)
                                + "% worse than the winner, so three times the budget may gain another "
                                + Numbers.format(excesses.percent(recent / 3), 1) + "%."
                        : "already as good as the winner.");
        return Optional.of(
                        recent / 3 >= WORTHWHILE_SHARE * whole
                                ? new BudgetAdvice(
                                        Outlook.IMPROVING, "More budget would probably help: " + evidence + GOES_ON)
                                : new BudgetAdvice(
                                        Outlook.CONVERGED, "More budget would probably add little: " + evidence))
                .filter(advice -> whole > 0);
    }
}
