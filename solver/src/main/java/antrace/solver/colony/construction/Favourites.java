package antrace.solver.colony.construction;

import antrace.solver.colony.Trails;
import java.util.Arrays;

/**
 * Each city's two "favourites": the candidates of greatest weight, as {@link ChoiceInformation} ranks them. A favourite
 * is known by its index in one array, which holds side by side all that a step along its edge needs. "First" and
 * "second" are positions in that array, and say nothing of which weighs more.
 */
final class Favourites {
    private static final int SLOT = 0;
    private static final int TARGET = 1;
    private static final int LENGTH = 2;
    private static final int MIRROR = 3;
    private static final int FIELDS = 4;

    private final Trails trails;
    private final int[] entries;

    /** At the start, a city's favourites are its two nearest candidates, or twice its only one. */
    Favourites(Trails trails) {
        this.trails = trails;
        entries = new int[2 * FIELDS * trails.cities];
        Arrays.fill(entries, -1);
        for (int city = 0; city < trails.cities; city++) {
            replace(first(city), city * trails.width);
            replace(second(city), city * trails.width + Math.min(1, trails.width - 1));
        }
    }

    static int first(int city) {
        return 2 * FIELDS * city;
    }

    static int second(int city) {
        return first(city) + FIELDS;
    }

    /** The same city's other favourite. */
    static int other(int favourite) {
        return favourite ^ FIELDS;
    }

    /** A number from 0 to 2n - 1, for arrays with one entry for each favourite. */
    static int number(int favourite) {
        return favourite / FIELDS;
    }

    /** The favourite's slot in the trails. */
    int slot(int favourite) {
        return entries[favourite + SLOT];
    }

    /** The city that the favourite's edge leads to. */
    int target(int favourite) {
        return entries[favourite + TARGET];
    }

    int length(int favourite) {
        return entries[favourite + LENGTH];
    }

    /** The same edge as a favourite of the target city, or -1 if the target has other favourites. */
    int mirror(int favourite) {
        return entries[favourite + MIRROR];
    }

    /**
     * The favourite by which an ant most likely leaves the city: the second if the ant came from the first, and otherwise
     * the first. It is computed without a branch, which the processor could not predict.
     */
    int likely(int city, int behind) {
        return first(city) + FIELDS * (((target(first(city)) ^ behind) - 1) >>> 31);
    }

    /** Whether the slot is one of the city's favourites. One product replaces two unpredictable branches. */
    boolean includes(int city, int slot) {
        return (long) (slot(first(city)) ^ slot) * (slot(second(city)) ^ slot) == 0;
    }

    /** Puts another candidate of the same city in a favourite's place. */
    void replace(int favourite, int slot) {
        if (mirror(favourite) >= 0) {
            entries[mirror(favourite) + MIRROR] = -1;
        }
        int target = trails.targets[slot];
        int mirror = trails.mirrors[slot] < 0 ? -1 : find(target, trails.mirrors[slot]);
        entries[favourite + SLOT] = slot;
        entries[favourite + TARGET] = target;
        entries[favourite + LENGTH] = trails.lengths[slot];
        entries[favourite + MIRROR] = mirror;
        if (mirror >= 0) {
            entries[mirror + MIRROR] = favourite;
        }
    }

    private int find(int city, int slot) {
        if (slot(first(city)) == slot) {
            return first(city);
        }
        return slot(second(city)) == slot ? second(city) : -1;
    }
}
