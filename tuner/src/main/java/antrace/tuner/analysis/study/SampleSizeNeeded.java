package antrace.tuner.analysis.study;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Words;
import antrace.tuner.statistics.Estimate;
import antrace.tuner.statistics.VarianceSources;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How much larger a study would have to be to decide an effect, if its estimate and its variances stayed as they are.
 *
 * @param instances how many more test instances; 0 if no number of them is enough
 * @param tunings how many more tunings of each arm; 0 if no number of them is enough
 * @param both whether both are needed. Otherwise either is enough
 */
public record SampleSizeNeeded(int instances, int tunings, boolean both) {
    private static final int MOST_INSTANCES = 10_000;
    private static final int MOST_TUNINGS = 100;
    private static final double GROWTH = 1.05;

    /** Empty if not even a study with the most instances and tunings would decide the effect. */
    static Optional<SampleSizeNeeded> toDecide(VarianceSources sources, Predicate<Estimate> isDecided) {
        Optional<SampleSizeNeeded> instances = fewest(sources, true, false, isDecided);
        Optional<SampleSizeNeeded> tunings = fewest(sources, false, true, isDecided);
        if (instances.isEmpty() && tunings.isEmpty()) {
            return fewest(sources, true, true, isDecided);
        }
        return Optional.of(new SampleSizeNeeded(
                instances.map(SampleSizeNeeded::instances).orElse(0),
                tunings.map(SampleSizeNeeded::tunings).orElse(0),
                false));
    }

    private static Optional<SampleSizeNeeded> fewest(
            VarianceSources now, boolean addsInstances, boolean addsTunings, Predicate<Estimate> isDecided) {
        // One tuning does not show how tunings vary.
        if (addsTunings && now.tuningCount() < 2) {
            return Optional.empty();
        }
        for (double factor = GROWTH; ; factor *= GROWTH) {
            int instances = addsInstances ? (int) Math.ceil(factor * now.count()) : now.count();
            int tunings = addsTunings ? (int) Math.ceil(factor * now.tuningCount()) : now.tuningCount();
            if (instances > MOST_INSTANCES || tunings > MOST_TUNINGS) {
                return Optional.empty();
            }
            if (isDecided.test(now.with(instances, tunings).estimate())) {
                return Optional.of(new SampleSizeNeeded(
                        instances - now.count(), tunings - now.tuningCount(), addsInstances && addsTunings));
            }
        }
    }

    @Override
    public String toString() {
        return Stream.of(
                        instances == 0 ? "" : Words.count(instances, "more instance"),
                        tunings == 0 ? "" : Words.count(tunings, "more tuning"))
                .filter(part -> !part.isEmpty())
                .collect(joining(both ? " and " : " or "));
    }
}
