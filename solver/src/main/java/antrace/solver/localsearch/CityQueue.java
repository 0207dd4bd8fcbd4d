package antrace.solver.localsearch;

import antrace.core.random.Rng;
import java.util.Arrays;

/** A first-in, first-out queue that holds each city, or node, at most once. */
public final class CityQueue {
    private final int[] ring;

    /** 1 for a city that is not in the queue, else 0. */
    private final int[] absent;

    private int head;
    private int count;

    public CityQueue(int cities) {
        // One spare entry lets add() write behind the last city even when the queue is full.
        ring = new int[cities + 1];
        absent = new int[cities];
        Arrays.fill(absent, 1);
    }

    /** Fills the queue with all cities, in random order, so that equal tours can descend to different optima. */
    public void fill(Rng rng) {
        // The flags are about to be cleared, so they can hold the permutation. The ring is one entry too long for it.
        rng.permutation(absent);
        System.arraycopy(absent, 0, ring, 0, absent.length);
        Arrays.fill(absent, 0);
        head = 0;
        count = absent.length;
    }

    void shuffle(Rng rng) {
        for (int i = 1; i < count; i++) {
            int one = wrap(head + i);
            int other = wrap(head + rng.nextInt(i + 1));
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
        head = wrap(head + 1);
        count--;
        absent[city] = 1;
        return city;
    }

    /** Adds a city unless it is in the queue. The processor could not predict a branch on that, so there is none. */
    public void add(int city) {
        ring[wrap(head + count)] = city;
        count += absent[city];
        absent[city] = 0;
    }

    private int wrap(int index) {
        return index < ring.length ? index : index - ring.length;
    }
}
