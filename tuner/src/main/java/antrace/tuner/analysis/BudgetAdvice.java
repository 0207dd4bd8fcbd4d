package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Phase;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * Whether more budget would help a finished tuning. A search's distance from the optimum falls about in inverse proportion to
 * its runs. Tripling the budget then gains a third of what the last tripling has gained.
 */
public record BudgetAdvice(Outlook outlook, String sentence) {

    private static final int FEWEST_RUNS_FOR_A_PARAMETER = 10;
    // To have found nothing says less than a gain that has levelled off.
    private static final int FEWEST_TO_FIND_NOTHING = 25;
    private static final int ADVISED_RUNS_FOR_A_PARAMETER = 50;
    // A further gain is not worth three times the budget if it is below both this share of the gain so far and this
    // percentage of the cost.
    private static final double WORTHWHILE_SHARE = 0.1;
    private static final double WORTHWHILE_PERCENT = 5;
    private static final String GOES_ON = " The same command with a larger budget goes on from here.";

    public enum Outlook {
        /** The runs are too few for the space to judge by. */
        SMALL_BUDGET,
        /** The search has found nothing that is shown to beat the default. */
        NO_GAIN,
        /** The default led until too late for a trend to show. */
        LATE_GAIN,
        IMPROVING,
        CONVERGED
    }

    /** Empty unless the budget has ended a search that had more to find. A trade-off or a portfolio has no one cost to follow, so only a small budget is remarked on. */
    public static Optional<BudgetAdvice> of(History history, TrainingSummary training) {
        if (history.stoppedBy()
                        .filter(Set.of(StopReason.RUNS, StopReason.SECONDS, StopReason.WALL_SECONDS)::contains)
                        .isEmpty()
                || training.excesses().isAtZero()
                || training.all().size() >= spaceSize(history)) {
            return Optional.empty();
        }
        long runs = Math.max(1, Math.round(history.trainingWorth()));
        int parameters = history.info().parameters().size();
        boolean followsOneCost =
                !history.info().criteria().isTradeOff() && history.portfolio().isEmpty();
        boolean foundNothing = followsOneCost && !hasGain(history, training);
        if (runs < (long) (foundNothing ? FEWEST_TO_FIND_NOTHING : FEWEST_RUNS_FOR_A_PARAMETER) * parameters) {
            return Optional.of(new BudgetAdvice(
                    Outlook.SMALL_BUDGET,
                    "More budget may help: " + Words.count(runs, "run") + " is little for "
                            + Words.count(parameters, "parameter") + ". Make it about "
                            + (long) ADVISED_RUNS_FOR_A_PARAMETER * parameters / runs
                            + " times as large, or fix some parameters." + GOES_ON));
        }
        if (!followsOneCost) {
            return Optional.empty();
        }
        return !foundNothing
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

    /** At most this many configurations exist. */
    private static double spaceSize(History history) {
        return history.info().parameters().stream()
                .mapToDouble(p -> !p.isNumber()
                        ? p.labels().size()
                        : p.kind().equals("integer") ? p.high() - p.low() + 1 : Double.POSITIVE_INFINITY)
                .reduce(1, (a, b) -> a * b);
    }

    /** Empty if the runs compare no earlier best configuration with the winner. */
    private static Optional<BudgetAdvice> extrapolated(History history, Excesses excesses) {
        Convergence convergence = Convergence.of(history, excesses);
        double whole = convergence.leads().stream()
                .mapToDouble(Convergence.Lead::fitted)
                .max()
                .orElse(0);
        long half = runsWithin(history, 0.5);
        long first = history.incumbents().stream()
                .filter(one -> one.configuration() != History.DEFAULT)
                .mapToLong(Incumbent::afterRuns)
                .min()
                .orElse(half);
        if (first >= half) {
            return Optional.of(new BudgetAdvice(
                    Outlook.LATE_GAIN,
                    "More budget may help: the default led for " + first + " of " + convergence.runs()
                            + " runs, too long to show how fast the search gains." + GOES_ON));
        }
        if (whole == 0) {
            return Optional.empty();
        }
        // One incumbent's estimate is noisy, so those around a third of the budget stand for it together.
        double recent = convergence.between(Math.max(first, runsWithin(history, 0.25)), half);
        double further = -excesses.percent(-recent / 3);
        String evidence = "after a third of this budget, the best so far was "
                + (recent > 0
                        ? "about " + Numbers.format(excesses.percent(recent), 2) + "% worse than the winner"
                        : "already as good as the winner");
        return Optional.of(
                (recent / 3 >= WORTHWHILE_SHARE * whole || further >= WORTHWHILE_PERCENT)
                        ? new BudgetAdvice(
                                Outlook.IMPROVING, "More budget would probably help: " + evidence + "." + GOES_ON)
                        : new BudgetAdvice(
                                Outlook.CONVERGED,
                                "More budget would probably add little: " + evidence
                                        + (recent > 0
                                                ? ", so three times as much may gain another "
                                                        + Numbers.format(further, 1) + "%."
                                                : ".")));
    }

    /** How many of the training runs, short ones among them, make up this share of their worth. */
    private static long runsWithin(History history, double share) {
        double[] spent =
                Lists.doubles(history.runs(Phase.TRAIN), run -> run.on().fidelity());
        Arrays.parallelPrefix(spent, Double::sum);
        return Arrays.stream(spent)
                .filter(worth -> worth <= share * spent[spent.length - 1])
                .count();
    }
}
