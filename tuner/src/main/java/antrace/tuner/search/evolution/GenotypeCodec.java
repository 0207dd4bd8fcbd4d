package antrace.tuner.search.evolution;

import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Converts between configurations and genotypes. All genes lie in [0, 1) on one chromosome, so every numeric alterer
 * applies. An ordered parameter has one gene, on the parameter's own scale. A categorical parameter with more than two
 * values has a gene for each value, and takes the value whose gene is highest (random keys), so no value lies between
 * two others. An inactive parameter keeps its genes.
 */
final class GenotypeCodec {
    private static final double HIGHEST = Math.nextDown(1.0);
    // Single-point crossover needs a place to cut.
    private static final int FEWEST_GENES = 2;

    private record Locus(int first, int count) {}

    private final ParameterSpace space;
    private final Map<String, Locus> loci = new LinkedHashMap<>();
    private final int length;
    /**
     * The original of each encoded configuration. Decoding rounds real values, which must not change a configuration
     * that the user gave.
     */
    private final Map<Genotype<DoubleGene>, Configuration> encoded = new HashMap<>();

    /** An individual is decoded several times in each generation that it lives. */
    private final Map<Genotype<DoubleGene>, Configuration> decoded = new WeakHashMap<>();

    GenotypeCodec(ParameterSpace space) {
        this.space = space;
        int genes = 0;
        for (Parameter<?> parameter : space.tunable()) {
            int count = (parameter.range() instanceof Choices<?> choices
                            && !choices.isOrdered()
                            && choices.values().size() > 2)
                    ? choices.values().size()
                    : 1;
            loci.put(parameter.name(), new Locus(genes, count));
            genes += count;
        }
        this.length = Math.max(FEWEST_GENES, genes);
    }

    static double[] genes(Genotype<DoubleGene> genotype) {
        return genotype.chromosome().stream()
                .mapToDouble(DoubleGene::doubleValue)
                .toArray();
    }

    static Genotype<DoubleGene> genotype(double[] genes) {
        return Genotype.of(DoubleChromosome.of(Arrays.stream(genes)
                .mapToObj(gene -> DoubleGene.of(Math.max(0, Math.min(HIGHEST, gene)), 0, 1))
                .toList()));
    }

    Genotype<DoubleGene> random(Rng rng) {
        return genotype(DoubleStream.generate(rng::nextDouble).limit(length).toArray());
    }

    /** The result may be forbidden. */
    Configuration decode(Genotype<DoubleGene> genotype) {
        Configuration known = encoded.get(genotype);
        return known != null ? known : decoded.computeIfAbsent(genotype, own -> decode(genes(own)));
    }

    Configuration decode(double[] genes) {
        return space.configure(parameter -> {
            Locus locus = loci.get(parameter.name());
            return locus == null ? parameter.defaultValue() : parameter.range().fromUnit(unit(locus, genes));
        });
    }

    /** Encodes a configuration. Genes that it does not determine, such as those of inactive parameters, are random. */
    Genotype<DoubleGene> encode(Configuration configuration, Rng rng) {
        double[] genes = genes(random(rng));
        loci.forEach((name, locus) -> {
            Parameter<?> parameter = space.parameter(name);
            if (!configuration.isActive(parameter)) {
                return;
            }
            double unit = parameter.unit(configuration);
            if (locus.count == 1) {
                genes[locus.first] = unit;
            } else {
                int own = locus.first + (int) (unit * locus.count);
                int highest = highest(locus, genes);
                double key = genes[highest];
                genes[highest] = genes[own];
                genes[own] = key;
            }
        });
        Genotype<DoubleGene> genotype = genotype(genes);
        encoded.put(genotype, configuration);
        return genotype;
    }

    private static double unit(Locus locus, double[] genes) {
        return locus.count == 1 ? genes[locus.first] : (highest(locus, genes) - locus.first + 0.5) / locus.count;
    }

    private static int highest(Locus locus, double[] genes) {
        return IntStream.range(locus.first, locus.first + locus.count)
                .reduce(locus.first, (a, b) -> genes[b] > genes[a] ? b : a);
    }
}
