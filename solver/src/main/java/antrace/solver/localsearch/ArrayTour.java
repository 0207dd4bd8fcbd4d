package antrace.solver.localsearch;

/** A tour as an array with each city's position. Every move is made of {@link #exchange}s. */
final class ArrayTour {
    private final int size;
    private final int[] position;
    private final CityQueue changed;
    private int[] order;

    ArrayTour(int size) {
        this.size = size;
        this.position = new int[size];
        this.changed = new CityQueue(size);
        this.order = new int[0];
    }

    /** Loads a tour. Later moves change the caller's array in place. */
    void load(int[] cities) {
        order = cities;
        for (int i = 0; i < size; i++) {
            position[cities[i]] = i;
        }
    }

    /** The cities whose edges have changed since the cities were last taken from this queue. */
    CityQueue changed() {
        return changed;
    }

    /** The city after this one if the step is 1, or before it if the step is -1. */
    int next(int city, int step) {
        int at = position[city] + step;
        return order[at == size ? 0 : at < 0 ? size - 1 : at];
    }

    /** The number of steps from one city to another, going forwards if {@code step} is 1 and backwards if it is -1. */
    int steps(int from, int to, int step) {
        return wrap((position[to] - position[from]) * step);
    }

    /** Replaces the edges a-b and c-d, which point the same way round the tour, with a-c and b-d. */
    void exchange(int a, int b, int c, int d) {
        if (next(a, 1) == b) {
            reverse(position[b], position[c]);
        } else {
            reverse(position[c], position[b]);
        }
        changed.add(a);
        changed.add(b);
        changed.add(c);
        changed.add(d);
    }

    /**
     * Reverses the segment between two positions. Reversing the rest of the tour gives the same cycle, so the shorter
     * of the two parts is reversed.
     */
    private void reverse(int from, int to) {
        int length = wrap(to - from) + 1;
        boolean inside = 2 * length <= size;
        int i = inside ? from : wrap(to + 1 - size);
        int j = inside ? to : wrap(from - 1);
        for (int swaps = (inside ? length : size - length) / 2; swaps > 0; ) {
            // Swaps only until one end would wrap round the array, which keeps the wrap-round test out of the inner
            // loop.
            int stretch = Math.min(swaps, Math.min(size - i, j + 1));
            for (int k = 0; k < stretch; k++) {
                int left = order[i + k];
                int right = order[j - k];
                order[i + k] = right;
                order[j - k] = left;
                position[right] = i + k;
                position[left] = j - k;
            }
            swaps -= stretch;
            i = wrap(i + stretch - size);
            j = wrap(j - stretch);
        }
    }

    /** Brings an index from [-size, size) into [0, size). */
    private int wrap(int index) {
        return index + (index >> 31 & size);
    }
}
