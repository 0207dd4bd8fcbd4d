package antrace.tuner.search.racing;

import antrace.tuner.run.Case;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The order in which one race runs the blocks of cases. Positions and lengths count blocks, not cases. */
public final class InstanceOrder {
    private IntFunction<List<Case>> series;
    private final List<Integer> blocks = new ArrayList<>();
    private final Iterator<Integer> further;
    private final Set<Integer> movedToFront = new HashSet<>();
    private int planned;
    private final int revisited;

    /**
     * The order has three parts: the first {@code furtherFirst} blocks of {@code further}, the blocks to
     * {@code revisit}, and the rest of {@code further}.
     */
    InstanceOrder(IntFunction<List<Case>> series, int furtherFirst, List<Integer> revisit, IntStream further) {
        this.series = series;
        this.further = further.iterator();
        if (!revisit.isEmpty()) {
            extendTo(furtherFirst);
        }
        blocks.addAll(revisit);
        planned = blocks.size();
        revisited = revisit.size();
    }

    /** The order of these blocks, which need not come from the series of cases. */
    public static InstanceOrder of(List<List<Case>> blocks) {
        return new InstanceOrder(blocks::get, 0, List.of(), IntStream.range(0, blocks.size()));
    }

    /** Replaces each case by another. To be called before the race starts. */
    void replace(UnaryOperator<Case> replacement) {
        IntFunction<List<Case>> before = series;
        Map<Integer, List<Case>> replaced = new HashMap<>();
        series = block -> replaced.computeIfAbsent(
                block, unused -> before.apply(block).stream().map(replacement).toList());
    }

    /** Puts these blocks before all others. To be called before the race starts. */
    void planFirst(List<Integer> first) {
        blocks.removeAll(first);
        blocks.addAll(0, first);
        movedToFront.addAll(first);
        planned = blocks.size();
    }

    /**
     * How many blocks a race runs before a stop rule may end it: up to the last block that is revisited or was
     * {@linkplain #planFirst put first}. It is 0 if there is no such block.
     */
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
            int block = further.next();
            if (!movedToFront.contains(block)) {
                blocks.add(block);
            }
        }
        return Math.min(length, blocks.size());
    }

    /** The cases of the blocks at the positions {@code from} (inclusive) to {@code to} (exclusive). */
    public List<Case> cases(int from, int to) {
        return blocks.subList(from, to).stream()
                .flatMap(block -> series.apply(block).stream())
                .toList();
    }
}
