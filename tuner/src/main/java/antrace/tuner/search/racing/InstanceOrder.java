package antrace.tuner.search.racing;

import antrace.tuner.history.Case;
import antrace.tuner.search.CaseSeries;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which one race runs the blocks of cases. Positions and lengths count blocks, not cases. */
public final class InstanceOrder {
    private final CaseSeries series;
    private final List<Integer> blocks = new ArrayList<>();
    private final Iterator<Integer> further;
    private final int planned;
    private final int revisited;

    /**
     * The order has three parts: the first {@code furtherFirst} blocks of {@code further}, the blocks to
     * {@code revisit}, and the rest of {@code further}.
     */
    InstanceOrder(CaseSeries series, int furtherFirst, List<Integer> revisit, IntStream further) {
        this.series = series;
        this.further = further.iterator();
        if (!revisit.isEmpty()) {
            extendTo(furtherFirst);
        }
        blocks.addAll(revisit);
        planned = blocks.size();
        revisited = revisit.size();
    }

    /** The length of the order up to and including the last revisited block; 0 if no block is revisited. */
    public int planned() {
        return planned;
    }

    /** The number of blocks on which elites have already run. */
    int revisited() {
        return revisited;
    }

    /**
     * Extends the order to {@code length} blocks, or as far as there are blocks. Returns how many of the wanted blocks
     * it has.
     */
    public int extendTo(int length) {
        while (blocks.size() < length && further.hasNext()) {
            blocks.add(further.next());
        }
        return Math.min(length, blocks.size());
    }

    /** The cases of the blocks at the positions {@code from} (inclusive) to {@code to} (exclusive). */
    public List<Case> cases(int from, int to) {
        return blocks.subList(from, to).stream()
                .flatMap(block -> series.block(block).stream())
                .toList();
    }
}
