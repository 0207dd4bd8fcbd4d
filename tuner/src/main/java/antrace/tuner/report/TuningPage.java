package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.Advice;
import antrace.tuner.analysis.BudgetAdvice;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.analysis.Preference;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.page.Block;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A tuning's report.html. */
record TuningPage(History history, Optional<Preference> preference) {

    private static final int MOST_ROWS = 1000;
    private static final int MOST_CELLS = 60_000;

    Page page() {
        Summary summary = new Summary(history);
        TrainingSummary training = new TrainingSummary(history);
        List<Block> blocks = new ArrayList<>(List.of(Block.answer(summary.verdict() + " " + summary.effort()
                + summary.ending().map(" "::concat).orElse(""))));
        BudgetAdvice.of(history, training)
                .map(advice -> Block.answer(advice.sentence()))
                .ifPresent(blocks::add);
        Stream.concat(summary.caveats().stream(), new Advice(history, training).sentences().stream())
                .map(Block::advice)
                .forEach(blocks::add);
        preference.map(summary::preferred).map(Block::advice).ifPresent(blocks::add);
        int chosen = preference.map(own -> own.member().id()).orElse(history.best());
        FrontResult.of(history).ifPresent(front -> blocks.addAll(new FrontSection(history, front, chosen).blocks()));
        PortfolioSummary.of(history)
                .map(PortfolioSummary::blocks)
                .filter(own -> !own.isEmpty())
                .ifPresent(own -> blocks.addAll(Lists.concat(own, List.of(Block.section("The single winner")))));
        blocks.add(new WinnerTable(history, chosen).table());
        summary.fullCommand(chosen).map(Block.Listing::new).ifPresent(blocks::add);
        summary.trainingCosts().map(Block::text).ifPresent(blocks::add);
        summary.runTimes().map(Block::text).ifPresent(blocks::add);
        if (hasOneCost()) {
            TestResult.of(history).ifPresent(test -> blocks.addAll(new TestSection(test).blocks()));
            FamilySection.of(history).map(FamilySection::table).ifPresent(blocks::add);
            blocks.addAll(new CurveSection(history).blocks());
        }
        ShortRunSection.of(history).ifPresent(section -> blocks.addAll(section.blocks()));
        history.explanation()
                .ifPresent(explanation -> blocks.addAll(new ExplanationSection(history, explanation).blocks()));
        if (!training.all().isEmpty()) {
            blocks.addAll(new SearchSection(history, training).blocks());
            blocks.addAll(new SamplingSection(history, training, chosen).blocks());
            blocks.add(configurations(training));
        }
        blocks.addAll(FailureSection.of(history));
        blocks.addAll(Provenance.of(
                history.launches(),
                history.info().spec().settings(),
                history.info().text()));
        if (history.finished()) {
            blocks.addAll(List.of(
                    Block.section("Methods"),
                    Block.text("A paragraph to adapt for a paper:"),
                    new Block.Listing(new Methods(history).paragraph())));
        }
        return new Page(history.info().name(), blocks);
    }

    private Table configurations(TrainingSummary training) {
        List<String> names =
                history.info().parameters().stream().map(ParameterInfo::name).toList();
        List<TrainingSummary.ConfigurationSummary> shown = training.byMerit().stream()
                .limit(Math.min(MOST_ROWS, Math.max(10, MOST_CELLS / (names.size() + 1))))
                .toList();
        // Under constraints, a lower cost may be bought by breaking one.
        boolean isRanked = !history.info().criteria().isTradeOff();
        String caption = "Click a heading to sort by that column."
                + (isRanked
                        ? " 'Worse by' is in percent of the winner's cost, or of the default's if that is 0. It is 0 where the runs were no worse than the winner's, but did not convince the search. Few runs say little, so 'or up to' adds two standard errors."
                        : "")
                + (shown.size() < training.all().size()
                        ? " These are the " + shown.size() + " configurations that lasted longest; runs.csv has all."
                        : "");
        Table table = Columns.of(shown)
                .add("number", one -> "#" + one.id())
                .add("runs", one -> one.runs().size())
                .add(
                        "worse by (%)",
                        one -> (Double.isNaN(one.worseBy()) || !isRanked)
                                ? ""
                                : (training.excesses().isLowerBound(one.id()) ? ">" : "")
                                        + ReportFormat.gap(one.worseBy()))
                .add(
                        "or up to (%)",
                        one -> (Double.isNaN(one.worseBy())
                                        || !isRanked
                                        || one.id() == history.best()
                                        || training.excesses().isLowerBound(one.id()))
                                ? ""
                                : ReportFormat.gap(training.excesses().upperPercent(one.id())))
                .each(
                        names,
                        name -> name,
                        (one, name) -> history.values(one.id()).getOrDefault(name, ""))
                .add("fate", TrainingSummary.ConfigurationSummary::reason)
                .table("configurations", "Configurations", caption);
        return isRanked ? table : table.withoutEmptyColumns();
    }

    private boolean hasOneCost() {
        return !history.info().criteria().hasSeveralObjectives();
    }
}
