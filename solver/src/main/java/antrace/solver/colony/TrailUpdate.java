package antrace.solver.colony;

/**
 * The component that changes the trails after each iteration. Amounts are in units of 1 / L, where L is the length of
 * the nearest-neighbour tour or a placement's lower bound, so that trail levels stay near 1 on an instance of any
 * scale.
 */
public interface TrailUpdate {
    /** For a search that lays no trails. */
    TrailUpdate NONE = new TrailUpdate() {
        @Override
        public double start(Colony colony) {
            return 1;
        }

        @Override
        public void apply(Colony colony) {}
    };

    /** Resets this update's own state, and returns τ0, the level that all trails start from. */
    double start(Colony colony);

    void apply(Colony colony);
}
