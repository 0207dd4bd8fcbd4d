package antrace.tuner.tuning;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.Contestant;
import antrace.tuner.history.Launch;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.history.Selector;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Json;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.ComparisonReport;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.ConfigurationIds;
import antrace.tuner.session.Dispatcher;
import antrace.tuner.session.Evaluation;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Spoilage;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One launch of an evaluation of given configurations on a scenario's test instances, in a folder that the caller has locked. It closes the pool of workers. */
public record ComparisonLaunch(
        Testbed testbed, OutputFolder folder, Pool workers, boolean restart, ProgressListener progress) {
    /** Compares these contestants. Another comparison in the folder is moved aside, so that a new one needs no restart. */
    public ComparisonReport compare(List<Contestant<Configuration>> contestants) {
        return launch(() -> isOutdated(contestants), store -> contestants);
    }

    /** Makes the scenario's independent tunings, and compares their winners with the default. */
    public ComparisonReport repeat(Scenario scenario) {
        List<ParallelTunings.Task> tunings = IntStream.rangeClosed(
                        1, scenario.info().repetitions())
                .mapToObj(number -> new ParallelTunings.Task(
                        scenario.repetition(number, scenario.problem().seed() + number - 1),
                        OutputFolder.numbered(folder.tunings(), number),
                        "",
                        () -> {}))
                .toList();
        OutputFolder first = tunings.get(0).folder();
        return launch(() -> StoreProbe.isFalseStart(first.store()), store -> {
            // A finished tuning is not launched again, so the first stands for all in the check of the program.
            StoreReader.find(first.store()).ifPresent(stored -> {
                Store.refuseChanges(
                        first.store(),
                        "a tuning of another scenario",
                        tunings.get(0).scenario().info().changesSince(stored.info()));
                check().refuseChange(testbed, stored, StoreReader.programs(first.store()), folder);
            });
            store.commit();
            List<Selector<Configuration>> results = new ParallelTunings(tunings, workers, () -> {}, progress)
                    .run((task, history) ->
                            Selector.of(history).map(id -> testbed.space().restore(history.values(id))));
            return Lists.concat(
                    List.of(new Contestant<>("default", List.of(testbed.byDefault()))),
                    Contestant.of("winners", "portfolios", results));
        });
    }

    private ComparisonReport launch(
            BooleanSupplier startsAfresh, Function<Store, List<Contestant<Configuration>>> contestants) {
        ComparisonHistory history = Spoilage.noting(folder.store(), () -> {
            try (workers) {
                OldResults.moveAsideIfNeeded(
                        folder,
                        () -> restart || StoreProbe.isFalseStart(folder.store()) || startsAfresh.getAsBoolean(),
                        progress);
                try (Store store = Store.open(folder.store(), testbed.info(), Launch.here(workers.count()))) {
                    evaluate(store, contestants.apply(store));
                }
            } finally {
                testbed.target().finish();
            }
            return (ComparisonHistory) StoreReader.results(folder.store());
        });
        ComparisonReport report = ComparisonReport.of(history, folder);
        report.write(folder);
        if (StoreProbe.isFalseStart(folder.store())) {
            throw new Failure("all runs failed. In the first, "
                    + history.firstFailure().orElseThrow().text());
        }
        return report;
    }

    private void evaluate(Store store, List<Contestant<Configuration>> contestants) {
        ConfigurationIds ids = new ConfigurationIds(store, testbed);
        List<Contestant<Integer>> numbered = Lists.map(contestants, one -> one.map(ids::of));
        store.put(numbered);
        store.commit();
        ActiveTarget target = ActiveTarget.of(testbed.target(), store, folder, () -> {}, progress::warn);
        List<Evaluation.Task> tasks = Evaluation.tasks(
                target,
                ids,
                numbered.stream().flatMap(one -> one.configurations().stream()).toList(),
                testbed.testCases(testbed.repetitions()));
        Dispatcher.run(new Evaluation(Phase.TEST, tasks, progress, run -> {}), workers, store.runs());
        // A long-lived program may yet turn out to have replied too often.
        testbed.target().finish();
        store.finish();
    }

    /** A finished comparison is made anew unless its program is shown to be the same. An unfinished one is refused if the program has changed. */
    private boolean isOutdated(List<Contestant<Configuration>> contestants) {
        if (!(StoreReader.findResults(folder.store()).orElse(null) instanceof ComparisonHistory stored)
                || stored.info().repetitions() > 1) {
            return false;
        }
        String before = Json.line(Lists.map(stored.contestants(), one -> one.map(stored::values)));
        String now = Json.line(Lists.map(contestants, one -> one.map(Configuration::values)));
        if (!now.equals(before) || !testbed.info().changesSince(stored.info()).isEmpty()) {
            return true;
        }
        List<ProgramDigest> programs = StoreReader.programs(folder.store());
        if (!stored.finished()) {
            check().refuseChange(testbed, stored, programs, folder);
        }
        return stored.finished()
                && !check().of(testbed, stored, programs, folder).equals(TargetCheck.Finding.SAME);
    }

    private TargetCheck check() {
        return new TargetCheck(workers, progress::warn);
    }
}
