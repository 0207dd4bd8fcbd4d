package antrace.tuner.search.evolution;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import java.util.Comparator;
import java.util.List;

/** The fitness of the members of a population. */
sealed interface Fitness permits RankFitness, DominanceFitness {
    /** The fitness after these members have run on these cases. All other configurations are forgotten. */
    Fitness after(SearchContext context, List<Configuration> members, List<Case> cases);

    boolean knows(Configuration member);

    /** The member's fitness, from -0.5 to 0.5; higher is better. */
    double of(Configuration member);

    /** The members by fitness, best first. */
    default List<Configuration> ranking(List<Configuration> members) {
        return members.stream()
                .sorted(Comparator.comparingDouble(member -> -of(member)))
                .toList();
    }
}
