package antrace.tuner.search.guided;

import antrace.tuner.surrogate.Surface;

/** Finds low points of a surface. They are full points, in which inactive parameters keep a coordinate. */
interface Optimiser {
    /** A low point, found quickly. Successive calls may end in different basins. */
    double[] lowPoint(Surface surface);

    /** The lowest point that several times as much work finds. */
    double[] lowestPoint(Surface surface);

    /** A low point whose coordinate on this axis is far from that of the given point. */
    double[] lowPointAwayFrom(double[] full, int axis, Surface surface);
}
