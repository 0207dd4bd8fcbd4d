package antrace.tuner.report;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.history.History;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Timing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The median CPU seconds of the winner's and the default's runs. A limit of tours or iterations does not charge for time, so
 * a winner may have bought its lead with slower tours.
 *
 * @param ratio the median, over the cases that both have run, of the winner's time divided by the default's
 */
record WinnerTime(double best, double byDefault, double ratio) {
    /** Empty unless the runs are limited by work alone, and their time is no objective or measure. Test runs are preferred, since the first training runs include the JIT's time. */
    static Optional<WinnerTime> of(History history) {
        if (history.best() == History.DEFAULT
                || history.info().criteria().usesTime()
                || history.info()
                        .target()
                        .algorithm()
                        .filter(own -> !own.limit().bounds().containsKey("seconds"))
                        .isEmpty()) {
            return Optional.empty();
        }
        return of(history.runs(Phase.TEST), history.best()).or(() -> of(history.fullTrainingRuns(), history.best()));
    }

    private static Optional<WinnerTime> of(List<Run> runs, int winner) {
        Map<Case, Double> best = seconds(runs, winner);
        Map<Case, Double> byDefault = seconds(runs, History.DEFAULT);
        List<Case> shared = Lists.filter(best.keySet(), byDefault::containsKey);
        ToDoubleFunction<ToDoubleFunction<Case>> median =
                figure -> StatUtils.percentile(Lists.doubles(shared, figure), 50);
        ToDoubleFunction<Case> own = on -> requireNonNull(best.get(on));
        ToDoubleFunction<Case> other = on -> requireNonNull(byDefault.get(on));
        return shared.isEmpty()
                ? Optional.empty()
                : Optional.of(new WinnerTime(
                        median.applyAsDouble(own),
                        median.applyAsDouble(other),
                        median.applyAsDouble(on -> own.applyAsDouble(on) / other.applyAsDouble(on))));
    }

    private static Map<Case, Double> seconds(List<Run> runs, int configuration) {
        Map<Case, Double> seconds = new HashMap<>();
        Lists.filter(
                        runs,
                        run -> run.configuration() == configuration && run.status() == Status.DONE && run.seconds() > 0)
                .forEach(run -> seconds.put(run.on(), run.seconds()));
        return seconds;
    }

    String sentence() {
        return "Median CPU time of a run: winner " + ReportFormat.seconds(best) + ", default "
                + ReportFormat.seconds(byDefault) + "."
                + (ratio > Timing.SAME_TIME
                        ? " The winner takes " + Numbers.format(ratio, 2)
                                + " times as long, which only a limit in seconds would count."
                        : "");
    }
}
