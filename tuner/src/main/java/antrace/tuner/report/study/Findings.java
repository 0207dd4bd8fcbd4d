package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.ArmSample;
import antrace.tuner.analysis.study.BreakEven;
import antrace.tuner.analysis.study.Crossover;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.PairComparison;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.spec.Constraint;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one comparison shows, in plain sentences. */
record Findings(ArmComparison comparison, List<Recommendation> recommendations) {

    boolean hasTwins() {
        return EffectCase.measureAdaptation(EffectCase.of(comparison));
    }

    /** All findings. The first sentence is the comparison's main result. */
    List<String> sentences() {
        if (hasTwins()) {
            return Stream.concat(
                            recommendations.stream().map(Recommendation::text),
                            Stream.of(bestArm()).filter(unused -> comparison.hasEnoughInstances()))
                    .toList();
        }
        if (!comparison.hasEnoughInstances()) {
            return List.of("Cannot tell: "
                    + Words.count(comparison.set().members().size(), "instance")
                    + (comparison.set().members().size() == 1 ? " is" : " are") + " too few to tell "
                    + comparison.arms().size() + " arms apart, which takes " + comparison.fewestInstances() + ".");
        }
        Optional<String> verdict = verdict();
        // With two arms, the verdict has already named the better one.
        Optional<String> best = Optional.of(bestArm())
                .filter(unused -> verdict.isEmpty() || comparison.arms().size() > 2);
        return Stream.of(verdict, best, tuned().flatMap(this::crossover), tuned().flatMap(this::breakEven), bothTuned())
                .flatMap(Optional::stream)
                .toList();
    }

    /** How an arm stands against all others and, if it is tuned, what that has cost. */
    String about(ArmResults arm) {
        List<String> beaten =
                Lists.map(Lists.filter(comparison.arms(), other -> comparison.beats(arm, other)), ArmResults::name);
        List<String> beating =
                Lists.map(Lists.filter(comparison.arms(), other -> comparison.beats(other, arm)), ArmResults::name);
        List<String> clauses = Stream.of(
                        Optional.of("beats " + ReportFormat.list(beaten)).filter(unused -> !beaten.isEmpty()),
                        Optional.of("loses to " + ReportFormat.list(beating)).filter(unused -> !beating.isEmpty()))
                .flatMap(Optional::stream)
                .toList();
        return arm.name() + " has a mean gap of " + gap(arm) + ". It "
                + (clauses.isEmpty() ? "cannot be told from any other arm" : String.join(", and ", clauses)) + "."
                + (arm.arm().isTuned()
                        ? " One tuning takes " + effort(arm.end()) + "."
                                + breakEven(arm).map(" "::concat).orElse("")
                        : "");
    }

    /** The main result, followed by the break-even sentence if there is one. */
    List<String> headline() {
        return Stream.concat(
                        sentences().stream().limit(1),
                        tuned().flatMap(this::breakEven).filter(sentence -> comparison.hasEnoughInstances()).stream())
                .toList();
    }

    /** Warnings about failed runs, broken constraints, idle rules and unequal run times, to be read with the findings. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        List<String> failing = comparison.arms().stream()
                .filter(arm -> arm.end().failures() > 0)
                .map(arm -> arm.name() + " (" + Words.count(arm.end().failures(), "run") + ")")
                .toList();
        if (!failing.isEmpty()) {
            caveats.add(
                    "Runs failed for " + ReportFormat.list(failing)
                            + ". Each failed run counts as one percentage point worse than the worst run on its instance, and no arm beats one that fails less often.");
        }
        for (ArmResults arm : Lists.filter(comparison.arms(), arm -> arm.breaches() > 0)) {
            List<String> limits = arm.broken().stream()
                    .flatMap(List::stream)
                    .map(Constraint::toString)
                    .distinct()
                    .toList();
            String tunings = arm.broken().size() > 1
                    ? " after " + arm.breaches() + " of its " + arm.broken().size() + " tunings"
                    : "";
            caveats.add(arm.name() + " breaks " + ReportFormat.list(limits) + tunings
                    + ". No arm beats one that breaks its constraints less often.");
        }
        List<String> idle = Lists.map(
                Lists.filter(comparison.effects(), Effect::changesNoRun),
                effect -> effect.arm().name());
        if (!idle.isEmpty()) {
            caveats.add("The rule of " + ReportFormat.list(idle)
                    + " changed the result of no run, so it may have had no chance to act.");
        }
        Comparator<ArmResults> byTime =
                Comparator.comparingDouble(arm -> arm.end().secondsPerRun());
        ArmResults quickest = Collections.min(comparison.arms(), byTime);
        ArmResults slowest = Collections.max(comparison.arms(), byTime);
        if (comparison.arms().stream()
                .anyMatch(arm -> (arm.needsEqualTime() || arm.arm().isBuiltIn())
                        && comparison.arms().stream()
                                .anyMatch(other -> arm.end().isClearlySlowerThan(other.end())))) {
            caveats.add(
                    "A run takes " + slowest.name() + " "
                            + ReportFormat.seconds(slowest.end().secondsPerRun()) + " and " + quickest.name() + " "
                            + ReportFormat.seconds(quickest.end().secondsPerRun()) + ". "
                            + (comparison.design().allowsUnequalTime()
                                    ? "The verdicts ignore that, since statistics.equal_time is false."
                                    : "No arm beats or equals one that takes clearly less time. Only runs of equal time can decide between them; if time does not matter, set statistics.equal_time to false."));
        }
        return caveats;
    }

    /** Which of these arms' tunings ended where they began. Empty if none did. */
    static Optional<String> keptDefault(List<ArmResults> arms) {
        List<String> counts = Lists.map(
                Lists.filter(arms, arm -> arm.keptDefault() > 0),
                arm -> arm.keptDefault() + " of " + arm.end().byTuning().length + " for " + arm.name());
        return Optional.of("Tunings that returned the default: " + ReportFormat.list(counts) + ".")
                .filter(unused -> !counts.isEmpty());
    }

