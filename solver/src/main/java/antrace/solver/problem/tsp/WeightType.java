package antrace.solver.problem.tsp;

/** The distance functions of TSPLIB95, each with its own rounding. */
public enum WeightType {
    EUC_2D(2),
    EUC_3D(3),
    MAX_2D(2),
    MAX_3D(3),
    MAN_2D(2),
    MAN_3D(3),
    CEIL_2D(2),
    GEO(2),
    /**
     * An extension by Concorde and LKH, used by the World TSP. Coordinates are decimal degrees, and distances are
     * metres.
     */
    GEOM(2),
    ATT(2),
    XRAY1(3),
    XRAY2(3);

    private final int dimensions;

    WeightType(int dimensions) {
        this.dimensions = dimensions;
    }

    public int dimensions() {
        return dimensions;
    }

    /** Whether coordinates are plain lengths, so that scaling them scales the distances. */
    public boolean isScalable() {
        return !isGeographical() && this != ATT && !isCrystallographic();
    }

    /** Whether coordinates are a latitude and a longitude. */
    public boolean isGeographical() {
        return this == GEO || this == GEOM;
    }

    boolean isCrystallographic() {
        return this == XRAY1 || this == XRAY2;
    }

    /**
     * The distance before rounding, for these differences along the axes. For the geographical types, the result is the
     * length of the chord on a unit sphere.
     */
    double norm(double dx, double dy, double dz) {
        double x = Math.abs(dx);
        double y = Math.abs(dy);
        double z = Math.abs(dz);
        return switch (this) {
            case EUC_2D, EUC_3D, CEIL_2D, GEO, GEOM -> Math.sqrt(x * x + y * y + z * z);
            case ATT -> Math.sqrt((x * x + y * y) / 10);
            case MAN_2D, MAN_3D -> x + y + z;
            case MAX_2D, MAX_3D -> Math.max(x, Math.max(y, z));
            case XRAY1 -> 100 * Math.max(turn(x), Math.max(y, z));
            case XRAY2 -> 100 * Math.max(turn(x) / 1.25, Math.max(y / 1.5, z / 1.15));
        };
    }

    /** The first motor of a diffractometer can go round either way. */
    private static double turn(double degrees) {
        return Math.min(degrees, Math.abs(degrees - 360));
    }
}
