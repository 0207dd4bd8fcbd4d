package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.run.Case;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.FailuresByInstance;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.racing.InstanceOrder;
import antrace.tuner.search.racing.InstanceOrders;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides on which instances the rounds run, and with how many configurations. Where all instances count the same, the
 * blocks of instances take turns. Where mean costs are compared, a turn is only a probe by two configurations. The full
 * rounds then go to the blocks on which costs differ most for their price (Neyman allocation), so trivial instances get none.
 */
final class InstanceAllocation {
    /** Some cases, and how many configurations should run on them. */
    record Slot(List<Case> cases, int configurations) {}

    static final int SMALLEST_ROUND = 2;
    // Probes take about this share of the runs.
    private static final double PROBE_SHARE = 0.1;
    // Neyman's weight is the spread over the root of the price. A few runs give both only roughly, so both exponents
    // are lowered by this much.
    private static final double FLATTENING = 0.25;
    // One round in this many goes to the instances on which several runs have failed, if their turns would give them
    // fewer.
    private static final int RISKY_EVERY = 4;

    /** A block of instances that has had a turn. */
    private static final class Block {
        List<Case> cases = List.of();
        boolean casesAreUsed;
        int rounds;
    }

    private final SearchContext context;
    private final InstanceOrders orders;
    private final Rng rng;

    /** The key is the number of the block's first instance. */
    private final Map<Integer, Block> blocks = new LinkedHashMap<>();

    private Map<Integer, Double> weights = Map.of();
    private long turns;
    private long rounds;

    /** How many runs the probes are behind their share. */
    private double owedToProbes;

    InstanceAllocation(SearchContext context, InstanceOrders orders, Rng rng) {
        this.context = context;
        this.orders = orders;
        this.rng = rng;
        this.turns = orders.blocksUsed();
    }

    /** How many blocks of the series of cases have had their turn. */
    long turns() {
        return turns;
    }

    /** Takes how much costs differ on each instance that has results. */
    void setSpreads(Map<Integer, Double> byInstance) {
        weights = new HashMap<>(byInstance);
        weights.replaceAll((instance, spread) -> StrictMath.pow(spread, 1 - FLATTENING)
                / StrictMath.pow(context.budget().price(instance), 0.5 - FLATTENING));
    }

    /** The next round, which has at most {@code usualSize} configurations. */
    Slot next(int usualSize) {
        Optional<Block> risky = ++rounds % RISKY_EVERY == 0 ? riskyBlock() : Optional.empty();
        if (risky.isPresent()) {
            return new Slot(unusedCases(risky.get()), usualSize);
        }
        if (!context.comparesMeans()
                || context.problem().instances() == context.problem().blockSize()) {
            return new Slot(unusedCases(nextTurn()), usualSize);
        }
        if (owedToProbes > 0 || weights.isEmpty()) {
            owedToProbes = Math.max(0, owedToProbes - SMALLEST_ROUND);
            return new Slot(unusedCases(nextTurn()), SMALLEST_ROUND);
        }
        owedToProbes += usualSize * PROBE_SHARE / (1 - PROBE_SHARE);
        return new Slot(tellingCases(Set.of()), usualSize);
    }

    /**
     * The cases of the block that is furthest behind its share of the full rounds (Sainte-Laguë's method), among those without
     * these instances. If no such block has had a turn, the next block's.
     */
    List<Case> tellingCases(Set<Integer> exceptInstances) {
        Block due = blocks.values().stream()
                .filter(block -> !exceptInstances.contains(block.cases.get(0).instance()))
                .max(Comparator.comparingDouble(block -> weight(block.cases) / (block.rounds + 0.5)))
                .orElseGet(this::nextTurn);
        due.rounds++;
        return unusedCases(due);
    }

    private Block nextTurn() {
        InstanceOrder order = orders.cyclic(turns++, 1);
        List<Case> cases = order.cases(0, order.extendTo(1));
        Block block = blocks.computeIfAbsent(cases.get(0).instance(), first -> new Block());
        block.cases = cases;
        block.casesAreUsed = false;
        return block;
    }

    /** The search must learn which configurations fail on such an instance, or all finalists may fail there. */
    private Optional<Block> riskyBlock() {
        Set<Integer> failing = context.history().failuresByInstance().risky().stream()
                .filter(risky -> risky.failures() > 1)
                .map(FailuresByInstance.Risky::instance)
                .collect(Collectors.toSet());
        if (failing.isEmpty()) {
            return Optional.empty();
        }
        List<Block> risky = Lists.filter(
                blocks.values(), block -> block.cases.stream().anyMatch(on -> failing.contains(on.instance())));
        return (risky.isEmpty() || risky.size() * RISKY_EVERY >= blocks.size())
                ? Optional.empty()
                : Optional.of(risky.get(rng.nextInt(risky.size())));
    }

    /** The cases of the block's turn, or its instances with new seeds if a round has already had those cases. */
    private List<Case> unusedCases(Block block) {
        if (block.casesAreUsed && !context.problem().deterministic()) {
            block.cases = Lists.map(block.cases, on -> CaseSeries.seeded(on.instance(), rng));
        }
        block.casesAreUsed = true;
        return block.cases;
    }

    private double weight(List<Case> cases) {
        return Lists.sum(cases, on -> weights.getOrDefault(on.instance(), 0.0));
    }
}
