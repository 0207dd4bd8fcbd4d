package antrace.tuner.search.genetics;

import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import io.jenetics.DoubleGene;
import io.jenetics.ExponentialRankSelector;
import io.jenetics.LinearRankSelector;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.Selector;
import io.jenetics.StochasticUniversalSelector;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import java.util.List;
import java.util.Locale;

/** The selectors that a scenario can name. */
public enum Selection implements Operator.Kind {
    TOURNAMENT,
    TRUNCATION,
    LINEAR_RANK,
    EXPONENTIAL_RANK,
    ROULETTE,
    STOCHASTIC_UNIVERSAL;

    private static final Parameter<Integer> SIZE = Parameter.integer("size", 3, 2, 1000);
    private static final Parameter<Double> WORST = Parameter.real("worst", 0, 0, 1);
    private static final Parameter<Double> BASE = Parameter.real("base", 0.85, 0.01, 0.9999);

    @Override
    public List<Parameter<?>> options() {
        return switch (this) {
            case TOURNAMENT -> List.of(SIZE);
            case LINEAR_RANK -> List.of(WORST);
            case EXPONENTIAL_RANK -> List.of(BASE);
            case TRUNCATION, ROULETTE, STOCHASTIC_UNIVERSAL -> List.of();
        };
    }

    Selector<DoubleGene, Double> selector(Configuration options) {
        return switch (this) {
            case TOURNAMENT -> new TournamentSelector<>(options.get(SIZE));
            case TRUNCATION -> new TruncationSelector<>();
            case LINEAR_RANK -> new LinearRankSelector<>(options.get(WORST));
            case EXPONENTIAL_RANK -> new ExponentialRankSelector<>(options.get(BASE));
            case ROULETTE -> new RouletteWheelSelector<>();
            case STOCHASTIC_UNIVERSAL -> new StochasticUniversalSelector<>();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
