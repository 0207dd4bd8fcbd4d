package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The prior variance of each term, learnt from the runs by MacKay's automatic relevance determination. A parameter that
 * does not matter ends with a variance near zero. Only the most promising terms take part in a fit, which bounds the
 * fit's cost.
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
    // A term's expected variance weighs as much as this many well-determined weights.
    private static final double PRIOR_WEIGHT = 0.5;
    private static final double LEAST_SIGNAL = 0.3;
    // The learnt variance of a term that is left out of the fits slowly returns to the expected one, so the term gets
    // another chance.
    private static final double MEMORY = 0.85;

    private final List<Dimension> dimensions;

    /** For each term, its learnt variance divided by its expected variance. */
    private final Map<Term, Double> varianceRatios = new HashMap<>();

    private final List<Term.Trend> trends;
    private final double[] variances;
    private double usual;

    RelevancePrior(List<Dimension> dimensions) {
        this.dimensions = dimensions;
        this.trends = Lists.generate(dimensions.size(), axis -> new Term.Trend(axis, dimensions.get(axis)));
        this.usual = FIRST_VARIANCE / Math.max(1, dimensions.size());
        this.variances = new double[dimensions.size()];
        Arrays.fill(variances, usual);
    }

    Basis choose() {
        varianceRatios.replaceAll((term, ratio) -> StrictMath.pow(ratio, MEMORY));
        // Trends that were never fitted get priority, so that in a huge space every parameter has its turn.
        List<Term> terms = fill(
                trends.stream()
                        .sorted(Comparator.comparingDouble(
                                trend -> -variance(trend) * (varianceRatios.containsKey(trend) ? 1 : 2))),
                TREND_FEATURES);
        List<Term.Trend> top = Lists.map(terms, Term.Trend.class::cast);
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
                : expected(term) * varianceRatios.getOrDefault(term, 1.0);
    }

    /**
     * One update of the variances towards those that maximise the marginal likelihood of the runs.
     *
     * @param squares for each term, the sum of the squared deviations of its fitted weights from their prior means
     * @param determined for each term, the effective number of its weights that the runs determine
     */
    void learn(Basis basis, double[] squares, double[] determined, double noise) {
        double logs = 0;
        int count = 0;
        // The trends come first in the basis, and the other terms' expected variances are derived from the trends'
        // variances.
        for (int t = 0; t < basis.terms.size(); t++) {
            Term term = basis.terms.get(t);
            double variance =
                    (squares[t] + PRIOR_WEIGHT * expected(term)) / (Math.max(0, determined[t]) + PRIOR_WEIGHT);
            varianceRatios.put(term, variance / expected(term));
            if (term instanceof Term.Trend trend) {
                variances[trend.axis()] = variance;
                logs += StrictMath.log(variance);
                count++;
            }
        }
        usual = Math.max(StrictMath.exp(logs / Math.max(1, count)), LEAST_SIGNAL * noise / Math.max(1, count));
        trends.stream()
                .filter(trend -> !varianceRatios.containsKey(trend))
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
