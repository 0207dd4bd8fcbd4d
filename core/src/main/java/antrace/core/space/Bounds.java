package antrace.core.space;

import antrace.core.expression.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ends of a numeric range that depends on other parameters, as in 1 to {@code ants}. */
public record Bounds(Formula low, Formula high) {
    List<String> names() {
        return Stream.concat(low.names().stream(), high.names().stream())
                .distinct()
                .toList();
    }

    /** Whether both bounds can be evaluated, which requires the parameters that they use to be active. */
    boolean areKnown(Map<String, ?> values) {
        return low.value(values).isPresent() && high.value(values).isPresent();
    }

    /**
     * The part of a domain between the bounds. Empty if no value lies between them, for example because the lower bound
     * exceeds the upper.
     */
    @SuppressWarnings("unchecked") // Each branch makes a domain of the class that it was given.
    <T> Optional<Domain<T>> cut(Domain<T> widest, Map<String, ?> values) {
        if (widest instanceof SteppedDomain<T> stepped) {
            return cut(stepped.interval(), values)
                    .flatMap(part -> SteppedDomain.within(part, stepped.origin(), stepped.step()));
        }
        double from = low.value(values).orElse(Double.NaN);
        double to = high.value(values).orElse(Double.NaN);
        if (!(from <= to) || (widest.log() && from <= 0)) {
            return Optional.empty();
        }
        if (widest instanceof RealDomain real) {
            return Optional.of((Domain<T>) new RealDomain(from, to, real.log(), real.digits()));
        }
        int first = (int) Math.ceil(from);
        int last = (int) Math.floor(to);
        return (first <= last && first >= from && last <= to)
                ? Optional.of((Domain<T>) new IntegerDomain(first, last, widest.log()))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return "[" + low + ", " + high + "]";
    }
}
