package antrace.tuner.search;

import antrace.core.random.Rng;
import antrace.core.space.AllowedValues;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.WeightDomain;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Draws configurations that respect the space's bounds, conditions and forbidden clauses. No configuration is drawn
 * twice.
 */
public final class Sampler {
    /** After this many draws in a row that are forbidden or repeats, random draws are given up. */
    public static final int TRIES = 5000;

    private static final int SOBOL_DIMENSIONS = 1000;
    private static final int TRIES_NEAR_PARENT = 100;

    private final ParameterSpace space;
    private final List<Parameter<?>> tunable;
    private final Map<String, Integer> axes = new HashMap<>();
    private final Rng rng;
    private final Set<Configuration> seen;
    private final SobolSequenceGenerator sobol;
    private final int[] shifts;
    /** The allowed combinations in random order, once random draws have failed to find a new one. */
    private Optional<List<Map<String, Object>>> allowed = Optional.empty();

    private int allowedTaken;
    /** Once no draw has found a new configuration, thousands more for each later call would only take time. */
    private boolean isUsedUp;

    /** The {@code initial} configurations count as already drawn, so the sampler never returns them. */
    public Sampler(ParameterSpace space, List<Configuration> initial, Rng rng) {
        this.space = space;
        this.tunable = space.tunable();
        this.rng = rng;
        this.seen = new HashSet<>(initial);
        tunable.forEach(parameter -> axes.put(parameter.name(), axes.size()));
        this.sobol = new SobolSequenceGenerator(Math.max(1, Math.min(tunable.size(), SOBOL_DIMENSIONS)));
        this.shifts = IntStream.generate(() -> (int) rng.nextLong())
                .limit(tunable.size())
                .toArray();
    }

    /**
     * The next point of a Sobol sequence, which covers the space more evenly than uniform draws. Empty if the space is
     * used up.
     */
    public Optional<Configuration> sobol() {
        return anyNew(() -> {
            double[] point = sobol.nextVector();
            // XOR with the same random bits in each point (a digital shift) makes the sequence depend on the seed and
            // keeps it evenly spread.
            return evenlyAt(axis -> axis < point.length
                    ? Integer.toUnsignedLong((int) (long) (point[axis] * 0x1p32) ^ shifts[axis]) * 0x1p-32
                    : rng.nextDouble());
        });
    }

    public Optional<Configuration> uniform() {
        return anyNew(() -> evenlyAt(axis -> rng.nextDouble()));
    }

    /** A new configuration near the parent, or a uniform one if no new configuration is found near the parent. */
    public Optional<Configuration> near(Configuration parent, SamplingModel model) {
        return firstNew(TRIES_NEAR_PARENT, () -> peek(parent, model)).or(this::uniform);
    }

    /** One draw around a parent that does not count as drawn, and may be forbidden or a repeat. */
    public Configuration peek(Configuration parent, SamplingModel model) {
        return at(axis -> model.draw(axis, parent, rng));
    }

    /** The sampling model of a configuration that has no parent. */
    public SamplingModel widestModel() {
        return SamplingModel.widest(tunable);
    }

    /** Like {@link #at}, for coordinates that are uniform. */
    private Configuration evenlyAt(IntToDoubleFunction unitOfAxis) {
        return at(axis -> tunable.get(axis).range() instanceof WeightDomain
                ? WeightDomain.evenOverMixtures(unitOfAxis.applyAsDouble(axis))
                : unitOfAxis.applyAsDouble(axis));
    }

    private Configuration at(IntToDoubleFunction unitOfAxis) {
        return space.configure(parameter -> {
            Integer axis = axes.get(parameter.name());
            return axis == null ? parameter.defaultValue() : parameter.range().fromUnit(unitOfAxis.applyAsDouble(axis));
        });
    }

    /** A new draw or else, in a sparse space, the next allowed combination with its other parameters drawn uniformly. */
    private Optional<Configuration> anyNew(Supplier<Configuration> draw) {
        Optional<Configuration> found = isUsedUp ? Optional.empty() : drawnOrAllowed(draw);
        isUsedUp = found.isEmpty();
        return found;
    }

    private Optional<Configuration> drawnOrAllowed(Supplier<Configuration> draw) {
        if (allowed.orElse(List.of()).isEmpty()) {
            Optional<Configuration> drawn = firstNew(TRIES, draw);
            if (drawn.isPresent()) {
                return drawn;
            }
            allowed = allowed.or(() -> Optional.of(rng.shuffled(AllowedValues.of(space))));
        }
        List<Map<String, Object>> combinations = allowed.orElseThrow();
        return firstNew(combinations.isEmpty() ? 0 : TRIES + combinations.size(), () -> {
            Map<String, Object> values = combinations.get(allowedTaken++ % combinations.size());
            return space.configure(parameter -> values.getOrDefault(
                    parameter.name(),
                    axes.containsKey(parameter.name())
                            ? parameter.range().fromUnit(rng.nextDouble())
                            : parameter.defaultValue()));
        });
    }

    private Optional<Configuration> firstNew(int tries, Supplier<Configuration> draw) {
        for (int i = 0; i < tries; i++) {
            Configuration configuration = draw.get();
            if (space.violated(configuration).isEmpty() && seen.add(configuration)) {
                return Optional.of(configuration);
            }
        }
        return Optional.empty();
    }

    /** Adds draws to a list until it has this size, or the space has no more configurations. */
    public static void fill(List<Configuration> configurations, long size, Supplier<Optional<Configuration>> draw) {
        Stream.generate(draw)
                .limit(Math.max(0, size - configurations.size()))
                .takeWhile(Optional::isPresent)
                .forEachOrdered(next -> configurations.add(next.orElseThrow()));
    }
}
