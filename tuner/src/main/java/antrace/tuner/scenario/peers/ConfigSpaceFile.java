package antrace.tuner.scenario.peers;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A space as ConfigSpace saves it, in JSON or in YAML. */
public final class ConfigSpaceFile {
    private static final Map<String, String> OPERATORS = Map.of(
            "LT", "<", "LESS", "<", "LE", "<=", "GT", ">", "GREATER", ">", "GE", ">=", "EQ", "==", "EQUALS", "==");
    private static final String EXAMPLE = "{type: uniform_float, name: x, lower: 0, upper: 1}";

    private final Map<String, Mapping> parameters = new LinkedHashMap<>();
    private final PcsClauses clauses = new PcsClauses(parameters);

    private ConfigSpaceFile() {}

    /** Reads the file into a scenario's {@code parameters} and {@code forbidden} keys. */
    public static Mapping read(TextFile file, Consumer<String> warn) {
        Mapping root = YamlReader.parse(file).mapping("{hyperparameters: []}");
        ConfigSpaceFile space = new ConfigSpaceFile();
        items(root, "hyperparameters").forEach(item -> space.declare(item, warn));
        for (Mapping condition : items(root, "conditions")) {
            String child = space.named(condition, "child");
            space.parameters.put(
                    child,
                    requireNonNull(space.parameters.get(child))
                            .with(List.of("when"), Node.Scalar.of(space.test(condition), condition.place())));
        }
        List<Node> forbidden =
                Lists.map(items(root, "forbiddens"), clause -> Node.Scalar.of(space.test(clause), clause.place()));
        MappingBuilder all = new MappingBuilder(root.place());
        space.parameters.forEach(all::put);
        return new MappingBuilder(root.place())
                .put("parameters", all)
                .put(
                        "forbidden",
                        Optional.<Node>of(new Node.Sequence(forbidden, root.place()))
                                .filter(list -> !forbidden.isEmpty()))
                .build();
    }

    private void declare(Mapping item, Consumer<String> warn) {
        String name = item.require("name", "x").text();
        String type = item.require("type", "uniform_float").text();
        MappingBuilder parameter = new MappingBuilder(item.place());
        switch (type) {
            case "categorical" -> parameter.put("type", type).put("values", item.require("choices", "[a, b]"));
            case "ordinal" -> parameter.put("type", type).put("values", item.require("sequence", "[a, b]"));
            case "constant", "unparametrized" ->
                parameter
                        .put("type", "categorical")
                        .put("values", new Node.Sequence(List.of(item.get("value")), item.place()));
            case "uniform_float", "normal_float", "beta_float", "uniform_int", "normal_int", "beta_int" ->
                parameter
                        .put("type", type.endsWith("int") ? "integer" : "real")
                        .put(
                                "range",
                                new Node.Sequence(
                                        List.of(item.require("lower", "0"), item.require("upper", "1")), item.place()))
                        .put("log", item.find("log").filter(Node::truth))
                        .put("step", item.find("q").filter(step -> !step.isMissing()));
            default ->
                throw item.get("type")
                        .error(Words.quote(type) + " is no type of ConfigSpace. Write one like " + EXAMPLE + ".");
        }
        if (type.matches("(?:normal|beta)_.*") || !item.get("weights").list().isEmpty()) {
            warn.accept(item.place() + ": the prior of " + name
                    + " is not used. The search starts from its default, and learns where to look.");
        }
        parameter.put("default", item.find("default_value").or(() -> item.find("default")));
        if (parameters.put(name, parameter.build()) != null) {
            throw item.error(Words.quote(name) + " is repeated. Remove one of the two.");
        }
    }

    /** A condition or a forbidden clause, in the subset of R that scenarios use. */
    private String test(Mapping clause) {
        Node type = clause.require("type", "EQ");
        String kind = clause.find("lambda").orElse(type).text().replaceFirst("^(?:CLAUSE|RELATION)_", "");
        if (kind.equals("AND") || kind.equals("OR")) {
            return "("
                    + Lists.join(
                            kind.equals("AND") ? " & " : " | ",
                            items(clause, clause.has("clauses") ? "clauses" : "conditions"),
                            this::test)
                    + ")";
        }
        Supplier<String> operator = () -> Optional.ofNullable(OPERATORS.get(kind))
                .orElseThrow(() -> type.error(Words.quote(type.text()) + " is no condition of ConfigSpace."));
        if (clause.has("left")) {
            String left = named(clause, "left");
            String right = named(clause, "right");
            return operator.get().equals("==")
                    ? PcsClauses.name(left) + " == " + PcsClauses.name(right)
                    : clause.locate(() -> clauses.comparison(left, operator.get(), right));
        }
        String name = named(clause, clause.has("parent") ? "parent" : "name");
        List<String> values = Lists.map(
                clause.has("values") ? clause.get("values").list() : List.of(clause.get("value")), Node::exact);
        return switch (kind) {
            case "EQ", "EQUALS", "IN" -> clauses.among(name, values);
            case "NEQ" -> "(!is.na(" + PcsClauses.name(name) + ") & !(" + clauses.among(name, values) + "))";
            default ->
                clause.locate(() -> clauses.isOrdinal(name)
                        ? clauses.ordered(name, operator.get(), values.get(0))
                        : PcsClauses.name(name) + " " + operator.get() + " " + values.get(0));
        };
    }

    private String named(Mapping clause, String key) {
        return clause.require(key, "x").as(clauses::known);
    }

    private static List<Mapping> items(Mapping owner, String key) {
        return Lists.map(owner.get(key).list(), item -> item.mapping(EXAMPLE));
    }
}
