package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.PortfolioResult;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Portfolio;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Selector;
import antrace.tuner.output.Json;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.page.Table;
import antrace.tuner.run.Goal;
import antrace.tuner.selection.Rule;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The answer of a tuning that asks for a portfolio, in the words that both the terminal and the report use. */
record PortfolioSummary(History history, Selector<Integer> selector, Optional<PortfolioResult> test) {
    private static final int MOST_MARKS = 2000;

    static Optional<PortfolioSummary> of(History history) {
        return history.search()
                .portfolio()
                .filter(unused -> history.finished())
                .map(unused -> new PortfolioSummary(history, Selector.of(history), PortfolioResult.of(history)));
    }

    /** Where a missing value leads is only worth saying of features that some instance lacks. */
    static String inWords(ScenarioInfo info, Rule.Route route) {
        return Lists.join(
                " and ",
                route.answers(),
                answer -> answer.question()
                        .text(
                                answer.holds(),
                                feature -> info.traits().stream().anyMatch(own -> Double.isNaN(own.value(feature)))));
    }

    /** The verdict on the portfolio, around that on the single winner. */
    String verdict(String ofWinner) {
        if (history.severalMembers().isEmpty()) {
            return ofWinner + " The portfolio has one member, the winner: "
                    + (history.portfolio().isPresent()
                            ? "runs of specialists on training instances showed no clear gain from more."
                            : history.search().portfolio().orElseThrow().runsSideBySide()
                                    ? "the budget left no room to compare more."
                                    : "the runs showed no groups of instances that prefer different parameters.");
        }
        String subject = "The portfolio of " + history.members().size() + " configurations";
        String rival = selector.runsSideBySide()
                ? history.members().size() + " seeds of the single winner"
                : "the single winner";
        return test.map(PortfolioResult::againstWinner)
                        .map(own -> {
                            String claim = switch (own.verdict()) {
                                case BETTER -> " is better than " + rival;
                                case WORSE -> " is worse than " + rival + ", so use the winner";
                                case UNCLEAR, SAME -> " is not clearly better than " + rival;
                            };
                            return subject
                                    + claim
                                    + own.evidence(
                                            own.verdict() == TestResult.Verdict.WORSE
                                                    ? ""
                                                    : FamilySection.but(history.info(), own))
                                    + own.shortage();
                        })
                        .orElseGet(() ->
                                subject + " is untested. Cross-validation on training instances puts its change from "
                                        + rival + " at "
                                        + TestResult.percent(history.info()
                                                .goal()
                                                .oriented(history.severalMembers()
                                                        .orElseThrow()
                                                        .changePercent()))
                                        + ".")
                + " " + ofWinner + " The single winner had only the first "
                + Words.count(history.severalMembers().orElseThrow().afterRuns(), "run") + " to itself.";
    }

    /** The members and the rule; none for a single member. */
    List<Table> tables() {
        return history.severalMembers()
                .map(own -> selector.runsSideBySide() ? List.of(members()) : List.of(members(), rule(own)))
                .orElse(List.of());
    }

    /** The test's means, and what a better rule could gain. */
    Optional<String> means() {
        return test.filter(unused -> history.severalMembers().isPresent()).map(own -> {
            double charged = Lists.mean(
                    history.info().heldOut(),
                    on -> selector.charge(
                            history.info().traits(on), history.info().goal()));
            return "Mean test " + history.info().goal().noun() + " of the portfolio: "
                    + Summary.cost(own.againstWinner().mean(TestResult.Row::best))
                    + (charged > 0 ? ", of which the features take " + Summary.cost(charged) : "") + "."
                    + (selector.runsSideBySide()
                            ? ""
                            : " The best member on each instance, picked with hindsight, would change that by "
                                    + TestResult.percent(own.perfect().changes().percent())
                                    + ". Some of this is luck, which no rule can gain.");
        });
    }

    List<Block> blocks() {
        if (history.severalMembers().isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(Block.section("The portfolio")));
        blocks.addAll(tables());
        means().map(Block::text).ifPresent(blocks::add);
        test.filter(own -> !own.againstWinner().rows().isEmpty())
                .ifPresent(own -> blocks.addAll(List.of(wins(own), scatter(own))));
        Summary summary = new Summary(history);
        history.members()
                .forEach(id -> summary.fullCommand(id)
                        .ifPresent(command ->
                                blocks.add(Block.fold("The command of #" + id, new Block.Listing(command)))));
        return blocks;
    }

