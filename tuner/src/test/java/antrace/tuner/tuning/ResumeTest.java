package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.report.Summary;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Strategy;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResumeTest extends Folders {
    @Property(seed = "1", tries = 60)
    void aBrokenTuningEndsAsAnUnbrokenOneAndRepeatsNoStoredRun(@ForAll long seed) throws IOException {
        History unbroken = Bowl.random(seed).tune(folder());
        Rng rng = new Rng(seed);
        Path folder = folder();
        int stored = 0;
        for (int crash = 0; crash < 3 && stored < unbroken.runs().size(); crash++) {
            Bowl bowl = Bowl.random(seed);
            bowl.crashAt = rng.nextInt(unbroken.runs().size() - stored);
            assertThatThrownBy(() -> bowl.tune(folder)).isInstanceOf(CancellationException.class);
            stored += bowl.crashAt;
            assertThat(stored(folder).runs()).hasSize(stored);
        }

        Bowl last = Bowl.random(seed);
        last.workers = 3;
        assertThat(last.tune(folder)).isEqualTo(unbroken);
        assertThat(last.calls).hasSize(unbroken.runs().size() - stored);
    }

    @Property(seed = "2", tries = 80)
    void budgetsChangedAtAnyPointAreKeptAndWasteNoRun(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        Path folder = folder();
        List<Run> before = List.of();
        for (int launch = 0; launch < 4; launch++) {
            Bowl bowl = Bowl.random(seed);
            bowl.budget =
                    Budget.runs(launch == 3 ? 550 : bowl.scenario().problem().minimumRuns() + rng.nextInt(400));
            bowl.crashAt = (launch == 3 || rng.nextInt(2) == 0) ? -1 : rng.nextInt(200);
            try {
                bowl.tune(folder);
            } catch (CancellationException e) {
                assertThat(bowl.calls).hasSize(bowl.crashAt);
            }
            List<Run> after = stored(folder).runs(Phase.TRAIN);
            assertThat(new HashSet<>(after).containsAll(before)).isTrue();
            assertThat(after).hasSizeLessThanOrEqualTo(Math.max(before.size(), (int) bowl.budget.amount()));
            before = after;
        }

        // The last replay asked for every run that any launch had stored.
        History history = stored(folder);
        assertThat(history.races().stream()
                        .flatMap(race -> race.steps().stream())
                        .mapToLong(RaceRecord.Step::runs)
                        .max())
                .hasValue(before.size());
        Bowl again = Bowl.random(seed);
        again.budget = Budget.runs(550);
        assertThat(again.tune(folder).races()).isEqualTo(history.races());
        assertThat(again.calls).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aLargerBudgetContinuesAFinishedTuning(Strategy strategy) throws IOException {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        History first = bowl.tune(folder);
        bowl.budget = Budget.runs(900);
        History second = bowl.tune(folder);

        assertThat(second.runs(Phase.TRAIN))
                .containsAll(first.runs(Phase.TRAIN))
                .hasSizeBetween(890, 900);
        assertThat(second.configurations())
                .hasSizeGreaterThan(first.configurations().size() + 20);
        assertThat(bowl.calls).doesNotHaveDuplicates();
    }

    /** The first launch is stopped in its first batch, which alone is larger than the second budget. */
    @ParameterizedTest
    @CsvSource({"CLASSIC, false", "CLASSIC, true", "RANDOM, false", "RANDOM, true"})
    void aBudgetLoweredInMidBatchIsSpentAndKept(Strategy strategy, boolean seconds) throws IOException {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.budget = Budget.runs(20_000);
        bowl.crashAt = 371;
        assertThatThrownBy(() -> bowl.tune(folder)).isInstanceOf(CancellationException.class);
        bowl.crashAt = -1;
        bowl.budget = seconds ? Budget.seconds(1500) : Budget.runs(1500);
        History history = bowl.tune(folder);

        assertThat(bowl.budget.used(history.runs(Phase.TRAIN).size(), history.trainingSeconds()))
                .isBetween(1450.0, seconds ? 1530.0 : 1500.0);
        assertThat(Bowl.regret(history.values(history.best()))).isLessThan(1.5);
        assertThat(bowl.tune(folder)).isEqualTo(history);
        assertThat(bowl.calls).doesNotHaveDuplicates();
    }

    @Test
    void aBudgetBelowWhatIsSpentKeepsTheDefaultAgainstOneLuckyRun() throws IOException {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.budget = Budget.runs(20_000);
        bowl.crashAt = 371;
        assertThatThrownBy(() -> bowl.tune(folder)).isInstanceOf(CancellationException.class);
        bowl.crashAt = -1;
        bowl.budget = Budget.runs(100);
        History history = bowl.tune(folder);
        assertThat(history.runs(Phase.TRAIN)).hasSize(371);
        int luckiest = Collections.min(history.runs(Phase.TRAIN), Comparator.comparingDouble(Run::cost))
                .configuration();
        assertThat(history.best()).isEqualTo(History.DEFAULT);
        assertThat(new Summary(history).text())
                .contains("The default stays for lack of evidence", "#" + luckiest + ", has run on 1 case");

        bowl.budget = Budget.runs(800);
        History raised = bowl.tune(folder);
        assertThat(Bowl.regret(raised.values(raised.best()))).isLessThan(3);
        assertThat(new Summary(raised).text()).doesNotContain("lack of evidence");
    }

    private static History stored(Path folder) {
        return StoreReader.read(new OutputFolder(folder).store());
    }
}
