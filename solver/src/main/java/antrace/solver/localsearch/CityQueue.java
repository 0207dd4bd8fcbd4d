package antrace.solver.localsearch;

import antrace.core.random.Rng;
import java.util.Arrays;

/** A first-in, first-out queue that holds each city, or node, at most once. */
public final class CityQueue {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int count;

    public CityQueue(int cities) {
        ring = new int[cities];
        queued = new boolean[cities];
    }

    /** Fills the queue with all cities, in random order, so that equal tours can descend to different optima. */
    public void fill(Rng rng) {
        rng.permutation(ring);
        Arrays.fill(queued, true);
        head = 0;
        count = ring.length;
    }

    void shuffle(Rng rng) {
        for (int i = 1; i < count; i++) {
            int one = (head + i) % ring.length;
            int other = (head + rng.nextInt(i + 1)) % ring.length;
            int city = ring[one];
            ring[one] = ring[other];
            ring[other] = city;
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public int take() {
        int city = ring[head];
        head = head + 1 == ring.length ? 0 : head + 1;
        count--;
        queued[city] = false;
        return city;
    }

    public void add(int city) {
        if (!queued[city]) {
            int tail = head + count++;
            ring[tail < ring.length ? tail : tail - ring.length] = city;
            queued[city] = true;
        }
    }
}
