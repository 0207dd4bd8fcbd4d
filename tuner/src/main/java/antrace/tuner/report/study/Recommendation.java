package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.BreakEven;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.PlannedEffect.Kind;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.statistics.Differences;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What to do with one algorithm on one test set, what that gains and what it costs. Nothing is pooled over algorithms or
 * sets, since their gains differ in scale.
 *
 * @param lead the effect that answers the question
 * @param related the other effects of the same arms
 * @param breakEven of the leading effect, if that sets a tuned arm against an untuned one
 */
record Recommendation(EffectCase lead, List<EffectCase> related, Optional<BreakEven> breakEven) {

    private static final String RULE_OFF = "Switch the rule off";
    /** An effect leads a recommendation unless one of an earlier kind has taken it in. */
    private static final List<Kind> ORDER = List.of(
            Kind.OFFLINE_AGAINST_ONLINE,
            Kind.TUNING,
            Kind.ADAPTATION,
            Kind.ADAPTATION_AFTER_TUNING,
            Kind.PORTFOLIO,
            Kind.ROBUSTNESS);

    /** In the order of the cases. */
    static List<Recommendation> of(List<EffectCase> cases) {
        List<Recommendation> all = new ArrayList<>();
        // A portfolio is a choice within the recommendation to tune, and gets none of its own.
        List<EffectCase> portfolios = EffectCase.ofKind(cases, Kind.PORTFOLIO);
        List<EffectCase> asked = Lists.filter(
                cases,
                one -> one.effect().kind() == Kind.PORTFOLIO
                        || portfolios.stream()
                                .noneMatch(several -> several.effect()
                                        .plan()
                                        .arm()
                                        .equals(one.effect().plan().arm())));
        for (Kind kind : ORDER) {
            for (EffectCase lead : EffectCase.ofKind(asked, kind)) {
                if (all.stream().noneMatch(earlier -> earlier.related.contains(lead))) {
                    all.add(new Recommendation(
                            lead, Lists.filter(asked, other -> isRelated(lead, other)), breakEven(lead.effect())));
                }
            }
        }
        all.sort(Comparator.comparingInt(one -> cases.indexOf(one.lead)));
        return all;
    }

    private static boolean isRelated(EffectCase lead, EffectCase other) {
        PlannedEffect plan = lead.effect().plan();
        PlannedEffect its = other.effect().plan();
        if (!other.comparison().equals(lead.comparison()) || ORDER.indexOf(its.kind()) <= ORDER.indexOf(plan.kind())) {
            return false;
        }
        ArmId adaptive = plan.kind() == Kind.OFFLINE_AGAINST_ONLINE ? plan.baseline() : plan.arm();
        return switch (its.kind()) {
            case ADAPTATION_AFTER_TUNING, PORTFOLIO -> its.baseline().equals(plan.arm());
            case ADAPTATION -> its.arm().equals(adaptive);
            case ROBUSTNESS -> its.arm().equals(adaptive.poor());
            case TUNING, OFFLINE_AGAINST_ONLINE -> its.arm().equals(plan.arm());
        };
    }

    List<EffectCase> cases() {
        return Lists.concat(List.of(lead), related);
    }

    /** The effect whose gain the action brings. Switching the rule off needs no tuning, even where a tuned twin leads. */
    EffectCase decisive() {
        return action().equals(RULE_OFF)
                ? Lists.first(cases(), one -> one.effect().kind() == Kind.ADAPTATION)
                        .orElse(lead)
                : lead;
    }

    /** What to do, in a few words. */
    String action() {
        Finding finding = lead.finding();
        if (finding == Finding.UNDECIDED) {
            return "Cannot tell";
        }
        return switch (lead.effect().kind()) {
            case OFFLINE_AGAINST_ONLINE, TUNING -> whetherToTune(finding);
            case PORTFOLIO -> finding == Finding.HELPS ? "Tune a portfolio" : "Tune one configuration";
            case ADAPTATION, ADAPTATION_AFTER_TUNING, ROBUSTNESS ->
                finding == Finding.HELPS
                        ? "Let it adapt"
                        : finding == Finding.HARMS ? RULE_OFF : "The rule does not matter";
        };
    }

    private String whetherToTune(Finding finding) {
        if (finding == Finding.HARMS) {
            // The untuned algorithm may owe its lead to its defaults, and not to its rule.
            boolean isIdle = shows(Kind.ADAPTATION, Finding.EQUAL) || shows(Kind.ADAPTATION, Finding.HARMS);
            return (lead.effect().baseline().arm().online() && !isIdle) ? "Let it adapt" : "Run it untuned";
        }
        if (related.stream().anyMatch(Recommendation::addsToTuning)) {
            return howToTune();
        }
        if (finding == Finding.EQUAL) {
            return "Run it untuned";
        }
        // The tuned twin may owe its lead to being the twin.
        boolean ruleLoses = EffectCase.ofKind(related, Kind.ADAPTATION).stream()
                .flatMap(one -> one.effect().gainInterval().stream())
                .anyMatch(gain -> gain.high() < 0);
        return (shows(Kind.TUNING, Finding.EQUAL) && ruleLoses) ? RULE_OFF : howToTune();
    }

    private static boolean addsToTuning(EffectCase one) {
        return one.finding() == Finding.HELPS
                && (one.effect().kind() == Kind.ADAPTATION_AFTER_TUNING
                        || one.effect().kind() == Kind.PORTFOLIO);
    }

