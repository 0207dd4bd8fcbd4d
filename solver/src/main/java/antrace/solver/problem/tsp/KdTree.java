package antrace.solver.problem.tsp;

import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A k-d tree held in one array: in each range of the array, the middle city splits the cities along the axis on which they spread most. */
final class KdTree {
    private static final int LEAF = 8;

    private final WeightType type;
    private final double[] xyz;
    private final int[] order;
    private final byte[] axes;

    KdTree(Points points) {
        type = points.type();
        xyz = points.embedding();
        order = IntStream.range(0, points.size()).toArray();
        axes = new byte[order.length];
        build(0, order.length, new Rng(0));
    }

    /**
     * Finds the nearest unvisited city. Each city has a flag, which is 0 once it is visited. Between resets, flags are only ever cleared, so a range that
     * was found empty is not searched again.
     */
    final class Remaining {
        private final double[] open;
        /**
         * For each range, indexed by its middle position, the round in which it was found empty. Each reset starts a
         * new round.
         */
        private final int[] emptyIn = new int[order.length];

        private int round;
        private int best;
        private double bound;

        Remaining(double[] open) {
            this.open = open;
        }

        /** Forgets which ranges are empty. Must be called after the flags have been set again. */
        void reset() {
            if (++round == Integer.MAX_VALUE) {
                Arrays.fill(emptyIn, 0);
                round = 1;
            }
        }

        int nearest(int city) {
            bound = Double.POSITIVE_INFINITY;
            isEmptyAfterSearch(city, 0, order.length);
            return best;
        }

        private boolean isEmptyAfterSearch(int city, int from, int to) {
            int middle = (from + to) >>> 1;
            if (emptyIn[middle] == round) {
                return true;
            }
            boolean empty = true;
            if (to - from <= LEAF) {
                for (int i = from; i < to; i++) {
                    empty &= !consider(city, order[i]);
                }
            } else {
                double gap = along(city, axes[middle]) - along(order[middle], axes[middle]);
                int farFrom = gap < 0 ? middle + 1 : from;
                int farTo = gap < 0 ? to : middle;
                empty = isEmptyAfterSearch(city, gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
                empty &= !consider(city, order[middle]);
                empty &= type.norm(gap, 0, 0) < bound && isEmptyAfterSearch(city, farFrom, farTo);
            }
            emptyIn[middle] = empty ? round : 0;
            return empty;
        }

        private boolean consider(int city, int other) {
            if (open[other] == 0) {
                return false;
            }
            double distance = distance(city, other);
            if (distance < bound) {
                bound = distance;
                best = other;
            }
            return true;
        }
    }

    void search(int city, NearestHeap nearest) {
        search(city, nearest, 0, order.length);
    }

    private void search(int city, NearestHeap nearest, int from, int to) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(city, order[i], nearest);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double gap = along(city, axes[middle]) - along(order[middle], axes[middle]);
        search(city, nearest, gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
        offer(city, order[middle], nearest);
        if (type.norm(gap, 0, 0) < nearest.bound()) {
            search(city, nearest, gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
        }
    }

    private void offer(int city, int other, NearestHeap nearest) {
        if (other != city) {
            nearest.offer(other, distance(city, other));
        }
    }

    private double distance(int city, int other) {
        return type.norm(
                along(city, 0) - along(other, 0), along(city, 1) - along(other, 1), along(city, 2) - along(other, 2));
    }

    private void build(int from, int to, Rng pivots) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            axes[middle] = (byte) widestAxis(from, to);
            select(from, to - 1, middle, axes[middle], pivots);
            build(from, middle, pivots);
            build(middle + 1, to, pivots);
        }
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double widestSpan = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                low = Math.min(low, along(order[i], axis));
                high = Math.max(high, along(order[i], axis));
            }
            if (high - low > widestSpan) {
                widestSpan = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection, which stays linear when many cities share a coordinate, as on a drilling grid. */
    private void select(int first, int last, int wanted, int axis, Rng pivots) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = along(order[low + pivots.nextInt(high - low + 1)], axis);
            int i = low;
            int j = high;
            while (i <= j) {
                while (along(order[i], axis) < pivot) {
                    i++;
                }
                while (along(order[j], axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            low = j < wanted ? i : low;
            high = wanted < i ? j : high;
        }
    }

    private double along(int city, int axis) {
        return xyz[3 * city + axis];
    }
}
