package antrace.tuner.search.evolution;

import antrace.core.random.Rng;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Moves genes by normal steps that are reflected at the bounds. Jenetics's own Gaussian mutator always steps by a
 * quarter of the range, which is too coarse for the end of a tuning.
 *
 * @param probability the probability that each gene is moved
 * @param width supplies the current standard deviation of the steps
 */
record ReflectedGaussianMutator(double probability, DoubleSupplier width, Rng rng)
        implements Alterer<DoubleGene, Double> {
    @Override
    public AltererResult<DoubleGene, Double> alter(Seq<Phenotype<DoubleGene, Double>> population, long generation) {
        List<Phenotype<DoubleGene, Double>> altered = new ArrayList<>();
        int count = 0;
        for (Phenotype<DoubleGene, Double> individual : population) {
            double[] genes = GenotypeCodec.genes(individual.genotype());
            int moved = move(genes);
            altered.add(moved == 0 ? individual : Phenotype.of(GenotypeCodec.genotype(genes), generation));
            count += moved;
        }
        return new AltererResult<>(ISeq.of(altered), count);
    }

    /** Mutates the genes in place, and returns how many were moved. */
    int move(double[] genes) {
        double deviation = width.getAsDouble();
        int moved = 0;
        for (int i = 0; i < genes.length; i++) {
            if (rng.nextDouble() < probability) {
                double folded = Math.abs(genes[i] + deviation * rng.nextGaussian()) % 2;
                genes[i] = Math.min(folded, 2 - folded);
                moved++;
            }
        }
        return moved;
    }
}
