package antrace.tuner.analysis.study;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.spec.Timing;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Compares the arms of one group on one test set. All pairs of arms form one family of tests, so the confidence level
 * holds for all pairwise verdicts together. The planned effects form another family.
 */
public final class ArmComparison {
    /** The answer to "tune offline, or let it adapt online?". */
    public enum Verdict {
        /** Arms that are tuned and do not adapt win. */
        OFFLINE,
        /** Arms that adapt and are not tuned win. */
        ONLINE,
        UNCLEAR,
        /** The comparison has no offline arm or no online arm. */
        NONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The tests between the arms on one instance, where each seed gives one observation.
     *
     * @param rankSumP the rank-sum test's p between the two arms with the lowest mean gaps on this instance
     */
    public record InstanceTests(
            InstanceSet.Member instance, ArmResults best, OptionalDouble kruskalP, OptionalDouble rankSumP) {}

    private final String group;
    private final InstanceSet set;
    private final StudyInfo.Design design;
    private final Gaps gaps;
    private final List<ArmResults> arms;
    private final List<Effect> effects;
    private final boolean plansOfflineAgainstOnline;
    private final List<PairComparison> pairs = new ArrayList<>();

    private ArmComparison(String group, InstanceSet set, StudyInfo info, Gaps gaps, List<ArmResults> arms) {
        this.group = group;
        this.set = set;
        this.design = info.design();
        this.gaps = gaps;
        this.arms = arms;
        List<PlannedEffect> planned = info.effects(group);
        this.plansOfflineAgainstOnline =
                planned.stream().anyMatch(plan -> plan.kind() == PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE);
        double each = Effect.confidenceOfEach(design.confidence(), planned.size());
        Function<PlannedEffect, Optional<Effect>> measured = plan ->
                arm(plan.arm()).flatMap(arm -> arm(plan.baseline()).map(other -> Effect.of(plan, arm, other, each)));
        this.effects =
                planned.stream().flatMap(measured.andThen(Optional::stream)).toList();
        List<List<ArmResults>> armPairs = IntStream.range(0, arms.size())
                .boxed()
                .flatMap(i -> arms.stream().skip(i + 1L).map(other -> List.of(arms.get(i), other)))
                .toList();
        List<DifferenceStatistics> evidence = Lists.map(
                armPairs,
                pair -> DifferenceStatistics.of(pair.get(0).end(), pair.get(1).end()));
        double[] p = design.correction().adjust(Lists.doubles(evidence, DifferenceStatistics::p));
        for (int i = 0; i < p.length; i++) {
            ArmResults first = armPairs.get(i).get(0);
            ArmResults second = armPairs.get(i).get(1);
            boolean isDecided = hasEnoughInstances()
                    && p[i] < level()
                    && first.handicap(second).isEmpty();
            pairs.add(new PairComparison(first, second, evidence.get(i), p[i], isDecided));
        }
    }

    /**
     * A comparison for each group and test set. It includes only the arms whose runs on that set are complete, and is
     * left out if there are fewer than two such arms.
     */
    public static List<ArmComparison> of(StudyHistory history) {
        StudyInfo info = history.info();
        List<Gaps> scales = Lists.map(info.testSets(), set -> new Gaps(history, set));
        List<ArmComparison> all = new ArrayList<>();
        for (String group : info.groups()) {
            for (int i = 0; i < scales.size(); i++) {
                InstanceSet set = info.testSets().get(i);
                Gaps gaps = scales.get(i);
                List<ArmResults> arms = info.arms().stream()
                        .filter(arm -> arm.id().group().equals(group))
                        .flatMap(arm -> ArmResults.of(history, arm, set, gaps).stream())
                        .sorted(Comparator.comparingDouble(
                                arm -> arm.end().gap().mean()))
                        .toList();
                if (arms.size() > 1) {
                    all.add(new ArmComparison(group, set, info, gaps, arms));
                }
            }
        }
        return all;
    }

    public String group() {
        return group;
    }

    public InstanceSet set() {
        return set;
    }

    public String title() {
        return group.isEmpty() ? set.name() : group + ", " + set.name();
    }

    public StudyInfo.Design design() {
        return design;
    }

    public Gaps gaps() {
        return gaps;
    }

    /** The arms, with the lowest mean gap first. */
    public List<ArmResults> arms() {
        return arms;
    }

    /** The planned effects whose arms have made all their runs. */
    public List<Effect> effects() {
        return effects;
    }

    public List<PairComparison> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    public PairComparison pair(ArmResults one, ArmResults other) {
        int low = Math.min(arms.indexOf(one), arms.indexOf(other));
        int high = Math.max(arms.indexOf(one), arms.indexOf(other));
        return pairs.get(low * (2 * arms.size() - low - 1) / 2 + high - low - 1);
    }

    public boolean beats(ArmResults one, ArmResults other) {
        return arms.indexOf(one) < arms.indexOf(other) && pair(one, other).decided();
    }