    /** The part of result.json's {@code test}. */
    Optional<Json> json() {
        return test.map(own -> new Json()
                .put("mean", own.againstWinner().mean(TestResult.Row::best))
                .put("single_mean", own.againstWinner().mean(TestResult.Row::byDefault))
                .put(
                        "change_percent",
                        ResultJson.change(
                                own.againstWinner(), own.againstWinner().interval()))
                .put("verdict", own.againstWinner().verdict())
                .put("perfect_mean", own.perfect().mean(TestResult.Row::best))
                .put("families", FamilySection.json(history.info(), own.againstWinner())));
    }

    /** The rule as nested questions, whose answers end in the ids of members. */
    Optional<Rule> ruleOfIds() {
        return history.severalMembers()
                .filter(own -> selector.rule().isPresent())
                .map(own -> own.rule().map(own.ids()::get));
    }

    private Table members() {
        List<Integer> members = history.members();
        List<String> differing = Lists.filter(
                history.info().parameterNames(),
                name -> members.stream()
                                .map(id ->
                                        Optional.ofNullable(history.values(id).get(name)))
                                .distinct()
                                .count()
                        > 1);
        return Columns.of(differing)
                .add("parameter", name -> name)
                .each(members, id -> "#" + id, (name, id) -> history.values(id).getOrDefault(name, "-"))
                .table("portfolio", "The portfolio's members", "These are the parameters in which they differ.");
    }

    private Table rule(Portfolio portfolio) {
        List<Integer> ids = portfolio.ids();
        return Columns.of(portfolio.rule().routes())
                .add("if", route -> inWords(history.info(), route))
                .add("use", route -> "#" + ids.get(route.choice()))
                .table(
                        "rule",
                        "The rule",
                        portfolio.rule().features().isEmpty()
                                ? "An instance of another family gets the single winner."
                                : "");
    }

    private Table wins(PortfolioResult result) {
        Function<InstanceInfo, String> place = on -> selector.rule().isPresent()
                ? "the rule picks #" + selector.choose(history.info().traits(on))
                : Objects.toString(Optional.of(history.info().traits(on).family())
                        .filter(name -> !name.isEmpty())
                        .orElse("all"));
        Map<String, List<InstanceInfo>> places =
                new TreeMap<>(Lists.groups(history.info().heldOut(), place));
        return Columns.of(places.entrySet())
                .add("where", Map.Entry::getKey)
                .add("test instances", own -> own.getValue().size())
                .each(
                        result.wins().entrySet(),
                        member -> "#" + member.getKey() + " wins",
                        (own, member) -> Lists.count(
                                member.getValue(), on -> place.apply(on).equals(own.getKey())))
                .table("wins", "Who wins where", "A member wins the instances on which it has the best mean.");
    }

    private Figure scatter(PortfolioResult result) {
        List<TestResult.Row> rows = result.againstWinner().rows();
        List<Layer> layers = new ArrayList<>();
        new TreeMap<>(Lists.groups(
                        ReportFormat.evenSample(rows, MOST_MARKS),
                        row -> selector.choose(history.info().traits(row.instance()))))
                .forEach((id, own) -> {
                    Layer layer = Layer.points(Colours.of(layers.size()))
                            .marker(Colours.marker(layers.size()))
                            .named(selector.rule().isPresent() ? "the rule picks #" + id : "the best of the members");
                    own.forEach(row -> layer.add(
                            row.instance().name() + ": " + TestResult.percent(row.change()),
                            row.byDefault(),
                            row.best()));
                    layers.add(layer);
                });
        Supplier<DoubleStream> all =
                () -> rows.stream().flatMapToDouble(row -> DoubleStream.of(row.best(), row.byDefault()));
        DoubleSummaryStatistics range = all.get().summaryStatistics();
        layers.add(Layer.guide(range.getMin(), range.getMin(), range.getMax(), range.getMax()));
        return new Figure(
                "portfolio-scatter",
                "The portfolio on each test instance",
                (history.info().goal() == Goal.MAXIMIZE ? "Above" : "Below")
                        + " the diagonal, the portfolio is better than the single winner.",
                Figure.DEFAULT_HEIGHT + 40,
                Axis.wide("Single winner", all.get()),
                Axis.wide("Portfolio", all.get()),
                layers);
    }
}