    /** A tuned twin has its rule off, so that is the advice unless the rule is shown to help, or not to matter. */
    private String howToTune() {
        String rule = lead.effect().plan().twin().isEmpty()
                ? ""
                : shows(Kind.ADAPTATION_AFTER_TUNING, Finding.HELPS)
                        ? ", with the rule on"
                        : shows(Kind.ADAPTATION_AFTER_TUNING, Finding.EQUAL)
                                ? ", with the rule on or off"
                                : ", with the rule off";
        return (shows(Kind.PORTFOLIO, Finding.HELPS) ? "Tune a portfolio" : "Tune") + rule;
    }

    private boolean shows(Kind kind, Finding finding) {
        return EffectCase.ofKind(related, kind).stream().anyMatch(one -> one.finding() == finding);
    }

    /** The recommendation with its gain and its price. */
    String verdict() {
        return lead.algorithm() + ": " + action() + ". "
                + (decisive().equals(lead)
                        ? sentence(lead) + price().map(" "::concat).orElse("")
                        : "That is free, and gains " + gain(decisive().effect(), -1) + ".");
    }

    /** A sentence for each effect that the verdict leaves out. */
    String details() {
        return Lists.join(" ", Lists.filter(cases(), one -> !one.equals(decisive())), this::sentence);
    }

    String text() {
        return (verdict() + " " + details()).strip();
    }

    /** The time of one tuning, if the decisive effect has one. */
    Optional<String> tuningTime() {
        ArmResults arm = decisive().effect().arm();
        return arm.arm().isTuned() ? Optional.of(ReportFormat.seconds(arm.end().trainingSeconds())) : Optional.empty();
    }

    /** After how many solves the time that the tuned arm saves has repaid its tuning. Empty if no saving is shown. */
    Optional<Long> solvesToRepay() {
        return breakEven.filter(unused -> decisive().equals(lead)).flatMap(this::solves);
    }

    private Optional<Long> solves(BreakEven even) {
        return even.solves(lead.comparison().design().confidence()).stream()
                .mapToObj(Math::round)
                .findAny();
    }

    private static Optional<BreakEven> breakEven(Effect effect) {
        return (effect.arm().arm().isTuned() && !effect.baseline().arm().isTuned())
                ? BreakEven.of(effect.arm().end(), effect.baseline().end())
                : Optional.empty();
    }

    private Optional<String> price() {
        ArmResults arm = lead.effect().arm();
        String repaid = breakEven
                .map(even -> solves(even)
                        .map(solves -> " The tuned arm reaches equal quality "
                                + ReportFormat.seconds(even.saved().mean()) + " sooner, which repays that after "
                                + Words.count(solves, "solve") + ".")
                        .orElse(" The tuned arm is not shown to reach equal quality sooner."))
                .orElse("");
        return tuningTime()
                .map(time ->
                        "One tuning takes " + Words.count(Math.round(arm.end().trainingRuns()), "run") + " and " + time
                                + " of " + arm.arm().timing() + " time." + repaid);
    }

    private String sentence(EffectCase one) {
        String subject = switch (one.effect().kind()) {
            case OFFLINE_AGAINST_ONLINE -> "Tuning in place of adapting";
            case TUNING -> "Against its own defaults, tuning";
            case ADAPTATION -> "Without tuning, the rule";
            case ADAPTATION_AFTER_TUNING -> "After tuning, the rule";
            case ROBUSTNESS -> "From poor settings" + lossFromPoorSettings(one) + ", the rule";
            case PORTFOLIO -> "Against one tuned configuration, a portfolio";
        };
        Effect effect = one.effect();
        String interval = ReportFormat.interval(effect.gainInterval());
        String estimate = " (a gain of " + ReportFormat.gap(effect.gain())
                + (interval.isEmpty() ? "" : ", from " + interval) + ")";
        String result = switch (one.finding()) {
            case HELPS -> " gains " + gain(effect, 1);
            case HARMS -> " loses " + gain(effect, -1);
            case EQUAL -> " makes no difference that matters" + estimate;
            case UNDECIDED -> " gives no clear result" + estimate + "; " + one.remedy();
        };
        return subject + result + "." + activity(effect);
    }

    /** The effect's gain with its interval or, with a sign of -1, its loss. */
    private static String gain(Effect effect, int sign) {
        Optional<Differences.Interval> range =
                effect.gainInterval().map(own -> sign > 0 ? own : new Differences.Interval(-own.high(), -own.low()));
        return ReportFormat.gap(sign * effect.gain()) + " points (" + ReportFormat.interval(range) + ")";
    }

    private String lossFromPoorSettings(EffectCase robustness) {
        return EffectCase.ofKind(cases(), Kind.ADAPTATION).stream()
                .mapToDouble(usual -> robustness.effect().baseline().end().gap().mean()
                        - usual.effect().baseline().end().gap().mean())
                .mapToObj(loss -> ", which cost the twin " + ReportFormat.gap(loss) + " points")
                .findAny()
                .orElse("");
    }

    private static String activity(Effect effect) {

        return effect.arm().end().adaptations().stream()
                .filter(unused -> effect.arm().arm().online() && !effect.kind().isOfTuning())
                .mapToObj(mean -> " It acts " + Numbers.format(mean, 2) + " times a run.")
                .findAny()
                .orElse("");
    }
}
