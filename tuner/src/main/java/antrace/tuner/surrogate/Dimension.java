package antrace.tuner.surrogate;

/**
 * A parameter as the model sees it. A point has one coordinate for each dimension: a number in [0, 1] if the parameter
 * is ordered, the index of a category otherwise, and NaN if the parameter is inactive.
 *
 * @param categories the number of categories; 0 if the parameter is ordered
 * @param parent whether other parameters depend on this one, and so are likely to interact with it
 * @param home the default's coordinate
 */
public record Dimension(int categories, boolean conditional, boolean parent, double home) {
    // Beyond this many categories, several categories share one feature.
    private static final int MOST_CATEGORIES = 48;
    private static final double ROOT_3 = Math.sqrt(3);
    private static final double ROOT_5 = Math.sqrt(5);

    public boolean isOrdered() {
        return categories == 0;
    }

    /** The number of features that describe the parameter. */
    int width() {
        return isOrdered() ? 2 : categories == 2 ? 1 : Math.min(categories, MOST_CATEGORIES);
    }

    /**
     * One feature at the coordinate x: a Legendre polynomial if the parameter is ordered, and otherwise a centred
     * indicator of a category. Over the range, each feature has mean 0, and their variances add up to about 1.
     */
    double feature(int index, double x) {
        if (isOrdered()) {
            double t = 2 * x - 1;
            return index == 0 ? 0.8 * ROOT_3 * t : 0.6 * ROOT_5 * (1.5 * t * t - 0.5);
        }
        return categories == 2 ? 2 * x - 1 : ((int) x % MOST_CATEGORIES == index ? 1 : 0) - 1.0 / width();
    }

    /**
     * The weight of a feature in a function that is lowest at the default. The prior mean is a multiple of that
     * function.
     */
    double priorShape(int index) {
        if (Double.isNaN(home)) {
            return 0;
        }
        return !isOrdered() ? -feature(index, home) : index == 0 ? 1.5 * (1 - 2 * home) : 1;
    }
}
