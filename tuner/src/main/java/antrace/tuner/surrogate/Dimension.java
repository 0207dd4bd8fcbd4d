package antrace.tuner.surrogate;

/**
 * A parameter as the model sees it. A point has a coordinate for each: a place in [0, 1] if it is ordered, the index of
 * a category otherwise, and NaN where it is inactive.
 *
 * @param categories 0 if it is ordered
 * @param parent whether other parameters depend on it, and so likely interact with it
 * @param home the default's coordinate
 */
public record Dimension(int categories, boolean conditional, boolean parent, double home) {
    // More categories than these share features.
    private static final int MOST_CATEGORIES = 48;
    private static final double ROOT_3 = Math.sqrt(3);
    private static final double ROOT_5 = Math.sqrt(5);

    public boolean isOrdered() {
        return categories == 0;
    }

    /** How many features describe it. */
    int width() {
        return isOrdered() ? 2 : categories == 2 ? 1 : Math.min(categories, MOST_CATEGORIES);
    }

    /** Legendre's polynomials, or centred indicators. Over the range, each has mean 0, and their variances add up to about 1. */
    double feature(int index, double x) {
        if (isOrdered()) {
            double t = 2 * x - 1;
            return index == 0 ? 0.8 * ROOT_3 * t : 0.6 * ROOT_5 * (1.5 * t * t - 0.5);
        }
        return categories == 2 ? 2 * x - 1 : ((int) x % MOST_CATEGORIES == index ? 1 : 0) - 1.0 / width();
    }

    /** A feature's weight in a bowl around the default. */
    double bowl(int index) {
        if (Double.isNaN(home)) {
            return 0;
        }
        return !isOrdered() ? -feature(index, home) : index == 0 ? 1.5 * (1 - 2 * home) : 1;
    }
}
