package antrace.tuner.report.study;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.report.RunsCsv;
import antrace.tuner.spec.Timing;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StudyStoreReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A study's runs.csv: the training runs of its tunings, and then its test runs. */
final class StudyCsv {
    private static final List<String> OWN = List.of("group", "arm", "tuning", "test_set");

    private StudyCsv() {}

    static String of(StudyHistory history, OutputFolder folder) {
        List<RunsCsv.Row> rows = new ArrayList<>();
        StudyStoreReader.tunings(history, folder)
                .forEach((arm, tunings) -> tunings.forEach(
                        (number, tuning) -> RunsCsv.rows(tuning, List.of(arm.group(), arm.name(), number, ""))
                                .forEach(rows::add)));
        for (ArmInfo arm : history.info().arms()) {
            // The tunings that each configuration won. A tested configuration that won none was only the incumbent at a
            // checkpoint.
            Map<Integer, String> won = history.winners(arm.id()).stream()
                    .filter(winner -> arm.isTuned())
                    .flatMap(winner -> (winner.members().isEmpty() ? List.of(winner.configuration()) : winner.members())
                            .stream().map(id -> Map.entry(id, String.valueOf(winner.tuning()))))
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, joining(" "))));
            for (InstanceSet set : history.info().testSets()) {
                history.runs(arm.id(), set).forEach(run -> {
                    InstanceSet.Member instance = set.members().get(run.on().instance() - 1);
                    int id = run.configuration();
                    rows.add(new RunsCsv.Row(
                            List.of(arm.id().group(), arm.name(), won.getOrDefault(id, ""), set.name()),
                            run,
                            history.values(id),
                            instance.name(),
                            instance.bestKnown(),
                            arm.spec().target()));
                });
            }
        }
        Predicate<RunsCsv.Row> showsUsage =
                row -> row.run().outcome().usage().peakMegabytes().isPresent()
                        || row.target().timing() == Timing.WALL;
        List<String> parameters =
                Lists.distinct(Lists.flatMap(rows, row -> row.values().keySet()));
        return RunsCsv.of(OWN, parameters, rows, rows.stream().anyMatch(showsUsage));
    }
}
