package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.FamilyResult;
import antrace.tuner.analysis.PortfolioResult;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Json;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import antrace.tuner.statistics.SampleMean;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tuning's verdict on each family of its test instances. */
record FamilySection(List<FamilyResult> families, List<FamilyResult> ofPortfolio) {
    private static final int MOST_NAMED = 5;

    /** Empty with several objectives, whose verdicts are in result.json alone. */
    static Optional<FamilySection> of(History history) {
        Function<TestResult, List<FamilyResult>> split = test -> FamilyResult.of(history.info(), test);
        List<FamilyResult> ofPortfolio = history.severalMembers()
                .flatMap(unused -> PortfolioResult.of(history))
                .map(PortfolioResult::againstDefault)
                .map(split)
                .orElse(List.of());
        return TestResult.of(history)
                .map(split)
                .filter(all -> !all.isEmpty() && !history.info().criteria().hasSeveralObjectives())
                .map(all -> new FamilySection(all, ofPortfolio));
    }

    /** The families that are clearly harmed, as in "the family hard (+40.00%)". */
    static Optional<String> harmed(ScenarioInfo info, TestResult test) {
        List<FamilyResult> harmed = FamilyResult.harmed(info, test);
        List<String> named = Lists.map(
                harmed.subList(0, Math.min(MOST_NAMED, harmed.size())),
                own -> Words.printable(own.name()) + (own.test().rows().isEmpty() ? "" : " (" + change(own) + ")"));
        return Optional.of((harmed.size() == 1 ? "the family " : "the families ")
                        + ReportFormat.list(
                                harmed.size() > MOST_NAMED
                                        ? Lists.concat(named, List.of(harmed.size() - MOST_NAMED + " more"))
                                        : named))
                .filter(text -> !harmed.isEmpty());
    }

    /** The clause that limits an overall verdict, or empty text. */
    static String but(ScenarioInfo info, TestResult test) {
        return harmed(info, test)
                .map(" overall, but it is clearly worse on "::concat)
                .orElse("");
    }

    /** Empty without families. */
    static Optional<Json> json(ScenarioInfo info, TestResult test) {
        Json json = new Json();
        List<FamilyResult> families = FamilyResult.of(info, test);
        families.forEach(own -> json.put(
                own.name(),
                new Json()
                        .put("instances", own.test().all().size())
                        .put(
                                "change_percent",
                                ResultJson.change(own.test(), own.test().interval()))
                        .put("p", own.p())
                        .put("verdict", own.verdict())));
        return Optional.of(json).filter(unused -> !families.isEmpty());
    }

    Table table() {
        Function<FamilyResult, Optional<FamilyResult>> portfolio =
                own -> Lists.first(ofPortfolio, other -> other.name().equals(own.name()));
        return Columns.of(families)
                .add("family", FamilyResult::name)
                .add("instances", own -> own.test().all().size())
                .add("default", own -> Summary.cost(own.test().mean(TestResult.Row::byDefault)))
                .add("winner", own -> Summary.cost(own.test().mean(TestResult.Row::best)))
                .add("change", FamilySection::change)
                .add("verdict", FamilyResult::verdict)
                .add(
                        "portfolio",
                        own -> portfolio
                                .apply(own)
                                .map(other -> Summary.cost(other.test().mean(TestResult.Row::best))))
                .add("its change", own -> portfolio.apply(own).map(FamilySection::change))
                .add("its verdict", own -> portfolio.apply(own).map(FamilyResult::verdict))
                .table(
                        "families",
                        "Each family of the test instances",
                        "Changes are from the default. A verdict needs " + SampleMean.FEWEST_SAMPLED
                                + " instances, and allows for the number of families.")
                .withoutEmptyColumns();
    }

    private static String change(FamilyResult family) {
        return family.test().rows().isEmpty()
                ? ""
                : TestResult.percent(family.test().changes().percent());
    }
}
