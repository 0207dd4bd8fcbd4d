package antrace.tuner.report.study;

import static java.util.Objects.requireNonNull;

import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.report.colony.TraceFigures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The report's section on how each online arm changed its parameters in one run, compared with the values that offline
 * tuning chose.
 */
record AdaptationSection(StudyHistory history, List<String> names, StudyPicker picker) {

    /** Empty if no arm has a trace. */
    Optional<Block> part() {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section("Adaptation"), Block.text("One run of each online arm, on the first test instance.")));
        List<ArmId> traced = new ArrayList<>();
        for (ArmInfo arm : history.info().arms()) {
            List<Map<String, Double>> rows = history.traces().getOrDefault(arm.id(), List.of());
            if (rows.isEmpty() || history.winners(arm.id()).isEmpty()) {
                continue;
            }
            List<Figure> figures = new TraceFigures(
                            rows,
                            history.values(history.winners(arm.id()).get(0).configuration()),
                            "adaptation-" + history.folders().get(arm.id()) + "-",
                            parameter -> tuned(arm, parameter))
                    .adaptation();
            traced.add(arm.id());
            Block gallery = new Block.Gallery(
                    arm.id().toString(),
                    "Dashed lines are the values that offline tuning chose: for each arm, the median of its tunings.",
                    figures);
            blocks.add(new Block.Part(arm.id().toString(), picker.concerningArms(List.of(arm.id())), List.of(gallery)));
        }
        return traced.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Part("adaptation", picker.concerningArms(traced), blocks));
    }

    private List<TraceFigures.Level> tuned(ArmInfo online, String parameter) {
        List<TraceFigures.Level> levels = new ArrayList<>();
        for (ArmInfo arm : history.info().arms()) {
            if (arm.isTuned()
                    && !arm.online()
                    && arm.id().group().equals(online.id().group())) {
                double[] values = history.winners(arm.id()).stream()
                        .map(winner -> history.values(winner.configuration()).get(parameter))
                        .filter(Number.class::isInstance)
                        .mapToDouble(value -> ((Number) requireNonNull(value)).doubleValue())
                        .toArray();
                if (values.length > 0) {
                    levels.add(new TraceFigures.Level(
                            arm.name(), Colours.of(names.indexOf(arm.name())), StatUtils.percentile(values, 50)));
                }
            }
        }
        return levels;
    }
}
