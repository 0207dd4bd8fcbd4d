package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.Search;
import antrace.tuner.surrogate.Observation;
import java.util.List;

/** The parts of a guided race that depend on what it looks for: the lowest cost, or the best trade-offs. */
sealed interface SearchAim permits CostAim, TradeOffAim {
    /** The number of full runs that the models can learn from, those of a warm start included. */
    int runCount();

    /** The tuning's own full runs, with the cost or else the first objective. */
    List<Observation> runs();

    /** Fits the models to all runs so far, of which there must be at least one. */
    Proposals fit();

    /** The entrants of a round, best first by these cases alone. */
    List<Configuration> ranking(List<Configuration> entrants, List<Case> cases);

    /**
     * The race that ends the search.
     *
     * @param reusesFit whether the last fit chooses the finalists, in place of a new one
     * @param allocation what has given the rounds their cases
     * @param batch how many runs the race may ask for at once
     */
    Search finalRace(boolean reusesFit, InstanceAllocation allocation, int batch);
}
