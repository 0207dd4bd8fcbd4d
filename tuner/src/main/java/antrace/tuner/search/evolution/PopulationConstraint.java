package antrace.tuner.search.evolution;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import java.util.HashMap;
import java.util.Map;

/**
 * The engine's constraint: a generation contains no forbidden configuration and no duplicate. The engine tests each
 * member once, survivors first, and calls {@link #repair} for each member that fails.
 */
final class PopulationConstraint implements Constraint<DoubleGene, Double> {
    private static final int TRIES = 40;

    private final ParameterSpace space;
    private final GenotypeCodec codec;
    private final Rng rng;
    private final Map<Configuration, Genotype<DoubleGene>> admitted = new HashMap<>();
    private Genotype<DoubleGene> lastAllowed;

    PopulationConstraint(ParameterSpace space, GenotypeCodec codec, Genotype<DoubleGene> allowed, Rng rng) {
        this.space = space;
        this.codec = codec;
        this.lastAllowed = allowed;
        this.rng = rng;
    }

    void beginGeneration() {
        admitted.clear();
    }

    @Override
    public boolean test(Phenotype<DoubleGene, Double> individual) {
        return admit(individual.genotype());
    }

    /**
     * Mutates the individual by ever larger steps until it is allowed and new. If no attempt succeeds, a duplicate of
     * an allowed individual takes its place, which costs no runs.
     */
    @Override
    public Phenotype<DoubleGene, Double> repair(Phenotype<DoubleGene, Double> individual, long generation) {
        for (int attempt = 1; attempt <= TRIES; attempt++) {
            double reach = (double) attempt / TRIES;
            double[] genes = GenotypeCodec.genes(individual.genotype());
            new ReflectedGaussianMutator(Math.sqrt(reach), () -> 0.05 + reach / 2, rng).move(genes);
            Genotype<DoubleGene> repaired = GenotypeCodec.genotype(genes);
            if (admit(repaired)) {
                return Phenotype.of(repaired, generation);
            }
        }
        return Phenotype.of(lastAllowed, generation);
    }

    private boolean admit(Genotype<DoubleGene> genotype) {
        Configuration configuration = codec.decode(genotype);
        boolean admit =
                space.violated(configuration).isEmpty() && admitted.putIfAbsent(configuration, genotype) == null;
        lastAllowed = admit ? genotype : lastAllowed;
        return admit;
    }
}
