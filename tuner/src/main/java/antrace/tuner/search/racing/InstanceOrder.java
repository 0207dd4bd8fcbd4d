package antrace.tuner.search.racing;

import antrace.tuner.history.Case;
import antrace.tuner.search.CaseSeries;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which one race meets blocks of cases. Positions in it count blocks. */
public final class InstanceOrder {
    private final CaseSeries series;
    private final List<Integer> blocks = new ArrayList<>();
    private final Iterator<Integer> further;
    private final int planned;
    private final int revisited;

    /** The order starts with {@code furtherFirst} of the further blocks, then revisits some, and then has the remaining further ones. */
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

    /** The number of blocks up to the last one that is revisited. */
    public int planned() {
        return planned;
    }

    /** The number of blocks on which elites have already run. */
    int revisited() {
        return revisited;
    }

    /** Makes the order this long, or as long as it can be, and returns that length. */
    public int extendTo(int length) {
        while (blocks.size() < length && further.hasNext()) {
            blocks.add(further.next());
        }
        return Math.min(length, blocks.size());
    }

    /** The cases of the blocks from one position up to, but without, another. */
    public List<Case> cases(int from, int to) {
        return blocks.subList(from, to).stream()
                .flatMap(block -> series.block(block).stream())
                .toList();
    }
}
