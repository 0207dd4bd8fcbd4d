package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.run.Phase;
import antrace.tuner.statistics.Isotonic;
import java.util.List;

/**
 * How far the best configuration so far was behind the winner during a finished tuning.
 *
 * @param leads in the order of their runs
 */
public record Convergence(List<Lead> leads, long runs) {

    /**
     * A configuration that was the best from {@code since} to {@code until} runs.
     *
     * @param excess as {@link Excesses} has it
     * @param fitted the level of the nearest line that never rises and never passes the winner, since single estimates do both by luck alone
     */
    public record Lead(int configuration, long since, long until, double excess, double fitted) {}

    public static Convergence of(History history, Excesses excesses) {
        long runs = history.runs(Phase.TRAIN).size();
        List<Incumbent> known =
                Lists.filter(history.incumbents(), one -> !Double.isNaN(excesses.of(one.configuration())));
        double[] own = Lists.doubles(known, one -> excesses.of(one.configuration()));
        double[] fitted = Isotonic.falling(own, Lists.doubles(known, one -> excesses.weight(one.configuration())));
        return new Convergence(
                Lists.generate(
                        own.length,
                        i -> new Lead(
                                known.get(i).configuration(),
                                known.get(i).afterRuns(),
                                i + 1 < own.length ? known.get(i + 1).afterRuns() : runs,
                                own[i],
                                i + 1 < own.length ? Math.max(0, fitted[i]) : 0)),
                runs);
    }

    /** The line's mean between these numbers of runs. */
    double between(long from, long to) {
        return Lists.sum(
                        leads,
                        lead -> lead.fitted
                                * (double) Math.max(0, Math.min(lead.until, to) - Math.max(lead.since, from)))
                / (double) Math.max(1, to - from);
    }
}