    /**
     * Whether the tuned configurations differ significantly over the instances, so that only the variance between
     * tunings leaves the pair undecided.
     */
    public boolean isUndecidedByTuningVariance(PairComparison pair) {
        return pair.p() >= level()
                && pair.rankBiserial() > 0
                && pair.evidence().instances().signedRankP() * pairs.size() < level();
    }

    /** The fewest instances that allow a verdict. With fewer, even a win on every instance is not significant. */
    public int fewestInstances() {
        return Differences.fewestForSignedRank(level() / (arms.size() * (arms.size() - 1) / 2.0));
    }

    public boolean hasEnoughInstances() {
        return set.members().size() >= fewestInstances();
    }

    public Optional<ArmResults> best(Predicate<ArmResults> kind) {
        return Lists.first(arms, kind);
    }

    /**
     * The verdict of the planned effects of offline against online, where the group has any. Otherwise it comes from the
     * pairs: one kind wins if one of its arms beats every arm of the other kind.
     */
    public Verdict verdict() {
        if (best(ArmResults::isOffline).isEmpty() || best(ArmResults::isOnline).isEmpty()) {
            return Verdict.NONE;
        }
        boolean offline = plansOfflineAgainstOnline
                ? hasOfflineAgainstOnline(Finding.HELPS)
                : beatsAll(best(ArmResults::isOffline).orElseThrow(), ArmResults::isOnline);
        boolean online = plansOfflineAgainstOnline
                ? hasOfflineAgainstOnline(Finding.HARMS)
                : onlineWinner().isPresent();
        return offline == online ? Verdict.UNCLEAR : offline ? Verdict.OFFLINE : Verdict.ONLINE;
    }

    /** The best online arm that beats every offline arm, and has the local search and the head start of one of them. */
    public Optional<ArmResults> onlineWinner() {
        return best(arm -> arm.isOnline() && beatsAll(arm, ArmResults::isOffline) && hasOfflineArmLike(arm));
    }

    /** Whether an offline arm has this arm's local search and head start. */
    public boolean hasOfflineArmLike(ArmResults online) {
        return best(arm -> arm.isOffline() && online.otherHeadStart(arm).isEmpty())
                .isPresent();
    }

    public FriedmanRanking ranking() {
        return FriedmanRanking.of(arms, design);
    }

    /** The crossover of each tuned arm against each untuned arm. */
    public List<Crossover> crossovers() {
        return arms.stream()
                .filter(arm -> arm.arm().isTuned())
                .flatMap(tuned ->
                        arms.stream().filter(arm -> !arm.arm().isTuned()).map(rival -> crossover(tuned, rival)))
                .toList();
    }

    public Crossover crossover(ArmResults tuned, ArmResults rival) {
        return Crossover.of(tuned, rival, beats(tuned, rival), level());
    }

    /** The arm's mean curve over seconds or, if {@link #curvesAreOverWork}, over the work that it reports. */
    public List<AnytimeGap> anytime(ArmResults arm) {
        return (curvesAreOverWork() ? arm.end().hasCurvesOverWork() : arm.end().hasCurves())
                ? AnytimeGap.of(arm.end(), gaps)
                : List.of();
    }

    /** Whether some arms have curves, and none of those is over seconds. */
    public boolean curvesAreOverWork() {
        return arms.stream().anyMatch(arm -> arm.end().hasCurvesOverWork())
                && arms.stream().noneMatch(arm -> arm.end().hasCurves());
    }

    public Timing timing() {
        return Timing.ofAll(arms.stream().map(one -> one.arm().timing()));
    }

    public List<InstanceTests> instances() {
        List<double[]> means = Lists.map(arms, arm -> arm.end().byInstance());
        return Lists.generate(set.members().size(), i -> {
            List<ArmResults> order = IntStream.range(0, arms.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(arm -> means.get(arm)[i]))
                    .map(arms::get)
                    .toList();
            List<double[]> seeds = Lists.map(order, arm -> arm.end().bySeed(i));
            boolean isFew = seeds.stream().anyMatch(own -> own.length < 2);
            return new InstanceTests(
                    set.members().get(i),
                    order.get(0),
                    isFew ? OptionalDouble.empty() : OptionalDouble.of(Samples.kruskalP(seeds)),
                    isFew ? OptionalDouble.empty() : OptionalDouble.of(Samples.rankSumP(seeds.get(0), seeds.get(1))));
        });
    }

    private Optional<ArmResults> arm(ArmId id) {
        return best(arm -> arm.arm().id().equals(id));
    }

    private boolean hasOfflineAgainstOnline(Finding finding) {
        return effects.stream()
                .anyMatch(effect ->
                        effect.kind() == PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE && effect.finding() == finding);
    }

    private boolean beatsAll(ArmResults winner, Predicate<ArmResults> losers) {
        return arms.stream().filter(losers).allMatch(loser -> beats(winner, loser));
    }

    private double level() {
        return 1 - design.confidence();
    }
}
