package antrace.solver.colony.control;

import antrace.core.random.Rng;
import antrace.solver.colony.Colony;
import antrace.solver.colony.ColonyExchange;
import antrace.solver.colony.ColonyParameters;
import antrace.solver.colony.Solution;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * MC-Ant's exchange (Melo's thesis, section 3.1.1). The further the worst colony lags behind the best, the likelier it
 * is to receive the best colony's solution and, with a small random disturbance, the best colony's parameters.
 */
public final class ColonyMigration implements ColonyExchange {
    // α and β range over (0, 10), and ρ and q0 over (0, 1).
    private static final double EXPONENT_RANGE = 10;
    private static final String TRAIL_DIFFERENCE = "trail_difference";

    private final RandomOffset disturbance;
    private final Rng rng;
    private long migrations;

    /** The width is the greatest disturbance, called γ in the thesis. */
    public ColonyMigration(double width, Rng rng) {
        this.disturbance = new RandomOffset(false, width);
        this.rng = rng;
    }

    @Override
    public void apply(List<Colony> colonies) {
        Comparator<Colony> byLength = Comparator.comparingLong(colony -> colony.bestSoFar().length);
        Colony best = Collections.min(colonies, byLength);
        Colony worst = Collections.max(colonies, byLength);
        double lead = (double) (worst.bestSoFar().length - best.bestSoFar().length);
        if (rng.nextDouble() * (double) best.bestSoFar().length < lead) {
            ColonyParameters sent = best.parameters();
            ColonyParameters own = worst.parameters();
            worst.record(best.bestSoFar());
            worst.setParameters(new ColonyParameters(
                    disturbed(sent.alpha(), own.alpha(), EXPONENT_RANGE),
                    disturbed(sent.beta(), own.beta(), EXPONENT_RANGE),
                    disturbed(sent.q0(), own.q0(), 1),
                    disturbed(sent.rho(), own.rho(), 1),
                    own.xi()));
            migrations++;
        }
    }

    @Override
    public void describe(List<Colony> colonies, Map<String, Number> row) {
        row.put("migrations", migrations);
        row.put(TRAIL_DIFFERENCE, trailDifference(colonies));
        for (int i = 1; i <= colonies.size(); i++) {
            ColonyParameters parameters = colonies.get(i - 1).parameters();
            row.put("alpha_" + i, parameters.alpha());
            row.put("beta_" + i, parameters.beta());
            row.put("rho_" + i, parameters.rho());
            row.put("q0_" + i, parameters.q0());
        }
    }

    @Override
    public void measure(Map<String, Double> measures) {
        // Without a disturbance, a migration carries the values that every colony has already.
        measures.put(Solution.ADAPTATIONS, disturbance.width() > 0 ? migrations : 0.0);
    }

    /** The mean over all pairs of colonies, or 0 for a single colony. */
    private static double trailDifference(List<Colony> colonies) {
        return IntStream.range(0, colonies.size())
                .boxed()
                .flatMapToDouble(i -> colonies.stream()
                        .limit(i)
                        .mapToDouble(other -> colonies.get(i).pheromone().difference(other.pheromone())))
                .average()
                .orElse(0);
    }

    /** Equation 3.1: if the disturbed value is outside its range, the receiving colony keeps its own value. */
    private double disturbed(double sent, double own, double range) {
        double value = sent + range * disturbance.draw(rng);
        return (value > 0 && value < range) ? value : own;
    }
}
