package antrace.solver.colony;

/**
 * The slots whose trails have changed since some version of the {@link Trails}, other than by local trail updates,
 * which change a weight together with its trail. ACS's global update changes only the edges of one tour
 * in an iteration, so the weights of all other edges need not be computed again. A change to more slots than fit here
 * makes the list incomplete.
 */
public final class ChangedSlots {
    private static final long INCOMPLETE = Long.MIN_VALUE;

    private final int[] slots;
    private int count;
    private long since = INCOMPLETE;

    ChangedSlots(int capacity) {
        slots = new int[capacity];
    }

    /** Empties the list at this version of the trails. */
    public void restart(long version) {
        count = 0;
        since = version;
    }

    /** Whether the list holds every slot that has changed since this version of the trails. */
    public boolean isCompleteSince(long version) {
        return since == version;
    }

    public int count() {
        return count;
    }

    public int get(int index) {
        return slots[index];
    }

    void add(int slot) {
        if (count < slots.length) {
            slots[count++] = slot;
        } else {
            since = INCOMPLETE;
        }
    }

    void markIncomplete() {
        since = INCOMPLETE;
    }
}
