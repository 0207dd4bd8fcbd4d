package antrace.solver.colony.construction;

/**
 * How likely an ant that follows the source tour is to leave it at each position. With these rates, one random number
 * decides how far the ant surely follows the source, so that those steps need no draws of their own.
 *
 * <p>At a rate r, a step follows the source outright with the chance exp(-r), which is at most its true chance.
 * Otherwise it is an ordinary step whose draw lies above exp(-r). So each step keeps exactly its probabilities.
 */
final class DeviationRates {
    private final double[] forwards;
    private final double[] backwards;

    DeviationRates(int cities) {
        forwards = new double[cities];
        backwards = new double[cities];
    }

    /** The rate at each position of the source, for an ant that has visited the city behind it. The direction is 1 or -1. */
    double[] along(int direction) {
        return direction > 0 ? forwards : backwards;
    }

    /** A rate is infinite unless the city's favourites are its two neighbours in the source, and all ants share weights that stay as they are. */
    void update(int[] source, ChoiceInformation weights, boolean weightsStay) {
        Favourites favourites = weights.favourites;
        int before = source[source.length - 1];
        for (int at = 0; at < source.length; at++) {
            int city = source[at];
            int after = source[at + 1 == source.length ? 0 : at + 1];
            int first = Favourites.first(city);
            int ahead = favourites.target(first) == after ? first : Favourites.other(first);
            boolean isKnown = weightsStay
                    && weights.shared
                    && before != after
                    && favourites.target(ahead) == after
                    && favourites.target(Favourites.other(ahead)) == before;
            forwards[at] = isKnown ? rate(weights, city, favourites.slot(ahead)) : Double.POSITIVE_INFINITY;
            backwards[at] =
                    isKnown ? rate(weights, city, favourites.slot(Favourites.other(ahead))) : Double.POSITIVE_INFINITY;
            before = city;
        }
    }

    /** With its weight a and the other candidates' total s, the favourite's chance is at least a / (a + s), and exp(-s / a)
     * is less. A greedy step takes the favourite only if it is the heaviest. */
    private static double rate(ChoiceInformation weights, int city, int slot) {
        double weight = weights.values[slot];
        return weight > weights.others[2 * city + 1] ? weights.others[2 * city] / weight : Double.POSITIVE_INFINITY;
    }
}
