package antrace.solver.problem.placement;

import antrace.core.text.InputException;

/** A grid of slots, numbered row by row, whose opposite sides are joined. */
public record Torus(int rows, int columns) {
    public static final int MIN_SIDE = 3;
    public static final int MAX_SLOTS = 4096;
    /** North, east, south and west are 0 to 3. */
    public static final int DIRECTIONS = 4;

    public Torus {
        if (rows < MIN_SIDE || columns < MIN_SIDE || (long) rows * columns > MAX_SLOTS) {
            throw new InputException("a grid of " + rows + " by " + columns + " is out of range. Give sides of "
                    + MIN_SIDE + " or more, with at most " + MAX_SLOTS + " slots.");
        }
    }

    public static int opposite(int direction) {
        return (direction + 2) % DIRECTIONS;
    }

    /** The distance between two positions on a ring of the given size, going the shorter way round. */
    static int around(int a, int b, int ring) {
        return Math.min(Math.abs(a - b), ring - Math.abs(a - b));
    }

    public int slots() {
        return rows * columns;
    }

    public int hops(int a, int b) {
        return around(a / columns, b / columns, rows) + around(a % columns, b % columns, columns);
    }

    /** The table of adjacent slots. The slot next to slot s in direction d is at index {@code 4 * s + d}. */
    public int[] neighbours() {
        int[] next = new int[DIRECTIONS * slots()];
        for (int slot = 0; slot < slots(); slot++) {
            int rowStart = slot - slot % columns;
            next[DIRECTIONS * slot] = (slot + slots() - columns) % slots();
            next[DIRECTIONS * slot + 1] = rowStart + (slot + 1) % columns;
            next[DIRECTIONS * slot + 2] = (slot + columns) % slots();
            next[DIRECTIONS * slot + 3] = rowStart + (slot + columns - 1) % columns;
        }
        return next;
    }

    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
