package antrace.tuner.search.evolution;

import antrace.core.random.Rng;
import antrace.tuner.spec.Alteration;
import antrace.tuner.spec.Operator;
import antrace.tuner.spec.Selection;
import io.jenetics.Alterer;
import io.jenetics.DoubleGene;
import io.jenetics.ExponentialRankSelector;
import io.jenetics.IntermediateCrossover;
import io.jenetics.LineCrossover;
import io.jenetics.LinearRankSelector;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.Selector;
import io.jenetics.SinglePointCrossover;
import io.jenetics.StochasticUniversalSelector;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.UniformCrossover;
import java.util.function.DoubleSupplier;

/** Makes Jenetics's selectors and alterers from their settings. */
final class JeneticsOperators {
    private JeneticsOperators() {}

    static Selector<DoubleGene, Double> selector(Operator<Selection> own) {
        return switch (own.type()) {
            case TOURNAMENT -> new TournamentSelector<>((int) own.get("size"));
            case TRUNCATION -> new TruncationSelector<>();
            case LINEAR_RANK -> new LinearRankSelector<>(own.get("worst"));
            case EXPONENTIAL_RANK -> new ExponentialRankSelector<>(own.get("base"));
            case ROULETTE -> new RouletteWheelSelector<>();
            case STOCHASTIC_UNIVERSAL -> new StochasticUniversalSelector<>();
        };
    }

    /** {@code progress} goes from 0 to 1 over the generations. */
    static Alterer<DoubleGene, Double> alterer(Operator<Alteration> own, DoubleSupplier progress, Rng rng) {
        double probability = own.get("probability");
        return switch (own.type()) {
            case INTERMEDIATE -> new IntermediateCrossover<>(probability, own.get("extension"));
            case LINE -> new LineCrossover<>(probability, own.get("extension"));
            case MEAN -> new MeanAlterer<>(probability);
            case UNIFORM -> new UniformCrossover<>(probability, own.get("swap"));
            case SINGLE_POINT -> new SinglePointCrossover<>(probability);
            case GAUSSIAN ->
                new ReflectedGaussianMutator(
                        probability,
                        () -> own.get("width")
                                * StrictMath.pow(own.get("final_width") / own.get("width"), progress.getAsDouble()),
                        rng);
            case RESET -> new Mutator<>(probability);
        };
    }
}
