package antrace.tuner.search.evolution;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.racing.EstimatedFront;
import antrace.tuner.search.racing.OutputEstimates;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.ISeq;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Fitness with several objectives or with constraints. The members within the limits come in the order of Jenetics'
 * NSGA-II selector: by dominance, and then by crowding distance. The others follow by their excess over the limits.
 */
record DominanceFitness(Map<Configuration, Double> byMember) implements Fitness {
    static final DominanceFitness NONE = new DominanceFitness(Map.of());

    private static final double RULED_OUT = -0.5;

    @Override
    public DominanceFitness after(SearchContext context, List<Configuration> members, List<Case> cases) {
        if (cases.isEmpty()) {
            return this;
        }
        EstimatedFront front = OutputEstimates.front(context, members, EstimatedFront.USUAL_MARGIN);
        List<Configuration> within = Lists.filter(front.ranking(), member -> front.excess(member) == 0);
        // The compromise comes first, since the first member is reported as the best so far.
        List<Configuration> order = Stream.of(
                        front.ranking().stream().limit(1), byNsga2(within, front), front.ranking().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        return new DominanceFitness(IntStream.range(0, order.size())
                .boxed()
                .collect(Collectors.toMap(order::get, place -> 0.5 - (place + 0.5) / order.size())));
    }

    @Override
    public boolean knows(Configuration member) {
        return byMember.containsKey(member);
    }

    @Override
    public double of(Configuration member) {
        return byMember.getOrDefault(member, RULED_OUT);
    }

    private static Stream<Configuration> byNsga2(List<Configuration> members, EstimatedFront front) {
        if (members.size() < 2 || front.scaled(members.get(0)).length == 1) {
            return members.stream();
        }
        // The selector looks only at the fitness, so the phenotypes share a placeholder for their genes.
        Genotype<BitGene> placeholder = Genotype.of(BitChromosome.of("0"));
        IdentityHashMap<Phenotype<BitGene, Vec<double[]>>, Configuration> owners = new IdentityHashMap<>();
        ISeq<Phenotype<BitGene, Vec<double[]>>> population = ISeq.of(members).map(member -> {
            Phenotype<BitGene, Vec<double[]>> phenotype =
                    Phenotype.of(placeholder, 1, Vec.of(MathArrays.scale(-1, front.scaled(member))));
            owners.put(phenotype, member);
            return phenotype;
        });
        return NSGA2Selector.<BitGene, double[], Vec<double[]>>ofVec()
                .select(population, members.size(), Optimize.MAXIMUM)
                .stream()
                .map(phenotype -> Objects.requireNonNull(owners.get(phenotype)));
    }
}
