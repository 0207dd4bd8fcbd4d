package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.problem.ProblemKind;
import antrace.tuner.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/catalog.md is made from the parameter spaces. {@code mvn test -Dantrace.write=true} writes it. */
class CatalogPageTest {
    @Test
    void thePageIsCurrent() throws IOException {
        Path page = Needs.ROOT.resolve("docs/catalog.md");
        if (Boolean.getBoolean("antrace.write")) {
            Files.writeString(page, text());
        }
        assertThat(Files.readString(page)).isEqualTo(text());
    }

    private static String text() {
        Map<String, Map<Algorithm, Parameter<?>>> byName = new LinkedHashMap<>();
        for (Algorithm algorithm : Catalog.all()) {
            algorithm
                    .space()
                    .parameters()
                    .forEach(p -> byName.computeIfAbsent(p.name() + p.description(), unused -> new LinkedHashMap<>())
                            .put(algorithm, p));
        }
        return """
                # Catalog

                Generated from the algorithms' own declarations. `tuner algorithms NAME` shows one of them, with its valid values and
                conditions. [Algorithms](algorithms.md) and [the papers' algorithms](paper-algorithms.md) explain them.

                | Name | Algorithm | Problems | Tuned parameters |
                |---|---|---|--:|
                """
                + Catalog.all().stream()
                        .map(algorithm -> row(
                                "`" + algorithm.name() + "`",
                                algorithm.title(),
                                Arrays.stream(ProblemKind.values())
                                        .filter(algorithm::fits)
                                        .map(kind -> kind.toString()
                                                .replace("the ", "")
                                                .replace("travelling salesman problem", "TSP"))
                                        .collect(joining(", ")),
                                algorithm.space().tunable().size()))
                        .collect(joining())
                + """

                ## Parameters

                A value without names holds for the other algorithms that have the parameter.

                | Parameter | Meaning | In | Default | Tuning range |
                |---|---|---|---|---|
                """
                + byName.values().stream().map(CatalogPageTest::row).sorted().collect(joining());
    }

    private static String row(Map<Algorithm, Parameter<?>> uses) {
        Parameter<?> first = uses.values().iterator().next();
        List<Algorithm> others = Catalog.all().stream()
                .filter(algorithm -> !uses.containsKey(algorithm))
                .toList();
        return row(
                "`" + first.name() + "`",
                first.description(),
                others.isEmpty()
                        ? "All"
                        : others.size() < uses.size() ? "All but " + names(others) : names(uses.keySet()),
                grouped(uses, p -> Domain.format(p.defaultValue())),
                grouped(uses, p -> p.range().isFixed() ? "fixed" : p.rangeText()));
    }

    /** The commonest value first. */
    private static String grouped(Map<Algorithm, Parameter<?>> uses, Function<Parameter<?>, String> value) {
        List<Map.Entry<String, List<Algorithm>>> groups = uses.keySet().stream()
                .collect(Collectors.groupingBy(
                        algorithm -> value.apply(uses.get(algorithm)), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .toList();
        return groups.get(0).getKey()
                + groups.stream()
                        .skip(1)
                        .map(group -> "; " + group.getKey() + " for " + names(group.getValue()))
                        .collect(joining());
    }

    private static String names(Collection<Algorithm> algorithms) {
        return algorithms.stream().map(Algorithm::name).collect(joining(", "));
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(cell -> cell.toString().replace("|", "\\|")).collect(joining(" | ", "| ", " |\n"));
    }
}
