package antrace.solver.problem.tsp;

import java.util.stream.DoubleStream;

/** The whole-number distances between cities, which are numbered from 0. */
public sealed interface Metric permits Points, DistanceMatrix {
    int size();

    int distance(int a, int b);

    /** The numbers that define the distances, for telling instances apart by content. */
    DoubleStream content();
}
