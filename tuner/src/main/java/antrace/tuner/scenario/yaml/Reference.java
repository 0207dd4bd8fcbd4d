package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.expression.Condition;
import antrace.core.text.Words;
import antrace.tuner.features.FeatureTable;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.targets.AnswerCheck;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A scenario's {@code instances.reference}: known values of each instance, such as its optimum, and the {@code target.valid} that uses them. */
final class Reference {
    private static final String BEST_KNOWN = "best_known";

    private final ReadContext context;
    private final Optional<Node> table;

    /** A best known value that is only compared with a measure, or that stands beside a run time, is not the cost's. */
    private final boolean knowsBestCost;

    Reference(ReadContext context, Mapping instances) {
        this.context = context;
        this.table = instances.find("reference");
        List<String> checked = valid(context).map(Condition::names).orElse(List.of());
        this.knowsBestCost = !context.isRunTime()
                && !context.target().has("objectives")
                && (checked.contains(AnswerCheck.COST) || !checked.contains(BEST_KNOWN));
    }

    /** The values of each instance; NaN where the table has none. */
    List<Traits> of(List<? extends ListedInstance<?>> instances) {
        return table.map(node -> node.locate(() -> FeatureTable.read(Globs.file(context.sources().folder, node.text()))
                        .of(instances)))
                .orElse(Collections.nCopies(instances.size(), Traits.NONE));
    }

    OptionalDouble bestKnown(Traits values) {
        return DoubleStream.of(values.value(BEST_KNOWN))
                .filter(value -> knowsBestCost && !Double.isNaN(value))
                .findAny();
    }

    /** Words that change with the values that decide whether a run is valid. */
    static Optional<String> identity(ReadContext context, List<Traits> values) {
        List<String> used = Lists.filter(
                valid(context).map(Condition::names).orElse(List.of()),
                name -> !values.isEmpty() && values.get(0).names().contains(name));
        return Optional.of("a table with the checksum "
                        + Integer.toHexString(
                                Lists.map(values, own -> own.with(used).in("")).hashCode()))
                .filter(unused -> !used.isEmpty());
    }

    /** One for each of these instances, or none without {@code valid}. */
    static List<AnswerCheck> checks(ReadContext context, TargetSpec target, List<Traits> instances) {
        Optional<Condition> valid = valid(context);
        if (valid.isEmpty()) {
            return List.of();
        }
        Node node = context.target().get("valid");
        List<String> ofRun = Lists.distinct(Lists.concat(
                Lists.map(target.criteria().outputs(), Output::name),
                target.command().isPresent()
                        ? List.of(AnswerCheck.COST, AnswerCheck.EXIT_CODE)
                        : List.of(AnswerCheck.COST)));
        List<String> columns = instances.get(0).names();
        for (String name : valid.get().names()) {
            if (ofRun.contains(name) == columns.contains(name)) {
                throw node.error(
                        columns.contains(name)
                                ? Words.quote(name)
                                        + " is both a figure of the run and a column of instances.reference. Rename one."
                                : "there is no measure or column of instances.reference named " + Words.quote(name)
                                        + ". " + Words.suggest(name, Lists.concat(ofRun, columns)));
            }
        }
        if (valid.get().names().stream().noneMatch(ofRun::contains)) {
            throw node.error(
                    "this names no figure of the run, so it checks nothing. Write one like cost >= best_known.");
        }
        List<String> used = Lists.filter(columns, valid.get().names()::contains);
        return Lists.map(
                instances,
                own -> new AnswerCheck(
                        valid.get().toString(),
                        target.criteria().outputs(),
                        used.stream().collect(Collectors.toMap(name -> name, own::value))));
    }

    private static Optional<Condition> valid(ReadContext context) {
        return context.target().find("valid").map(node -> node.as(Condition::parse));
    }
}
