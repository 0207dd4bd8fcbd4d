package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.history.History;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Differences;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The report's section on the front, or on the winner within its constraints. {@code chosen} is the winner, or the member that the user prefers. */
record FrontSection(History history, FrontResult front, int chosen) {
    private static final int MOST_PARAMETERS = 24;

    List<Block> blocks() {
        Criteria criteria = front.criteria();
        List<Block> blocks =
                new ArrayList<>(List.of(Block.section(criteria.hasSeveralObjectives() ? "Trade-offs" : "Constraints")));
        if (front.members().size() > 1) {
            blocks.add(Block.text("No member of the front is clearly beaten by another in training. The winner is "
                    + FrontSummary.COMPROMISE + ". "
                    + new Summary(history).howToPrefer("DIR").orElse("")));
        }
        List<Output> axes = criteria.hasSeveralObjectives()
                ? criteria.objectives()
                : criteria.deciding().stream()
                        .filter(output -> output.equals(criteria.objectives().get(0))
                                || !output.name()
                                        .equals(criteria.objectives().get(0).name()))
                        .distinct()
                        .toList();
        for (int y = 0; y < (criteria.hasSeveralObjectives() ? axes.size() : 1); y++) {
            for (int x = y + 1; x < axes.size(); x++) {
                blocks.add(figure("front-" + (y + 1) + "-" + (x + 1), axes.get(x), axes.get(y)));
            }
        }
        blocks.add(new FrontSummary(history, front).table(chosen));
        if (front.members().size() > 1) {
            blocks.add(parameters());
            blocks.add(new Block.Fold(
                    "How to run each member",
                    front.inOrder().stream()
                            .flatMap(member -> Stream.of(Block.text(name(member)), new Block.Listing(command(member))))
                            .toList()));
        }
        return blocks;
    }

    private Figure figure(String id, Output x, Output y) {
        Layer members = Layer.points(Colours.BLUE).size(8).named("front");
        Layer winner = Layer.points(Colours.ORANGE)
                .marker("diamond")
                .size(14)
                .named(chosen == front.winner().id() ? "winner" : "preferred");
        Layer byDefault = Layer.points(Colours.INK).marker("triangle").size(11).named("default");
        Layer intervals = Layer.segments(Colours.GREY).faint();
        List<FrontResult.Member> drawn = Stream.concat(front.members().stream(), Stream.of(front.byDefault()))
                .distinct()
                .filter(member -> Double.isFinite(value(member, x) + value(member, y)))
                .toList();
        Map<FrontResult.Member, Differences.Interval> alongX = intervals(drawn, x);
        Map<FrontResult.Member, Differences.Interval> alongY = intervals(drawn, y);
        for (FrontResult.Member member : drawn) {
            double atX = value(member, x);
            double atY = value(member, y);
            Layer layer = member.id() == chosen ? winner : member.id() == History.DEFAULT ? byDefault : members;
            layer.add(name(member) + "\n" + command(member), atX, atY);
            Optional.ofNullable(alongX.get(member)).ifPresent(own -> intervals.add(own.low(), atY, own.high(), atY));
            Optional.ofNullable(alongY.get(member)).ifPresent(own -> intervals.add(atX, own.low(), atX, own.high()));
        }
        DoubleSummaryStatistics ofX = extent(drawn, x, alongX).summaryStatistics();
        DoubleSummaryStatistics ofY = extent(drawn, y, alongY).summaryStatistics();
        List<Layer> layers = new ArrayList<>(List.of(intervals));
        limits(x)
                .forEach(
                        limit -> layers.add(limitLine().add(limit, ofY.getMin()).add(limit, ofY.getMax())));
        limits(y)
                .forEach(
                        limit -> layers.add(limitLine().add(ofX.getMin(), limit).add(ofX.getMax(), limit)));
        layers.addAll(front.members().size() > 1 ? List.of(members, byDefault, winner) : List.of(byDefault, winner));
        return new Figure(
                id,
                y.name() + " against " + x.name(),
                (front.isTested() ? "Means on the test instances" : "Means in training")
                        + ". The lines are the 95% confidence intervals of the table below. Point at a configuration for its command.",
                Figure.DEFAULT_HEIGHT + 60,
                Axis.wide(label(x), extent(drawn, x, alongX)),
                Axis.wide(label(y), extent(drawn, y, alongY)),
                layers);
    }

