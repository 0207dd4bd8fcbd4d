package antrace.tuner.search.evolution;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.spec.EvolveSettings;
import io.jenetics.Alterer;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A population on the Jenetics engine, which runs on the calling thread with a seeded generator. The caller runs the
 * {@link #members}, sets their fitness, and then breeds the next generation. Fitness is noisy, so survivors are
 * evaluated again in each generation.
 */
public final class Population {
    private final ParameterSpace space;
    private final GenotypeCodec codec;

    private final PopulationConstraint constraint;
    private final SeededGenerator generator;
    private final Rng rng;
    private final Engine<DoubleGene, Double> engine;
    private EvolutionStart<DoubleGene, Double> current;

    /**
     * The {@code founders} are the first generation, and set the size of the population. None of them may be forbidden.
     */
    public Population(
            ParameterSpace space,
            EvolveSettings settings,
            List<Configuration> founders,
            DoubleSupplier progress,
            Rng rng) {
        this.space = space;
        this.codec = new GenotypeCodec(space);

        this.generator = new SeededGenerator(rng);
        this.rng = rng;
        List<Genotype<DoubleGene>> genotypes = Lists.map(founders, founder -> codec.encode(founder, rng));
        this.constraint = new PopulationConstraint(space, codec, genotypes.get(0), rng);
        int size = Math.max(2, founders.size());
        long survivors = Math.max(settings.survivors() > 0 ? 1 : 0, Math.round(settings.survivors() * size));
        this.engine = new Engine.Builder<DoubleGene, Double>(
                        Population::withProvisionalFitness, constraint.constrain(() -> codec.random(rng)))
                .executor(Runnable::run)
                .optimize(Optimize.MAXIMUM)
                .constraint(constraint)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .populationSize(size)
                .survivorsSize((int) Math.min(size - 1, survivors))
                .offspringSelector(JeneticsOperators.selector(settings.offspringSelector()))
                .survivorsSelector(JeneticsOperators.selector(settings.survivorsSelector()))
                .alterers(settings.alterers().stream()
                        .map(operator -> JeneticsOperators.alterer(operator, progress, rng))
                        .reduce(Alterer::andThen)
                        .orElseThrow())
                .build();
        this.current = EvolutionStart.of(ISeq.of(genotypes).map(genotype -> Phenotype.of(genotype, 1)), 2);
    }

    /** The distinct configurations of the current generation. */
    public List<Configuration> members() {
        return current.population().stream()
                .map(individual -> codec.decode(individual.genotype()))
                .distinct()
                .toList();
    }

    /** Sets the fitness of each member of the current generation; higher is better. */
    public void setFitness(ToDoubleFunction<Configuration> fitness) {
        current = EvolutionStart.of(
                current.population()
                        .map(individual ->
                                individual.withFitness(fitness.applyAsDouble(codec.decode(individual.genotype())))),
                current.generation());
    }

    /** Replaces the current generation, whose fitness has been set, with the next. */
    public void breed() {
        constraint.beginGeneration();
        current =
                RandomRegistry.with(generator, unused -> engine.evolve(current).next());
    }

    /** Puts these configurations in the places of the last children. None of them may be forbidden. */
    public void admit(List<Configuration> immigrants) {
        ISeq<Phenotype<DoubleGene, Double>> all = current.population();
        current = EvolutionStart.of(
                all.subSeq(0, all.size() - immigrants.size())
                        .append(ISeq.of(immigrants)
                                .map(immigrant -> Phenotype.of(codec.encode(immigrant, rng), current.generation()))),
                current.generation());
    }

    /**
     * The configuration whose genes are the mean over the better half of the population; empty if it is forbidden.
     * Averaging cancels noise, so this configuration often beats every member of that half.
     */
    public Optional<Configuration> centre() {
        List<double[]> better = current.population().stream()
                .sorted(Comparator.comparingDouble(individual -> -individual.fitness()))
                .limit((current.population().size() + 1) / 2)
                .map(individual -> GenotypeCodec.genes(individual.genotype()))
                .toList();
        double[] mean = IntStream.range(0, better.get(0).length)
                .mapToDouble(gene -> Lists.sum(better, genes -> genes[gene]) / better.size())
                .toArray();
        return Optional.of(codec.decode(mean))
                .filter(centre -> space.violated(centre).isEmpty());
    }

    /**
     * The engine demands a fitness for each child at once, so children get a placeholder. The true fitness is only
     * known after the runs, and then replaces it.
     */
    private static ISeq<Phenotype<DoubleGene, Double>> withProvisionalFitness(
            Seq<Phenotype<DoubleGene, Double>> individuals) {
        return individuals
                .asISeq()
                .map(individual -> individual.isEvaluated() ? individual : individual.withFitness(0.0));
    }
}
