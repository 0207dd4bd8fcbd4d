package antrace.tuner.search;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.run.Case;
import antrace.tuner.selection.Strata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The sequence of training cases, grouped into blocks. The sequence consists of passes over the training instances;
 * each pass has new seeds and, if shuffling is on, a new order of the blocks. A deterministic target gets one pass.
 */
public final class CaseSeries {
    private final SearchProblem problem;
    private final Rng rng;
    private final List<List<Case>> blocks = new ArrayList<>();
    private final Set<Case> made = new HashSet<>();
    private int handedOut;

    public CaseSeries(SearchProblem problem) {
        this.problem = problem;
        this.rng = problem.rng(SearchProblem.RandomStream.CASES);
    }

    /**
     * A case of this instance with a random seed. Seeds are positive and fit in 31 bits, so that any program accepts
     * them.
     */
    public static Case seeded(int instance, Rng rng) {
        return new Case(instance, 1L + rng.nextInt(Integer.MAX_VALUE - 1));
    }

    /** A case of each instance. A deterministic target has no others. */
    public static List<Case> firstPass(SearchProblem problem) {
        return Lists.flatMap(
                Lists.generate(problem.instances() / problem.blockSize(), new CaseSeries(problem)::block), own -> own);
    }

    public List<Case> block(int index) {
        handedOut = Math.max(handedOut, index + 1);
        return peek(index);
    }

    /** The index of the block that has this case. For a case that is not in the series, the first block of its instance. */
    public int blockOf(Case on) {
        return IntStream.range(0, handedOut)
                .filter(index -> peek(index).contains(on))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, problem.instances() / problem.blockSize())
                        .filter(index -> peek(index).stream().anyMatch(own -> own.instance() == on.instance()))
                        .findFirst()
                        .orElseThrow());
    }

    /** Marks all blocks as handed out, up to the last block that contains one of the {@code used} cases. */
    public void skip(Set<Case> used) {
        // A search may have been handed a few blocks that it never ran.
        int searched = (int) Math.min(problem.blocks(), 2L * used.size());
        for (int index = 0; index < searched; index++) {
            if (peek(index).stream().anyMatch(used::contains)) {
                handedOut = Math.max(handedOut, index + 1);
            }
        }
    }

    /** The number of blocks up to the last one that has been handed out. All later blocks are unused. */
    public int handedOut() {
        return handedOut;
    }

    private List<Case> peek(int index) {
        while (blocks.size() <= index) {
            addPass();
        }
        return blocks.get(index);
    }

    private void addPass() {
        int[] order = new int[problem.instances() / problem.blockSize()];
        if (problem.shuffled()) {
            rng.permutation(order);
        } else {
            Arrays.setAll(order, block -> block);
        }
        for (int block : problem.shuffled() ? stratified(order) : order) {
            blocks.add(IntStream.rangeClosed(1, problem.blockSize())
                    .mapToObj(i -> newCase(block * problem.blockSize() + i))
                    .toList());
        }
    }

    /** The blocks with each family's spread evenly over the pass, so that every beginning has the families in proportion. */
    private int[] stratified(int[] order) {
        Collection<List<Integer>> families = Lists.groups(
                        Arrays.stream(order).boxed().toList(),
                        block -> problem.traitsOf(block * problem.blockSize() + 1)
                                .family())
                .values();
        return families.size() == 1
                ? order
                : Strata.interleaved(families).stream().mapToInt(block -> block).toArray();
    }

    private Case newCase(int instance) {
        Case next = seeded(instance, rng);
        return made.add(next) ? next : newCase(instance);
    }
}
