package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.selection.Likeness;
import antrace.tuner.selection.Strata;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The training instances on which a portfolio works. Of very many, a sample stands for all. */
final class InstanceSample {
    private static final int MOST_INSTANCES = 1000;
    private static final int NEIGHBOURS = 3;

    private final RunHistory history;
    private final List<Integer> drawn;
    private final Likeness likeness;
    private final List<Integer> instances;
    private final List<String> families;

    InstanceSample(SearchContext context, Rng rng) {
        SearchProblem problem = context.problem();
        List<Integer> all = rng.shuffled(Lists.generate(problem.instances(), i -> i + 1));
        this.history = context.history();
        this.drawn = Strata.interleaved(
                        Lists.groups(all, i -> problem.traitsOf(i).family()).values())
                .stream()
                .limit(MOST_INSTANCES)
                .toList();
        this.families = Lists.distinct(Lists.map(drawn, i -> problem.traitsOf(i).family()));
        this.likeness = new Likeness(Lists.map(drawn, problem::traitsOf));
        this.instances = problem.traitsOf(1).names().isEmpty() ? drawn : Lists.map(likeness.spread(rng), drawn::get);
    }

    /** In a random order whose beginnings have every kind of instance. */
    List<Integer> instances() {
        return instances;
    }

    List<String> families() {
        return families;
    }

    /** Each instance takes its stake from the most similar ones that have one, so a few slow runs point to all instances of their kind. */
    Stakes stakes(Map<Integer, Double> known) {
        double[] own = Lists.doubles(drawn, instance -> known.getOrDefault(instance, Double.NaN));
        int[] seen = IntStream.range(0, own.length)
                .filter(i -> Double.isFinite(own[i]))
                .toArray();
        Map<Integer, Double> stakes = new HashMap<>();
        for (int i = 0; i < own.length; i++) {
            double around = Arrays.stream(likeness.nearest(i, seen, NEIGHBOURS))
                    .mapToDouble(other -> own[other])
                    .average()
                    .orElse(1);
            stakes.put(drawn.get(i), Double.isFinite(own[i]) ? (own[i] + around) / 2 : around);
        }
        return new Stakes(stakes);
    }

    /** How slow the best of these configurations is on each instance. The root keeps one time-out from hiding all other slow runs. */
    Stakes costsOfBest(Collection<Configuration> members) {
        Map<Integer, Double> lowest = new HashMap<>();
        for (Configuration member : members) {
            Lists.groups(
                            Lists.filter(
                                    history.trials(),
                                    trial -> trial.configuration().equals(member)),
                            trial -> trial.on().instance())
                    .forEach((instance, own) -> lowest.merge(
                            instance,
                            Lists.mean(own, trial -> Math.sqrt(Math.abs(NewRuns.loss(history, trial)))),
                            Math::min));
        }
        return stakes(lowest);
    }
}
