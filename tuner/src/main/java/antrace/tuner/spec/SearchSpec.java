package antrace.tuner.spec;

import java.util.Optional;

/**
 * How a tuning searches.
 *
 * @param guided present if that is the strategy, as is {@code evolve}
 * @param initial the configurations that start beside the default, in words
 * @param warmStart identifies the earlier runs that the search learns from
 * @param assumedDefault names the parameters whose default the tuner has chosen
 */
public record SearchSpec(
        Strategy strategy,
        RaceSettings race,
        Optional<GuidedSettings> guided,
        Optional<EvolveSettings> evolve,
        Optional<PortfolioSettings> portfolio,
        Optional<String> initial,
        Optional<String> warmStart,
        Optional<String> assumedDefault) {}
