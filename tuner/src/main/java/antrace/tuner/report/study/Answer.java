package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import antrace.tuner.report.ReportFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The answer that the planned effects give. Their cases share algorithms and tunings, so they are listed and never counted. */
record Answer(List<EffectCase> cases, List<Recommendation> all) {
    /** Whether to tune offline or to adapt online or, if no arm is tuned, whether to adapt at all. */
    String verdict() {
        List<EffectCase> rivals = EffectCase.ofKind(cases, PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE);
        return rivals.isEmpty()
                ? verdict(
                        Lists.filter(
                                cases,
                                one -> !one.effect().kind().isOfTuning()
                                        && one.effect().kind() != PlannedEffect.Kind.ROBUSTNESS),
                        "Adaptation helps",
                        "Adaptation harms",
                        "Adaptation makes no difference that matters",
                        "adaptation helps")
                : verdict(
                        rivals,
                        "Offline tuning wins",
                        "Online adaptation wins",
                        "Offline tuning and online adaptation do equally well",
                        "offline tuning or online adaptation wins");
    }

    private static String verdict(List<EffectCase> own, String helps, String harms, String equal, String question) {
        Set<Finding> found = Set.copyOf(Lists.map(own, EffectCase::finding));
        if (found.contains(Finding.HELPS) && found.contains(Finding.HARMS)) {
            return "Whether " + question + " depends on the case.";
        }
        if (found.contains(Finding.HELPS) || found.contains(Finding.HARMS)) {
            return (found.contains(Finding.HELPS) ? helps : harms)
                    + (found.size() == 1 ? "." : " wherever the study finds a difference that matters.");
        }
        return !found.contains(Finding.EQUAL)
                ? "The study cannot tell whether " + question + "."
                : equal + (found.size() == 1 ? "." : " wherever the study can tell.");
    }

    /** A row for each algorithm on each test set. */
    Table table() {

        // The table must fit the page, so it leaves out what the case's name or the caption says.
        Predicate<Recommendation> namesAlgorithm = one -> Lists.count(
                        all,
                        other -> other.lead().comparison().equals(one.lead().comparison()))
                > 1;
        boolean namesEffects = all.stream()
                .map(one -> one.decisive().effect().kind())
                .anyMatch(kind ->
                        kind != PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE && kind != PlannedEffect.Kind.ADAPTATION);
        String gains = namesEffects
                ? ""
                : "Where a row has a tuning, the gain is that of the tuned twin over the untuned adaptive algorithm. Otherwise it is that of the adaptive algorithm over its twin. ";
        return Columns.of(all)
                .add(
                        "case",
                        one -> one.lead().comparison().title()
                                + (namesAlgorithm.test(one) ? ": " + one.lead().algorithm() : ""))
                .add("what to do", Recommendation::action)
                .add("effect", one -> namesEffects ? one.decisive().effect().kind() : "")
                .add("gain", one -> ReportFormat.gap(one.decisive().effect().gain()))
                .add(
                        "interval",
                        one -> ReportFormat.interval(one.decisive().effect().gainInterval()))
                .add("tuning", Recommendation::tuningTime)
                .add("solves to repay", Recommendation::solvesToRepay)
                .table("what-to-do", "What to do", gains + terms())
                .withoutEmptyColumns();
    }

    /** For each algorithm on each test set, what to do, what that gains and what it costs. */
    List<String> advice() {
        return Lists.map(all, one -> one.lead().comparison().title() + ", " + one.text());
    }

    private String terms() {
        List<String> margins = cases.stream()
                .flatMapToDouble(one -> one.effect().plan().margin().stream())
                .distinct()
                .sorted()
                .mapToObj(Numbers::format)
                .toList();
        return "Gains are in points, and a point is one percent of an instance's best cost. "
                + (margins.isEmpty()
                        ? "The study sets no statistics.margin, so it cannot show that a difference does not matter."
                        : "A difference does not matter if it is shown to be under " + String.join(" or ", margins)
                                + (margins.equals(List.of("1")) ? " point" : " points")
                                + (margins.size() > 1 ? ", depending on the group." : "."));
    }
}
