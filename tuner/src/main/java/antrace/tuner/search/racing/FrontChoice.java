package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Elimination;
import antrace.tuner.statistics.Pareto;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which finalists a {@link FrontRace} drops, and which of the survivors form the front. */
public final class FrontChoice implements RaceRules.Ranker {
    // At the end of the race, a difference counts at this one-sided level.
    private static final double CLEAR = 0.9;
    // A finalist is dropped for a rival only if that rival is nearly certain to meet the constraints in the end.
    private static final double NEARLY_CERTAIN = 0.999;
    // A few runs without a violation have no variance, and yet prove little.
    private static final int CLEAN_CASES = 20;

    /** What a search's models say about two finalists. They have also seen the runs of the finalists' neighbours. */
    @FunctionalInterface
    public interface Models {
        Models NONE = (objective, one, other) -> false;

        boolean isClearlyBetter(int objective, Configuration one, Configuration other);
    }

    /** The parts of a {@link antrace.tuner.history.Front}. */
    record Chosen(List<Configuration> members, List<Case> cases, boolean meetsConstraints) {}

    private final SearchContext context;
    private final List<Output> objectives;
    private final double confidence;
    private final Models models;

    private Optional<Chosen> chosen = Optional.empty();
    /** The finalists that were dropped only because a rival was better, which may yet break a constraint. */
    private final Set<Configuration> outranked = new LinkedHashSet<>();

    private boolean areAllBroken;

    FrontChoice(SearchContext context, Models models) {
        this.context = context;
        this.objectives = context.problem().criteria().objectives();
        this.confidence = context.problem().settings().confidence();
        this.models = models;
    }

    /** The front with which the last race has ended. */
    Optional<Chosen> chosen() {
        return chosen;
    }

    @Override
    public List<Configuration> ranking(List<Configuration> alive, List<Case> cases) {
        return new TradeOffResults(context, cases).ranking(alive);
    }

    /** Drops the finalists that are shown to break a constraint or to be dominated. The best by its means always stays. */
    @Override
    public Optional<Elimination> eliminate(List<Configuration> alive, List<Case> cases) {
        TradeOffResults results = new TradeOffResults(context, cases);
        Configuration best = results.ranking(alive).get(0);
        List<Configuration> safe = alive.stream()
                .filter(c -> results.showConstraintsMet(c, NEARLY_CERTAIN))
                .filter(c -> cases.size() >= CLEAN_CASES || !results.hasFlatConstraint(c))
                .toList();
        List<Configuration> unbroken = Lists.filter(alive, c -> !results.showConstraintBroken(c, confidence));
        List<Configuration> dominated = Lists.filter(
                unbroken,
                c -> !c.equals(best) && safe.stream().anyMatch(rival -> isShownToDominate(rival, c, results)));
        outranked.addAll(dominated);
        areAllBroken = unbroken.isEmpty();
        return Optional.of(new Elimination(
                Elimination.Test.DOMINANCE,
                OptionalDouble.empty(),
                IntStream.range(0, alive.size())
                        .filter(i -> !alive.get(i).equals(best)
                                && (!unbroken.contains(alive.get(i)) || dominated.contains(alive.get(i))))
                        .boxed()
                        .toList()));
    }

    /** Ends the race once its runs are better spent on the finalists that it has dropped. */
    Optional<String> reasonToStop() {
        return (areAllBroken && !outranked.isEmpty())
                ? Optional.of("all that are left break a constraint")
                : Optional.empty();
    }

    /** To be called after each race. If no survivor has met the constraints, the finalists that were dropped in their favour. */
    List<Configuration> takeSecondChances() {
        List<Configuration> again =
                chosen.filter(Chosen::meetsConstraints).isPresent() ? List.of() : List.copyOf(outranked);
        outranked.clear();
        areAllBroken = false;
        return again;
    }

    @Override
    public List<Configuration> closingRanking(List<Configuration> alive, List<Case> cases) {
        List<Configuration> members = choose(alive, cases).members();
        return Stream.concat(members.stream(), ranking(alive, cases).stream())
                .distinct()
                .toList();
    }

    /** Chooses the front among these configurations, which have all run on these cases. */
    Chosen choose(List<Configuration> alive, List<Case> cases) {
        TradeOffResults results = new TradeOffResults(context, cases);
        List<Configuration> ranked = results.ranking(alive);
        List<Configuration> eligible = Lists.filter(ranked, c -> results.showConstraintsMet(c, confidence));
        List<Configuration> members;
        if (eligible.isEmpty()) {
            members = List.of(Collections.min(ranked, Comparator.comparingDouble(c -> results.excess(c, confidence))));
        } else {
            members = objectives.size() > 1 ? front(eligible, results) : List.of(winner(eligible, results));
        }
        chosen = Optional.of(new Chosen(members, cases, !eligible.isEmpty()));
        return chosen.get();
    }

    /** The eligible configuration with the best mean. As in any tuning, it displaces the default only on evidence. */
    private Configuration winner(List<Configuration> eligible, TradeOffResults results) {
        Configuration byDefault = context.problem().initial().get(0);
        return eligible.stream()
                .takeWhile(c -> !c.equals(byDefault))
                .filter(c -> !eligible.contains(byDefault) || isClearlyBetter(0, c, byDefault, results))
                .findFirst()
                .orElse(byDefault);
    }

    /** Each member must be clearly better than each other member in some objective, so that luck alone makes no member. */
    private List<Configuration> front(List<Configuration> eligible, TradeOffResults results) {
        List<Configuration> kept = new ArrayList<>();
        for (Configuration candidate : eligible) {
            if (kept.stream().noneMatch(member -> makesNeedless(member, candidate, results))) {
                kept.removeIf(member -> makesNeedless(candidate, member, results));
                kept.add(candidate);
            }
        }
        return Lists.map(Pareto.spread(results.scaledLosses(kept), FrontRace.MOST_MEMBERS), kept::get);
    }

    /** Whether the finalist is clearly better in no objective, while the rival is in some, or has the better means. */
    private boolean makesNeedless(Configuration rival, Configuration finalist, TradeOffResults results) {
        return IntStream.range(0, objectives.size()).noneMatch(k -> isClearlyBetter(k, finalist, rival, results))
                && (IntStream.range(0, objectives.size()).anyMatch(k -> isClearlyBetter(k, rival, finalist, results))
                        || objectives.stream()
                                .noneMatch(objective -> results.hasBetterMean(objective, finalist, rival)));
    }

    private boolean isClearlyBetter(int objective, Configuration first, Configuration second, TradeOffResults results) {
        return results.showBetter(objectives.get(objective), first, second, CLEAR)
                || (!results.showBetter(objectives.get(objective), second, first, CLEAR)
                        && models.isClearlyBetter(objective, first, second));
    }

    private boolean isShownToDominate(Configuration one, Configuration other, TradeOffResults results) {
        List<Output> differing = Lists.filter(objectives, objective -> !results.tieEverywhere(objective, one, other));
        return !differing.isEmpty()
                && differing.stream().allMatch(objective -> results.showBetter(objective, one, other, confidence));
    }
}