    private Optional<String> verdict() {
        Optional<ArmResults> online = comparison.onlineWinner().or(() -> comparison.best(ArmResults::isOnline));
        return comparison
                .best(ArmResults::isOffline)
                .flatMap(offline -> online.map(own -> verdict(comparison.pair(offline, own))));
    }

    private String verdict(PairComparison pair) {
        String claim = switch (comparison.verdict()) {
            case OFFLINE -> "Offline tuning wins";
            case ONLINE -> "Online adaptation wins";
            case UNCLEAR, NONE -> "Cannot tell whether offline tuning or online adaptation wins";
        };
        return claim + ": " + role(pair.first()) + (comparison.set().anytime().isEmpty() ? ", ends " : ", averages ")
                + gap(pair.first()) + " behind the " + comparison.gaps().reference() + ", and " + role(pair.second())
                + ", " + gap(pair.second()) + ". " + evidence(pair) + whyUndecided(pair);
    }

    /**
     * Explains why the first arm's lower mean gap gives no verdict, where the printed statistics do not show the
     * reason. Otherwise empty.
     */
    private String whyUndecided(PairComparison pair) {
        if (pair.first().handicap(pair.second()).isPresent()) {
            return " But " + pair.first().handicap(pair.second()).orElseThrow() + ".";
        }
        if (pair.decided() && pair.first().isOnline() && !comparison.hasOfflineArmLike(pair.first())) {
            return " But " + pair.first().otherHeadStart(pair.second()).orElseThrow()
                    + ", so the lead is not credited to adaptation. Give the arm adaptation: compare to measure that alone.";
        }
        if (comparison.isUndecidedByTuningVariance(pair)) {
            return " The instances agree, but the tunings differ too much; more tunings would tell.";
        }
        Predicate<ArmResults> otherKind = pair.first().isOffline() ? ArmResults::isOnline : ArmResults::isOffline;
        List<String> unbeaten = comparison.arms().stream()
                .filter(otherKind)
                .filter(arm -> !comparison.beats(pair.first(), arm))
                .map(ArmResults::name)
                .toList();
        return (!pair.decided() || unbeaten.isEmpty())
                ? ""
                : " But it is not shown to beat " + ReportFormat.list(unbeaten) + ".";
    }

    private String bestArm() {
        ArmResults best = comparison.arms().get(0);
        List<String> unbeaten = comparison.arms().stream()
                .skip(1)
                .filter(arm -> !comparison.beats(best, arm))
                .map(ArmResults::name)
                .toList();
        String opening = "Of all arms, " + best.name() + " has the lowest mean gap, " + gap(best);
        return (unbeaten.isEmpty()
                        ? opening + ", and beats every other."
                        : opening + ", but cannot be told from " + ReportFormat.list(unbeaten) + ".")
                + (comparison.verdict() == ArmComparison.Verdict.NONE
                        ? " Against " + comparison.arms().get(1).name() + ": "
                                + lowerCase(evidence(
                                        comparison.pair(best, comparison.arms().get(1))))
                        : "");
    }

    private Optional<ArmResults> tuned() {
        return comparison
                .best(ArmResults::isOffline)
                .or(() -> comparison.best(arm -> arm.arm().isTuned()));
    }

    /** The arms that the tuned arm is compared with: the online arms or, if there are none, all untuned arms. */
    private List<ArmResults> rivals() {
        Predicate<ArmResults> kind = comparison.best(ArmResults::isOnline).isPresent()
                ? ArmResults::isOnline
                : arm -> !arm.arm().isTuned();
        return Lists.filter(comparison.arms(), kind);
    }

