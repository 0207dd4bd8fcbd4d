package antrace.solver.problem.tsp;

import java.util.Arrays;

/** A max-heap of fixed size that keeps the nearest of the cities offered to it. */
final class NearestHeap {
    private final int[] cities;
    private final double[] distances;

    NearestHeap(int capacity) {
        cities = new int[capacity];
        distances = new double[capacity];
    }

    void clear() {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** Only a city nearer than this can still enter. */
    double bound() {
        return distances[0];
    }

    int city(int index) {
        return cities[index];
    }

    void offer(int city, double distance) {
        if (distance >= bound()) {
            return;
        }
        int hole = 0;
        for (int child = 1; child < cities.length; child = 2 * hole + 1) {
            if (child + 1 < cities.length && distances[child + 1] > distances[child]) {
                child++;
            }
            if (distances[child] <= distance) {
                break;
            }
            cities[hole] = cities[child];
            distances[hole] = distances[child];
            hole = child;
        }
        cities[hole] = city;
        distances[hole] = distance;
    }
}
