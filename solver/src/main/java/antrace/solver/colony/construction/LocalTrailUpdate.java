package antrace.solver.colony.construction;

import antrace.solver.colony.Trails;

/** ACS's local trail update: the trail of an edge that an ant crosses moves back towards τ0 by the share ξ. */
final class LocalTrailUpdate {
    private final Trails trails;
    private final ChoiceInformation weights;
    private double xi;

    LocalTrailUpdate(Trails trails, ChoiceInformation weights) {
        this.trails = trails;
        this.weights = weights;
    }

    /** Sets ξ for the next tour. At 0, no trail changes. */
    void begin(double rate) {
        xi = rate;
    }

    /** Whether no update can raise a trail, which could change a city's favourites. */
    boolean keepsFavourites() {
        return xi == 0 || !ChoiceInformation.isRise(trails.lowest, trails.initial);
    }

    /** Updates both ends of an edge. The slot is that of {@code from}, or -1 if the edge is none of its candidates. */
    void apply(int from, int slot, int to) {
        if (xi > 0) {
            applyAtEnd(from, slot, to);
            applyAtEnd(to, slot >= 0 ? trails.mirrors[slot] : trails.slot(to, from), from);
        }
    }

    /** Updates an edge that is a favourite of both its ends, with these slots. Requires {@link #keepsFavourites}. */
    void applyToFavourites(int slot, int mirror) {
        if (xi > 0) {
            weights.lowerFavourite(slot, updated(trails.levels[slot]));
            weights.lowerFavourite(mirror, updated(trails.levels[mirror]));
        }
    }

    private void applyAtEnd(int from, int slot, int to) {
        if (slot >= 0) {
            weights.set(from, slot, updated(trails.levels[slot]));
        } else {
            applyToDetour(from, to);
        }
    }

    private void applyToDetour(int from, int to) {
        int detour = trails.detour(from, to);
        if (detour >= 0) {
            trails.detourLevels[detour] = updated(trails.detourLevels[detour]);
        }
    }

    private double updated(double level) {
        return (1 - xi) * level + xi * trails.initial;
    }
}
