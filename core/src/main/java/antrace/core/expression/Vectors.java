package antrace.core.expression;

import antrace.core.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Expands the vector arguments of a function such as {@code any} or {@code sum} into single values, because the
 * interpreter has no vectors.
 */
final class Vectors {
    private Vectors() {}

    /** Turns {@code a == c(1, 2)} into {@code a == 1} and {@code a == 2}. As in R, a shorter vector is recycled. */
    static List<Term> elements(Term term) {
        if (!(term instanceof Term.Call call) || call.operator().isSummary()) {
            return List.of(term);
        }
        List<List<Term>> operands = Lists.map(call.operands(), Vectors::elements);
        if (call.operator() == Operator.VECTOR) {
            return operands.stream().flatMap(List::stream).toList();
        }
        return IntStream.range(0, operands.stream().mapToInt(List::size).max().orElseThrow())
                .<Term>mapToObj(i ->
                        new Term.Call(call.operator(), Lists.map(operands, vector -> vector.get(i % vector.size()))))
                .toList();
    }

    /** Implements {@code na.rm = TRUE} by replacing NA with a value that does not change the function's result. */
    static Term skippingMissing(Operator function, Term argument) {
        Object neutral = switch (function) {
            case ANY -> false;
            case ALL -> true;
            case MIN -> Double.POSITIVE_INFINITY;
            case MAX -> Double.NEGATIVE_INFINITY;
            case PRODUCT -> 1.0;
            default -> 0.0;
        };
        return new Term.Call(
                Operator.IF_ELSE,
                List.of(new Term.Call(Operator.IS_NA, List.of(argument)), new Term.Literal(neutral), argument));
    }
}
