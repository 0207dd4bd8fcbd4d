package antrace.solver.colony;

/**
 * The parameter values that a colony starts with. Controls may change them, for the colony or ant by ant.
 *
 * @param q0 the chance of taking the best choice instead of drawing one
 * @param rho the share of a trail that evaporates
 * @param xi the share by which an edge's trail moves back to τ0 when an ant crosses it; 0 outside ACS
 */
public record ColonyParameters(double alpha, double beta, double q0, double rho, double xi) {
    public static final double MAX_ALPHA = 10;
    public static final double MAX_BETA = 20;
    public static final double MIN_RHO = 1e-6;

    public static double within(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
