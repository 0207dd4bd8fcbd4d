package antrace.tuner.search;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Phase;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.TargetSpec;
import java.util.List;

/**
 * The tuning problem as a search sees it: the parameter space, the number of training instances, and the options.
 *
 * @param initial the configurations that are always tried, the default first
 * @param instances how many training instances there are
 * @param traits those of each training instance; none if the instances have neither families nor features
 * @param blockSize how many consecutive instances are always run together
 * @param shuffled whether each pass takes the instances in a new order
 * @param runsCanFail whether runs can fail
 * @param deterministic whether an instance gives the same cost with every seed, so that one run on it is enough
 */
public record SearchProblem(
        ParameterSpace space,
        List<Configuration> initial,
        int instances,
        List<Traits> traits,
        int blockSize,
        boolean shuffled,
        boolean runsCanFail,
        boolean deterministic,
        Criteria criteria,
        FidelityRange fidelity,
        RaceSettings settings,
        EvolveSettings evolve,
        GuidedSettings guided,
        PortfolioSettings portfolio,
        WarmStart warmStart,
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
        STOPPING(8),
        PORTFOLIO(9);

        private final int stream;

        RandomStream(int stream) {
            this.stream = stream;
        }

        public Rng of(long seed) {
            return Rng.stream(seed, stream);
        }
    }

    public static SearchProblem of(
            ScenarioInfo info, ParameterSpace space, List<Configuration> initial, WarmStart warmStart) {
        Spec spec = info.spec();
        TargetSpec target = spec.target();
        SearchSpec search = spec.search().orElseThrow();
        return new SearchProblem(
                space,
                initial,
                info.instances(Phase.TRAIN).size(),
                info.trainingTraits(),
                spec.instances().blockSize(),
                spec.instances().shuffle(),
                target.algorithm().isEmpty(),
                target.deterministic(),
                target.criteria(),
                target.fidelity(),
                search.race(),
                search.evolve().orElse(EvolveSettings.defaults(target.criteria())),
                search.guided().orElse(GuidedSettings.defaults(target.criteria())),
                search.portfolio().orElse(PortfolioSettings.NONE),
                warmStart,
                spec.seed());
    }

    public SearchProblem with(List<Traits> other) {
        return with(initial, instances, other, blockSize, portfolio, warmStart, seed);
    }

    public SearchProblem forSingleWinner() {
        return with(initial, instances, traits, blockSize, PortfolioSettings.NONE, warmStart, seed);
    }

    /** The problem of beating this configuration on some of the instances. */
    public SearchProblem specialised(Configuration toBeat, int count, long otherSeed) {
        return with(List.of(toBeat), count, List.of(), 1, PortfolioSettings.NONE, WarmStart.NONE, otherSeed);
    }

    private SearchProblem with(
            List<Configuration> first,
            int count,
            List<Traits> known,
            int block,
            PortfolioSettings members,
            WarmStart earlier,
            long otherSeed) {
        return new SearchProblem(
                space,
                first,
                count,
                known,
                block,
                shuffled,
                runsCanFail,
                deterministic,
                criteria,
                fidelity,
                settings,
                evolve,
                guided,
                members,
                earlier,
                otherSeed);
    }

    public Traits traitsOf(int instance) {
        return traits.isEmpty() ? Traits.NONE : traits.get(instance - 1);
    }

    public Rng rng(RandomStream draws) {
        return draws.of(seed);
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
