package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.tuner.history.Case;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.FailuresByInstance;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.racing.InstanceOrder;
import antrace.tuner.search.racing.InstanceOrders;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Decides on which instances the rounds run, and with how many configurations. The blocks of instances take turns.
 * Where all instances count the same, each turn is one round. Where mean costs are compared, each turn earns a block
 * runs in proportion to its weight (Neyman allocation), so that trivial instances get few runs and hard ones many.
 */
final class InstanceAllocation {
    /** A block of cases, and how many configurations should run on it. */
    record Slot(List<Case> cases, int configurations) {}

    static final int SMALLEST_ROUND = 2;

    // Even a turn of a trivial block earns this share of a round of the usual size.
    private static final double LEAST_EARNED = 0.05;

    // A larger weight counts as this one, so that no instance takes all the runs.
    private static final double MOST_WEIGHT = 3;

    // A block gets a round when it is owed this share of a round of the usual size.
    private static final double DUE = 0.6;

    // Until this many instances have a weight, a new instance gets half a round.
    private static final int FEWEST_WEIGHTS = 5;

    // One round in this many goes to the instances on which several runs have failed, if their turns would give them
    // fewer.
    private static final int RISKY_EVERY = 4;

    /** What a block of instances has earned and used. */
    private static final class Account {
        List<Case> cases = List.of();
        boolean casesAreUsed;
        int turns;
        long configurations;
    }

    private final SearchContext context;
    private final InstanceOrders orders;
    private final Rng rng;

    /** The key is the number of the block's first instance. */
    private final Map<Integer, Account> accounts = new LinkedHashMap<>();

    private Map<Integer, Double> weights = Map.of();
    private long turns;
    private long rounds;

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

    /** Sets the weights of the instances that have results. Their mean must be 1. */
    void setWeights(Map<Integer, Double> byInstance) {
        weights = byInstance;
    }

    /** The next round, which has at most {@code usualSize} configurations. */
    Slot next(int usualSize) {
        Optional<Account> risky = ++rounds % RISKY_EVERY == 0 ? riskyAccount() : Optional.empty();
        if (risky.isPresent()) {
            return new Slot(unusedCases(risky.get()), usualSize);
        }
        if (!context.comparesMeans()) {
            return new Slot(unusedCases(nextTurn()), usualSize);
        }
        Optional<Account> due = accounts.values().stream().max(Comparator.comparingDouble(own -> owed(own, usualSize)));
        while (due.isEmpty() || owed(due.get(), usualSize) < DUE * usualSize) {
            Account account = nextTurn();
            if (weight(account.cases).isEmpty()) {
                return take(account, Math.min(1, weightOfNewInstance()) * usualSize);
            }
            due = Optional.of(account);
        }
        return take(due.get(), Math.min(usualSize, owed(due.get(), usualSize)));
    }

    private Account nextTurn() {
        InstanceOrder order = orders.cyclic(turns++, 1);
        List<Case> cases = order.cases(0, order.extendTo(1));
        Account account = accounts.computeIfAbsent(cases.get(0).instance(), first -> new Account());
        account.cases = cases;
        account.casesAreUsed = false;
        account.turns++;
        return account;
    }

    /** The search must learn which configurations fail on such an instance, or all finalists may fail there. */
    private Optional<Account> riskyAccount() {
        Set<Integer> failing = context.history().failuresByInstance().risky().stream()
                .filter(risky -> risky.failures() > 1)
                .map(FailuresByInstance.Risky::instance)
                .collect(Collectors.toSet());
        if (failing.isEmpty()) {
            return Optional.empty();
        }
        List<Account> risky = accounts.values().stream()
                .filter(account -> account.cases.stream().anyMatch(on -> failing.contains(on.instance())))
                .toList();
        return (risky.isEmpty() || risky.size() * RISKY_EVERY >= accounts.size())
                ? Optional.empty()
                : Optional.of(risky.get(rng.nextInt(risky.size())));
    }

    private Slot take(Account account, double wanted) {
        int size = (int) Math.max(SMALLEST_ROUND, Math.round(wanted));
        account.configurations += size;
        return new Slot(unusedCases(account), size);
    }

    /** The cases of the block's turn, or its instances with new seeds if a round has already had those cases. */
    private List<Case> unusedCases(Account account) {
        if (account.casesAreUsed && !context.problem().deterministic()) {
            account.cases = account.cases.stream()
                    .map(on -> CaseSeries.seeded(on.instance(), rng))
                    .toList();
        }
        account.casesAreUsed = true;
        return account.cases;
    }

    /** How many more configurations the block has earned than it has had. */
    private double owed(Account account, int usualSize) {
        OptionalDouble weight = weight(account.cases);
        if (weight.isEmpty()) {
            return 0;
        }
        double perTurn = LEAST_EARNED + (1 - LEAST_EARNED) * Math.min(MOST_WEIGHT, weight.getAsDouble());
        return account.turns * perTurn * usualSize - (double) account.configurations;
    }

    private double weightOfNewInstance() {
        return weights.size() < Math.min(FEWEST_WEIGHTS, context.problem().instances())
                ? 0.5
                : StatUtils.percentile(
                        weights.values().stream().mapToDouble(weight -> weight).toArray(), 50);
    }

    private OptionalDouble weight(List<Case> cases) {
        return cases.stream()
                .filter(on -> weights.containsKey(on.instance()))
                .mapToDouble(on -> weights.getOrDefault(on.instance(), 0.0))
                .average();
    }
}