    private Optional<String> crossover(ArmResults arm) {
        return Optional.of(arm).filter(tuned -> !rivals().isEmpty()).map(tuned -> {
            Map<Clause, List<String>> when = new LinkedHashMap<>();
            rivals().stream()
                    .map(rival -> comparison.crossover(tuned, rival))
                    .sorted(Comparator.comparingDouble(crossover ->
                            crossover.overtakes().map(ArmSample::budget).orElse(Double.POSITIVE_INFINITY)))
                    .forEach(crossover -> when.computeIfAbsent(clause(crossover), unused -> new ArrayList<>())
                            .add(crossover.rival().name()));
            return tuned.name() + " "
                    + Lists.join(
                            "; it ",
                            when.entrySet(),
                            clause -> clause.getKey().verb + " " + ReportFormat.list(clause.getValue())
                                    + clause.getKey().rest)
                    + ".";
        });
    }

    /** The words before and after the rivals' names. */
    private record Clause(String verb, String rest) {}

    private Clause clause(Crossover crossover) {
        String whole = effort(crossover.tuned().end());
        return crossover
                .overtakes()
                .map(at -> !crossover.hasEarlierCheckpoints()
                        ? new Clause("beats", " after " + whole)
                        : at.budget() == 0
                                ? new Clause("beats", " before any tuning")
                                : new Clause("overtakes", " within " + effort(at)))
                .orElseGet(() -> crossover.leads().isPresent()
                        ? new Clause("leads", ", but not clearly, after " + whole)
                        : new Clause("does not overtake", " in " + whole));
    }

    private Optional<String> breakEven(ArmResults tuned) {
        return Lists.first(rivals(), rival -> !rival.equals(tuned)).flatMap(rival -> breakEven(tuned, rival));
    }

    private Optional<String> breakEven(ArmResults tuned, ArmResults rival) {
        double confidence = comparison.design().confidence();
        return BreakEven.of(tuned.end(), rival.end()).map(even -> {
            if (even.solves(confidence).isEmpty()) {
                return tuned.name() + " cannot be shown to reach equal quality sooner than " + rival.name()
                        + ", so no number of solves is known to repay its tuning.";
            }
            Differences.Interval saved = even.saved().interval(confidence).orElseThrow();
            return "At equal quality, " + tuned.name() + " saves "
                    + ReportFormat.seconds(even.saved().mean()) + " of " + comparison.timing()
                    + " time a solve against " + rival.name() + ", so its tuning is repaid after "
                    + Numbers.format(even.solves(confidence).getAsDouble()) + " solves ("
                    + Numbers.format(even.solvesAt(saved.high())) + " to " + Numbers.format(even.solvesAt(saved.low()))
                    + ").";
        });
    }

    private Optional<String> bothTuned() {
        Optional<ArmResults> both =
                comparison.best(arm -> arm.arm().isTuned() && arm.arm().online());
        BiFunction<ArmResults, ArmResults, String> sentence = (adaptive, offline) ->
                "When both kinds are tuned, " + winnerOfTuned(adaptive, offline) + ": " + adaptive.name() + " has "
                        + gap(adaptive) + ", and " + offline.name() + " " + gap(offline) + ".";
        return comparison.best(ArmResults::isOffline).flatMap(offline -> both.map(own -> sentence.apply(own, offline)));
    }

    private String winnerOfTuned(ArmResults adaptive, ArmResults offline) {
        if (!comparison.beats(adaptive, offline) && !comparison.beats(offline, adaptive)) {
            return "they cannot be told apart";
        }
        if (adaptive.otherHeadStart(offline).isPresent()) {
            return "they also differ in local search or head start, so their difference says nothing about adaptation";
        }
        return comparison.beats(adaptive, offline) ? "the one that adapts wins" : "the one that does not adapt wins";
    }

    private String evidence(PairComparison pair) {
        double confidence = comparison.design().confidence();
        Estimate difference = pair.evidence().difference();
        return "The lead is " + ReportFormat.gap(0 - difference.mean()) + " points (" + ReportFormat.level(confidence)
                + " interval "
                + ReportFormat.interval(
                        difference.interval(confidence).map(i -> new Differences.Interval(0 - i.high(), 0 - i.low())))
                + ", corrected p " + (pair.p() < 0.001 ? "< 0.001" : "= " + ReportFormat.p(pair.p())) + "), with "
                + Words.count(pair.wins(), "win") + ", " + Words.count(pair.ties(), "tie") + " and " + pair.losses()
                + (pair.losses() == 1 ? " loss." : " losses.");
    }

    private String role(ArmResults arm) {
        boolean isBestOnline = comparison.best(ArmResults::isOnline).equals(Optional.of(arm));
        return arm.name()
                + (arm.isOffline()
                        ? ", the best offline arm"
                        : isBestOnline ? ", the best online arm" : ", an online arm");
    }

    private static String gap(ArmResults arm) {
        return ReportFormat.gap(arm.end().gap().mean()) + "%";
    }

    private String effort(ArmSample at) {
        return Words.count(Math.round(at.trainingRuns()), "run") + " (" + Numbers.format(at.trainingSeconds(), 2) + " "
                + comparison.timing() + " s)";
    }

    private static String lowerCase(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }
}
