package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.report.ReportFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The answer that the planned effects give, in words that name no arm. */
record Answer(List<EffectCase> cases) {
    // The answer names a side only if it wins at least this many times as often as the other.
    private static final int CLEAR_LEAD = 3;

    /** The answer to "tune offline, or adapt online?" if the effects give one, and then a sentence for each other kind of effect. */
    List<String> sentences() {
        return Stream.of(
                        offlineAgainstOnline(),
                        tally(PlannedEffect.Kind.TUNING, "Tuning an algorithm's parameters beforehand"),
                        tally(
                                        PlannedEffect.Kind.ADAPTATION,
                                        "Letting an untuned algorithm adapt its parameters during the run")
                                .map(sentence -> sentence + unchangedRuns()),
                        tally(PlannedEffect.Kind.ADAPTATION_AFTER_TUNING, "Letting a tuned algorithm adapt as well"))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What the words of the answer mean. */
    String terms() {
        List<String> margins = cases.stream()
                .flatMapToDouble(one -> one.effect().plan().margin().stream())
                .distinct()
                .sorted()
                .mapToObj(Numbers::format)
                .toList();
        return "A case is one algorithm on one test set. A point is one percent of an instance's best cost. "
                + (margins.isEmpty()
                        ? "The study sets no statistics.margin, so it cannot show that a difference does not matter."
                        : "A difference does not matter if it is shown to be under " + String.join(" or ", margins)
                                + (margins.equals(List.of("1")) ? " point" : " points")
                                + (margins.size() > 1 ? ", depending on the group of cases." : "."));
    }

    private Optional<String> offlineAgainstOnline() {
        List<EffectCase> own = EffectCase.ofKind(cases, PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE);
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(verdict(own)
                        + " Compared with an algorithm that adapts its parameters during the run, the same algorithm with"
                        + " fixed parameters that were tuned beforehand "
                        + counts(own, "did better", "did worse", "did equally well"));
    }

    private static String verdict(List<EffectCase> own) {
        int offline = EffectCase.with(own, Finding.HELPS).size();
        int online = EffectCase.with(own, Finding.HARMS).size();
        int equal = EffectCase.with(own, Finding.EQUAL).size();
        if (offline + online == 0) {
            return equal == own.size()
                    ? "Offline tuning and online adaptation do equally well."
                    : equal == 0
                            ? "The study cannot tell whether offline tuning or online adaptation wins."
                            : "Neither offline tuning nor online adaptation is shown to win.";
        }
        int most = Math.max(offline, online);
        int fewest = Math.min(offline, online);
        if (most < CLEAR_LEAD * fewest) {
            return "Whether offline tuning or online adaptation wins depends on the case.";
        }
        return (offline > online ? "Offline tuning" : "Online adaptation")
                + (most == own.size()
                        ? " wins."
                        : 2 * most > own.size() ? " wins in most cases." : " wins more often than it loses.");
    }

    private String unchangedRuns() {
        long unchanged = Lists.count(cases, one -> one.effect().changesNoRun());
        return unchanged == 0
                ? ""
                : " In " + Words.count(unchanged, "case")
                        + " it changed the result of no run, so it may have had no chance to act.";
    }

    private Optional<String> tally(PlannedEffect.Kind kind, String subject) {
        List<EffectCase> own = EffectCase.ofKind(cases, kind);
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(subject + " " + counts(own, "helped", "harmed", "made no difference that matters"));
    }

    /** The rest of a sentence that counts the findings, with the most frequent finding first. */
    private static String counts(List<EffectCase> own, String helps, String harms, String equal) {
        Map<Finding, String> verbs = Map.of(Finding.HELPS, helps, Finding.HARMS, harms, Finding.EQUAL, equal);
        List<String> clauses = new ArrayList<>();
        Arrays.stream(Finding.values())
                .filter(finding -> verbs.containsKey(finding)
                        && !EffectCase.with(own, finding).isEmpty())
                .sorted(Comparator.comparingInt(
                        finding -> -EffectCase.with(own, finding).size()))
                .forEach(finding -> {
                    List<EffectCase> found = EffectCase.with(own, finding);
                    clauses.add(verbs.get(finding)
                            + (own.size() == 1
                                    ? ""
                                    : " in " + found.size() + (clauses.isEmpty() ? " of " + own.size() + " cases" : ""))
                            + (finding == Finding.HELPS || finding == Finding.HARMS ? " (" + size(found) + ")" : ""));
                });
        int undecided = EffectCase.with(own, Finding.UNDECIDED).size();
        if (clauses.isEmpty()) {
            return "gave no clear result in "
                    + (undecided == 1 ? "the one case." : "any of the " + undecided + " cases.");
        }
        return ReportFormat.list(clauses)
                + (undecided == 0 ? "." : "; " + undecided + (undecided == 1 ? " is" : " are") + " undecided.");
    }

    /** The median size of these effects, in words. */
    static String size(List<EffectCase> found) {
        double median = StatUtils.percentile(
                Lists.doubles(found, one -> Math.abs(one.effect().gain())), 50);
        return (found.size() > 1 ? "typically by " : "by ") + ReportFormat.gap(median) + " points";
    }
}
