package antrace.tuner.search;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.FidelityRange;
import antrace.tuner.search.genetics.EvolveSettings;
import antrace.tuner.search.settings.GuidedSettings;
import antrace.tuner.search.settings.RaceSettings;
import java.util.List;

/**
 * The tuning problem as a search sees it: the parameter space, the number of training instances, and the options.
 *
 * @param initial the configurations that are always tried, the default first
 * @param instances how many training instances there are
 * @param blockSize how many consecutive instances are always run together
 * @param shuffled whether each pass takes the instances in a new order
 * @param runsCanFail whether runs can fail
 * @param deterministic whether an instance gives the same cost with every seed, so that one run on it is enough
 */
public record SearchProblem(
        ParameterSpace space,
        List<Configuration> initial,
        int instances,
        int blockSize,
        boolean shuffled,
        boolean runsCanFail,
        boolean deterministic,
        Criteria criteria,
        FidelityRange fidelity,
        RaceSettings settings,
        EvolveSettings evolve,
        GuidedSettings guided,
        long seed) {
    public static final int FEWEST_CONFIGURATIONS = 3;

    /** The independent streams of random numbers that come from the seed. */
    public enum RandomStream {
        CASES(1),
        SAMPLES(2),
        ORDER(3),
        TEST(4),
        BREEDING(5),
        PROPOSALS(6),
        ABLATION(7),
        STOPPING(8);

        private final int stream;

        RandomStream(int stream) {
            this.stream = stream;
        }
    }

    public Rng rng(RandomStream draws) {
        return Rng.stream(seed, draws.stream);
    }

    /** How many different blocks of cases there are. */
    public int blocks() {
        return deterministic ? instances / blockSize : Integer.MAX_VALUE;
    }

    /** Whether there is one cost, which a single run gives: the target is deterministic, and has one instance. */
    public boolean hasOneRunForEachCost() {
        return deterministic && instances == 1 && !criteria.isTradeOff();
    }

    /**
     * The number of runs that one configuration needs for {@code wantedBlocks} blocks, or for all blocks if there are
     * fewer.
     */
    public long runsFor(long wantedBlocks) {
        return Math.min(wantedBlocks, blocks()) * blockSize;
    }

    /** The number of runs in the smallest generation that the settings of {@code evolve} allow. */
    public long generationRuns() {
        return Math.max(EvolveSettings.SMALLEST_POPULATION, evolve.population()) * runsFor(evolve.blocks());
    }

    /** The smallest budget with which the initial configurations and a new one get through a first test. */
    public long minimumRuns() {
        return Math.max(
                        FEWEST_CONFIGURATIONS,
                        initial.size() + (settings.sizes().configurations() > 0 ? 0 : 1))
                * runsFor(settings.firstTest() + (long) settings.eachTest());
    }
}
