package antrace.tuner.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The prior variance of each term, learnt from the runs by MacKay's automatic relevance determination. A parameter that
 * does not matter ends with almost none. Only the most promising terms take part in a fit, which bounds its cost.
 */
final class RelevancePrior {
    private static final int TREND_FEATURES = 200;
    private static final int DETAILED = 6;
    private static final int PAIRED = 14;
    private static final int PAIR_FEATURES = 140;
    private static final double FIRST_VARIANCE = 0.3;
    private static final double DETAIL_SHARE = 0.1;
    private static final double PAIR_SHARE = 0.1;
    private static final double PARENT_BONUS = 4;
    // What is expected of a term counts as much as so many well-determined weights.
    private static final double EXPECTATION = 0.5;
    private static final double LEAST_SIGNAL = 0.3;
    // A term that is left out is slowly forgotten, and so gets another chance.
    private static final double MEMORY = 0.85;

    private final List<Dimension> dimensions;

    /** Each term's variance over what is expected of it. */
    private final Map<Term, Double> surprises = new HashMap<>();

    private final List<Term.Trend> trends;
    private final double[] variances;
    private double usual;

    RelevancePrior(List<Dimension> dimensions) {
        this.dimensions = dimensions;
        this.trends = IntStream.range(0, dimensions.size())
                .mapToObj(axis -> new Term.Trend(axis, dimensions.get(axis)))
                .toList();
        this.usual = FIRST_VARIANCE / Math.max(1, dimensions.size());
        this.variances = new double[dimensions.size()];
        Arrays.fill(variances, usual);
    }

    Basis choose() {
        surprises.replaceAll((term, surprise) -> StrictMath.pow(surprise, MEMORY));
        // Those that were never fitted come first, so that in a huge space all have their turn.
        List<Term> terms = fill(
                trends.stream()
                        .sorted(Comparator.comparingDouble(
                                trend -> -variance(trend) * (surprises.containsKey(trend) ? 1 : 2))),
                TREND_FEATURES);
        List<Term.Trend> top = terms.stream().map(Term.Trend.class::cast).toList();
        top.stream()
                .filter(trend -> trend.of().isOrdered())
                .limit(DETAILED)
                .forEach(trend -> terms.add(new Term.Detail(trend.axis())));
        List<Term.Trend> paired = top.stream().limit(PAIRED).toList();
        terms.addAll(fill(
                paired.stream()
                        .flatMap(a -> paired.stream()
                                .filter(b -> a.axis() < b.axis())
                                .map(b -> new Term.Pair(a.axis(), a.of(), b.axis(), b.of())))
                        .sorted(Comparator.comparingDouble(pair -> -variance(pair))),
                PAIR_FEATURES));
        return new Basis(terms, dimensions.size());
    }

    double variance(Term term) {
        return term instanceof Term.Trend trend
                ? variances[trend.axis()]
                : expected(term) * surprises.getOrDefault(term, 1.0);
    }

    /**
     * One step towards the variances under which the runs are likeliest.
     *
     * @param squares for each term, of its fitted weights
     * @param determined for each term, how many of its weights the runs have settled
     */
    void learn(Basis basis, double[] squares, double[] determined, double noise) {
        double logs = 0;
        int count = 0;
        // The trends come first, and the others' expectations follow from them.
        for (int t = 0; t < basis.terms.size(); t++) {
            Term term = basis.terms.get(t);
            double variance = (squares[t] + EXPECTATION * expected(term)) / (Math.max(0, determined[t]) + EXPECTATION);
            surprises.put(term, variance / expected(term));
            if (term instanceof Term.Trend trend) {
                variances[trend.axis()] = variance;
                logs += StrictMath.log(variance);
                count++;
            }
        }
        usual = Math.max(StrictMath.exp(logs / Math.max(1, count)), LEAST_SIGNAL * noise / Math.max(1, count));
        trends.stream()
                .filter(trend -> !surprises.containsKey(trend))
                .forEach(trend -> variances[trend.axis()] = usual);
    }

    private double expected(Term term) {
        if (term instanceof Term.Pair pair) {
            return PAIR_SHARE
                    * Math.sqrt(variances[pair.first()] * variances[pair.second()])
                    * (pair.one().parent() || pair.other().parent() ? PARENT_BONUS : 1);
        }
        return term instanceof Term.Detail detail ? DETAIL_SHARE * variances[detail.axis()] : usual;
    }

    private static List<Term> fill(Stream<? extends Term> wanted, int features) {
        List<Term> terms = new ArrayList<>();
        int left = features;
        for (Term term : wanted.toList()) {
            if (term.width() <= left) {
                terms.add(term);
                left -= term.width();
            }
        }
        return terms;
    }
}
