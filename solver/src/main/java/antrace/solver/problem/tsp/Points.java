package antrace.solver.problem.tsp;

import antrace.core.text.InputException;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Cities with coordinates, whose distances are computed when they are needed. */
public final class Points implements Metric {
    public static final int MAX_CITIES = 1_000_000;
    // With crystallographic distances, building the neighbour lists takes quadratic time.
    private static final int MAX_CRYSTALLOGRAPHIC_CITIES = 50_000;
    private static final double MAX_DISTANCE = 2e9;
    private static final double EARTH_RADIUS = 6378.388;
    private static final double EARTH_RADIUS_METRES = 6_378_388;
    // Not Math.PI: TSPLIB's optimal lengths were computed with this value.
    private static final double TSPLIB_PI = 3.141592;

    private final WeightType type;
    private final double[] xyz;

    /** {@code xyz} holds x, y and z of one city after another, with z = 0 in the plane. It is not copied. */
    public Points(WeightType type, double[] xyz) {
        this.type = type;
        this.xyz = xyz;
        if (!(longestPossible() <= MAX_DISTANCE)) {
            throw new InputException(
                    "the cities are more than 2000000000 apart, which is the limit. Scale the coordinates down.");
        }
        if (type.isCrystallographic() && size() > MAX_CRYSTALLOGRAPHIC_CITIES) {
            throw new InputException(type + " is limited to " + MAX_CRYSTALLOGRAPHIC_CITIES + " cities.");
        }
    }

    /** The longest side of the box around the points. */
    public static double extent(double[] xyz) {
        return Math.max(side(xyz, 0), Math.max(side(xyz, 1), side(xyz, 2)));
    }

    /** An upper bound on all distances before they are rounded. */
    public double longestPossible() {
        if (type.isGeographical() && Double.isFinite(extent(xyz))) {
            return Math.PI * (type == WeightType.GEO ? EARTH_RADIUS : EARTH_RADIUS_METRES);
        }
        return type.isCrystallographic() ? 100 * extent(xyz) : type.norm(side(xyz, 0), side(xyz, 1), side(xyz, 2));
    }

    public WeightType type() {
        return type;
    }

    public double coordinate(int city, int axis) {
        return xyz[3 * city + axis];
    }

    @Override
    public int size() {
        return xyz.length / 3;
    }

    @Override
    public int distance(int a, int b) {
        if (type.isGeographical()) {
            return a == b ? 0 : type == WeightType.GEO ? geographical(a, b) : metres(a, b);
        }
        double exact =
                type.norm(xyz[3 * a] - xyz[3 * b], xyz[3 * a + 1] - xyz[3 * b + 1], xyz[3 * a + 2] - xyz[3 * b + 2]);
        return (int) (type == WeightType.CEIL_2D || type == WeightType.ATT ? Math.ceil(exact) : exact + 0.5);
    }

    @Override
    public DoubleStream content() {
        return Arrays.stream(xyz);
    }

    /** Coordinates in which the type's norm orders neighbours as the distance does. */
    double[] embedding() {
        if (!type.isGeographical()) {
            return xyz;
        }
        double[] sphere = new double[xyz.length];
        for (int i = 0; i < xyz.length; i += 3) {
            double latitude = radians(xyz[i]);
            double longitude = radians(xyz[i + 1]);
            sphere[i] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
            sphere[i + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
            sphere[i + 2] = StrictMath.sin(latitude);
        }
        return sphere;
    }

    private int geographical(int a, int b) {
        double q1 = StrictMath.cos(radians(xyz[3 * a + 1]) - radians(xyz[3 * b + 1]));
        double q2 = StrictMath.cos(radians(xyz[3 * a]) - radians(xyz[3 * b]));
        double q3 = StrictMath.cos(radians(xyz[3 * a]) + radians(xyz[3 * b]));
        double cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
        return (int) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** The great-circle distance by Vincenty's formula, which stays exact for cities that are close or opposite. */
    private int metres(int a, int b) {
        // The two cities are always taken in the same order, so that rounding cannot make the distance asymmetric.
        double from = radians(xyz[3 * Math.min(a, b)]);
        double to = radians(xyz[3 * Math.max(a, b)]);
        double apart = radians(xyz[3 * Math.min(a, b) + 1]) - radians(xyz[3 * Math.max(a, b) + 1]);
        double east = StrictMath.cos(to) * StrictMath.sin(apart);
        double north = StrictMath.cos(from) * StrictMath.sin(to)
                - StrictMath.sin(from) * StrictMath.cos(to) * StrictMath.cos(apart);
        double along = StrictMath.sin(from) * StrictMath.sin(to)
                + StrictMath.cos(from) * StrictMath.cos(to) * StrictMath.cos(apart);
        return (int) (EARTH_RADIUS_METRES * StrictMath.atan2(Math.sqrt(east * east + north * north), along) + 1);
    }

    /** GEO writes an angle as DDD.MM: degrees, and minutes as the fraction. */
    private double radians(double angle) {
        if (type == WeightType.GEOM) {
            return Math.PI * angle / 180;
        }
        int degrees = (int) angle;
        return TSPLIB_PI * (degrees + 5 * (angle - degrees) / 3) / 180;
    }

    private static double side(double[] xyz, int axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = axis; i < xyz.length; i += 3) {
            low = Math.min(low, xyz[i]);
            high = Math.max(high, xyz[i]);
        }
        return high - low;
    }
}