    /** A small figure for each parameter that differs among the members, against the first objective. */
    private Block parameters() {
        Output first = front.criteria().objectives().get(0);
        List<FrontResult.Member> members =
                Lists.filter(front.inOrder(), member -> Double.isFinite(value(member, first)));
        List<ParameterInfo> varying = Lists.filter(
                history.info().parameters(),
                parameter -> members.stream()
                                .map(member -> Optional.ofNullable(
                                        history.values(member.id()).get(parameter.name())))
                                .distinct()
                                .count()
                        > 1);
        return new Block.Gallery(
                "Parameters along the front",
                "Each point is a member. A parameter that rises or falls along the front sets the trade-off, and one that scatters matters little."
                        + (varying.size() > MOST_PARAMETERS
                                ? " These are the first " + MOST_PARAMETERS + " parameters that differ."
                                : ""),
                Lists.generate(
                        Math.min(MOST_PARAMETERS, varying.size()),
                        i -> parameter("front-parameter-" + (i + 1), varying.get(i), first, members)));
    }

    private Figure parameter(String id, ParameterInfo parameter, Output objective, List<FrontResult.Member> members) {
        Map<FrontResult.Member, Object> values = new LinkedHashMap<>();
        members.forEach(
                member -> Optional.ofNullable(history.values(member.id()).get(parameter.name()))
                        .ifPresent(value -> values.put(member, value)));
        List<String> categories =
                values.values().stream().map(Domain::format).distinct().toList();
        ToDoubleFunction<Object> height = value -> (parameter.isNumber() && value instanceof Number number)
                ? number.doubleValue()
                : categories.indexOf(Domain.format(value));
        Axis numbers = Axis.wide(parameter.name(), values.values().stream().mapToDouble(height));
        Layer points = Layer.points(Colours.BLUE);
        values.forEach((member, value) -> points.add(
                "#" + member.id() + ": " + Domain.format(value),
                value(member, objective),
                height.applyAsDouble(value)));
        return new Figure(
                id,
                parameter.name(),
                "",
                Figure.SMALL_HEIGHT,
                Axis.wide(objective.name(), members.stream().mapToDouble(member -> value(member, objective))),
                !parameter.isNumber()
                        ? Axis.categories(parameter.name(), categories)
                        : parameter.kind().equals("real") ? numbers : numbers.whole(),
                List.of(points));
    }

    private static Layer limitLine() {
        return Layer.line(Colours.VERMILION).size(1.5).dashed(true).named("limit");
    }

    private DoubleStream limits(Output output) {
        return front.criteria().constraints().stream()
                .filter(constraint -> constraint.output().name().equals(output.name()))
                .mapToDouble(Constraint::limit);
    }

    /** The values that an axis must span. An interval that reaches below zero is cut off, so that the axis can be logarithmic. */
    private DoubleStream extent(
            List<FrontResult.Member> members, Output output, Map<FrontResult.Member, Differences.Interval> intervals) {
        return DoubleStream.concat(
                limits(output),
                members.stream()
                        .flatMapToDouble(member -> DoubleStream.concat(
                                DoubleStream.of(value(member, output)),
                                Stream.ofNullable(intervals.get(member))
                                        .flatMapToDouble(own -> DoubleStream.of(own.low(), own.high()))
                                        .filter(end -> end > 0 || value(member, output) <= 0))));
    }

    private String label(Output output) {
        boolean isObjective = front.criteria().objectives().contains(output);
        return output.name()
                + (!isObjective ? "" : output.goal() == Goal.MAXIMIZE ? " (more is better)" : " (less is better)");
    }

    private String name(FrontResult.Member member) {
        return "#" + member.id() + ": " + new FrontSummary(history, front).objectives(member);
    }

    /** A Java target has no command, and gets its parameters' values. */
    private String command(FrontResult.Member member) {
        return new Summary(history)
                .fullCommand(member.id())
                .orElseGet(() -> Lists.join(
                        " ",
                        history.values(member.id()).entrySet(),
                        value -> value.getKey() + "=" + Domain.format(value.getValue())));
    }

    private static double value(FrontResult.Member member, Output output) {
        return member.means().of(output).value();
    }

    private Map<FrontResult.Member, Differences.Interval> intervals(List<FrontResult.Member> members, Output output) {
        Map<FrontResult.Member, Differences.Interval> intervals = new LinkedHashMap<>();
        Map<Integer, Double> margins = front.margins(output);
        members.forEach(member -> Optional.ofNullable(margins.get(member.id()))
                .ifPresent(margin -> intervals.put(
                        member,
                        new Differences.Interval(value(member, output) - margin, value(member, output) + margin))));
        return intervals;
    }
}
