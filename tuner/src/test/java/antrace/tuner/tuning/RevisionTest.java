package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.Sql;
import antrace.tuner.history.History;
import antrace.tuner.history.Revision;
import antrace.tuner.history.StopReason;
import antrace.tuner.report.Summary;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.StopRules;
import antrace.tuner.spec.Strategy;
import antrace.tuner.statistics.RaceTest;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tunings that one revision of a strategy begins, and another resumes. */
class RevisionTest extends Folders {
    /** Another search altogether stands in for an older revision. */
    private record Older(Strategy search) implements SearchFactory {
        @Override
        public int revision() {
            return 0;
        }

        @Override
        public Search create(SearchContext context) {
            return new Searches(search).create(context);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNewRevisionKeepsEveryRunLearnsFromThemAndSaysSo(Strategy strategy) throws IOException {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.budget = Budget.runs(600);
        bowl.runSession(folder, new Older(strategy == Strategy.GUIDED ? Strategy.CLASSIC : Strategy.GUIDED), 400);
        List<Run> before = stored(folder).runs();

        History history = bowl.tuneAndReport(folder);

        assertThat(before).hasSize(400);
        assertThat(history.runs(Phase.TRAIN)).containsAll(before).hasSizeBetween(580, 600);
        assertThat(bowl.calls).doesNotHaveDuplicates();
        assertThat(history.revisions()).containsExactly(new Revision(0, 0), new Revision(strategy.revision(), 400));
        assertThat(Bowl.regret(history.values(history.best()))).isLessThan(1.5);
        assertThat(new Summary(history).text())
                .contains("Another version of the search made the first 400 training runs");
        assertThat(folder.resolve("result.json")).content().contains("\"strategy_revision\": " + strategy.revision());
    }

    @Test
    void aGuidedSearchThatHasEndedIsNotReplayed() throws IOException {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.strategy = Strategy.GUIDED;
        History first = bowl.tune(folder);
        int runs = first.runs(Phase.TRAIN).size();
        assertThat(bowl.tune(folder).best()).isEqualTo(first.best());

        bowl.budget = Budget.runs(runs + 100);
        History more = bowl.tuneAndReport(folder);

        int revision = Strategy.GUIDED.revision();
        assertThat(more.revisions()).containsExactly(new Revision(revision, 0), new Revision(revision, runs));
        assertThat(more.runs(Phase.TRAIN)).containsAll(first.runs(Phase.TRAIN)).hasSizeBetween(runs + 80, runs + 100);
        assertThat(bowl.calls).doesNotHaveDuplicates();
        assertThat(new Summary(more).text()).doesNotContain("Another version");
        assertThat(more.configurations())
                .as("most of the new runs go to new configurations")
                .hasSizeGreaterThan(first.configurations().size() + 40);
    }

    @Test
    void aTakeOverKeepsTheFidelityOfTheShortRuns() throws Exception {
        Path folder = folder();
        Bowl bowl = Bowl.guided(1);
        bowl.fidelity = new FidelityRange(1, 100);
        bowl.budget = Budget.runs(60);
        int before = Lists.filter(bowl.tune(folder).runs(), run -> run.on().isShort())
                .size();
        Sql.run(new OutputFolder(folder).store(), "UPDATE log SET argument = 0 WHERE kind = 'revision'");

        bowl.budget = Budget.runs(250);
        List<Run> shortRuns =
                Lists.filter(bowl.tune(folder).runs(), run -> run.on().isShort());

        assertThat(shortRuns).hasSizeGreaterThan(before);
        assertThat(Lists.distinct(Lists.map(shortRuns, run -> run.on().fidelity())))
                .hasSize(1);
    }

    @Test
    void aTakeOverBeginsANewPeriodOfStagnation() throws Exception {
        Path folder = folder();
        Bowl bowl = Bowl.guided(1);
        // Nothing beats the default, so the first check that is due ends the search.
        bowl.distortion = (cost, job) -> job.id() == History.DEFAULT ? 1 : cost;
        bowl.budget = Budget.runs(200);
        bowl.tune(folder);
        Sql.run(new OutputFolder(folder).store(), "UPDATE log SET argument = 0 WHERE kind = 'revision'");

        bowl.budget = new Budget(
                Map.of(Budget.Unit.RUNS, 900.0), new StopRules(OptionalDouble.empty(), OptionalLong.of(150)));
        History history = bowl.tune(folder);

        assertThat(history.stoppedBy()).contains(StopReason.STAGNATION);
        assertThat(history.runs(Phase.TRAIN)).hasSizeGreaterThan(350);
    }

    @Test
    void aTakeOverKeepsAWinnerThatHasACappedRun() throws Exception {
        Path folder = folder();
        Bowl bowl = Bowl.guided(1);
        bowl.settings = new RaceSettings(
                RaceTest.FRIEDMAN,
                0.95,
                5,
                1,
                RaceSettings.DEFAULTS.sizes(),
                true,
                1,
                2,
                true,
                true,
                Optional.of(CappingSettings.Time.DEFAULTS));
        History finished = bowl.tune(folder);
        Sql.run(new OutputFolder(folder).store(), "UPDATE log SET argument = 0 WHERE kind = 'revision'");
        Sql.run(
                new OutputFolder(folder).store(),
                "UPDATE runs SET status = 'capped' WHERE rowid = (SELECT min(rowid) FROM runs WHERE configuration = "
                        + finished.best() + ")");

        bowl.budget = Budget.runs(200);

        assertThat(bowl.tune(folder).best()).isEqualTo(finished.best()).isNotEqualTo(History.DEFAULT);
    }

    /** If this fails, a search has changed. Raise its revision in {@link Strategy}, and then put both new numbers here. */
    @ParameterizedTest
    @CsvSource({"GUIDED, 4, 1163592478", "CLASSIC, 3, 571830951", "EVOLVE, 3, 423421618", "RANDOM, 2, 646207747"})
    void aRevisionAlwaysAsksForTheSameRuns(Strategy strategy, int revision, int digest) throws IOException {
        List<String> asked = new ArrayList<>();
        for (int seed = 1; seed <= 12; seed++) {
            Bowl bowl = Bowl.random(seed);
            bowl.strategy = strategy;
            History history = bowl.tune(folder());
            history.runs()
                    .forEach(run -> asked.add(new TreeMap<>(history.values(run.configuration())) + " " + run.on()));
        }

        assertThat(List.of(strategy.revision(), asked.hashCode())).containsExactly(revision, digest);
    }

    @Property(seed = "1", tries = 60)
    void afterATakeOverABrokenTuningEndsAsAnUnbrokenOne(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        Strategy older = List.of(Strategy.values()).get(rng.nextInt(Strategy.values().length));
        int stopAfter = 1 + rng.nextInt(100);
        List<History> ends = new ArrayList<>();
        for (int crashAt : List.of(-1, rng.nextInt(60))) {
            Path folder = folder();
            Bowl.random(seed).runSession(folder, new Older(older), stopAfter);
            List<Run> before = stored(folder).runs();
            Bowl bowl = Bowl.random(seed);
            bowl.crashAt = crashAt;
            try {
                bowl.tune(folder);
            } catch (CancellationException e) {
                assertThat(bowl.calls).hasSize(crashAt);
            }
            History history = Bowl.random(seed).tune(folder);
            assertThat(history.runs()).containsAll(before);
            assertThat(bowl.budget.isTimed() || history.runs(Phase.TRAIN).size() <= bowl.budget.amount())
                    .isTrue();
            ends.add(history);
        }
        assertThat(ends.get(1)).isEqualTo(ends.get(0));
    }

    @ParameterizedTest
    @EnumSource
    void aFinishedTuningKeepsItsWinnerUnlessItGetsMoreRuns(Strategy strategy) throws Exception {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        History finished = bowl.tune(folder);
        Sql.run(new OutputFolder(folder).store(), "UPDATE log SET argument = 0 WHERE kind = 'revision'");

        History same = bowl.tune(folder);
        assertThat(same.revision().number()).isZero();
        bowl.budget = Budget.runs(200);
        History lowered = bowl.tune(folder);
        for (History history : List.of(same, lowered)) {
            assertThat(history.best()).isEqualTo(finished.best());
            assertThat(history.runs()).isEqualTo(finished.runs());
        }

        bowl.budget = Budget.runs(700);
        assertThat(bowl.tune(folder).runs(Phase.TRAIN))
                .containsAll(finished.runs(Phase.TRAIN))
                .hasSizeBetween(680, 700);
    }

    private static History stored(Path folder) {
        return StoreReader.read(new OutputFolder(folder).store());
    }
}
