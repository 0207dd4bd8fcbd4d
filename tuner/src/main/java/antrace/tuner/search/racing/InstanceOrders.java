package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.FailuresByInstance;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gives each race of one search its {@link InstanceOrder}, all from one series of cases. */
public final class InstanceOrders {
    private final SearchProblem problem;
    private final RunHistory history;
    private final CaseSeries series;
    private final Rng rng;

    public InstanceOrders(SearchContext context) {
        this(context, context.problem().rng(SearchProblem.RandomStream.ORDER));
    }

    InstanceOrders(SearchContext context, Rng rng) {
        this.problem = context.problem();
        this.history = context.history();
        this.series = new CaseSeries(problem);
        this.rng = rng;
        series.skip(context.inherited().trials().stream().map(Trial::on).collect(Collectors.toSet()));
    }

    /** The number of blocks that races have been given so far, inherited ones included. */
    public int blocksUsed() {
        return series.handedOut();
    }

    /** All blocks in the order of the series, from the first. */
    public InstanceOrder fromStart() {
        return plain(IntStream.range(0, problem.blocks()));
    }

    /**
     * {@code count} consecutive blocks. A deterministic target has a limited number of blocks, so its block numbers
     * wrap around.
     */
    public InstanceOrder cyclic(long from, int count) {
        return plain(LongStream.range(from, from + Math.min(count, problem.blocks()))
                .mapToInt(block -> (int) (block % problem.blocks())));
    }

    /**
     * The first {@code blocks} blocks in a new order, and then the rest. Reusing those blocks lets reports compare
     * earlier runs with the winner's runs.
     */
    public InstanceOrder reshuffled(long blocks) {
        int used = (int) Math.min(blocks, problem.blocks());
        return plain(IntStream.concat(shuffledRange(used), IntStream.range(used, problem.blocks())));
    }

    /**
     * For a race that ignores earlier results: unused blocks, or for a deterministic target all blocks in a new order.
     */
    InstanceOrder fresh() {
        return plain(
                problem.deterministic()
                        ? shuffledRange(problem.blocks())
                        : IntStream.range(series.handedOut(), problem.blocks()));
    }

    /**
     * For a race that reuses the elites' results. The blocks on which elites have run are shuffled, since otherwise the
     * same first blocks would decide every race.
     */
    public InstanceOrder elitist(List<Configuration> elites, int newBlocksFirst) {
        return revisiting(
                cases -> elites.stream().anyMatch(elite -> history.hasAll(elite, cases)),
                newBlocksFirst,
                this::shuffled);
    }

    /**
     * For the classic final race. Without elitism the finalists have run on different blocks, and only the blocks on
     * which all of them have run are revisited.
     */
    InstanceOrder forFinalists(List<Configuration> finalists) {
        return problem.settings().elitist()
                ? elitist(finalists, 0)
                : revisiting(cases -> history.missing(finalists, cases).isEmpty(), 0, this::shuffled);
    }

    /**
     * Changes an unused order so that it begins with the instances on which runs have failed. It takes them from its
     * planned blocks where it can.
     */
    InstanceOrder riskyFirst(InstanceOrder order, int mostBlocks) {
        List<Case> planned = order.cases(0, order.planned());
        Set<Integer> covered = new HashSet<>();
        List<Integer> first = new ArrayList<>();
        for (FailuresByInstance.Risky risky : history.failuresByInstance().risky()) {
            if (first.size() < mostBlocks && !covered.contains(risky.instance())) {
                int block = series.blockOf(Lists.first(planned, on -> on.instance() == risky.instance())
                        .orElse(risky.on()));
                first.add(block);
                series.block(block).forEach(on -> covered.add(on.instance()));
            }
        }
        order.planFirst(first);
        return order;
    }

    /** The blocks of these cases in their order, and then all other blocks. */
    InstanceOrder beginningWith(List<Case> cases) {
        return revisiting(
                Set.copyOf(cases)::containsAll,
                0,
                known -> known.stream()
                        .sorted(Comparator.comparingInt(
                                block -> cases.indexOf(series.block(block).get(0))))
                        .toList());
    }

    /** All cases of a deterministic target. */
    public List<Case> allCases() {
        InstanceOrder order = fromStart();
        return order.cases(0, order.extendTo(problem.blocks()));
    }

    /** The case at this index of the series, where the index counts cases and not blocks. */
    Case caseAt(int index) {
        return series.block(index / problem.blockSize()).get(index % problem.blockSize());
    }

    /** The cases of all blocks that races have been given. */
    List<Case> usedCases() {
        return IntStream.range(0, series.handedOut())
                .boxed()
                .flatMap(block -> series.block(block).stream())
                .toList();
    }

    private InstanceOrder plain(IntStream blocks) {
        return new InstanceOrder(series::block, 0, List.of(), blocks);
    }

    private InstanceOrder revisiting(
            Predicate<List<Case>> isKnown, int newBlocksFirst, UnaryOperator<List<Integer>> arrange) {
        List<Integer> known = IntStream.range(0, series.handedOut())
                .filter(block -> isKnown.test(series.block(block)))
                .boxed()
                .toList();
        Set<Integer> skipped = new HashSet<>(known);
        IntStream others = IntStream.range(0, problem.blocks()).filter(block -> !skipped.contains(block));
        return new InstanceOrder(series::block, newBlocksFirst, arrange.apply(known), others);
    }

    private IntStream shuffledRange(int length) {
        return shuffled(IntStream.range(0, length).boxed().toList()).stream().mapToInt(block -> block);
    }

    private List<Integer> shuffled(List<Integer> blocks) {
        return problem.shuffled() ? rng.shuffled(blocks) : blocks;
    }
}
