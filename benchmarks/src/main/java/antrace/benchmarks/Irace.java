package antrace.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.expression.Condition;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs irace on a benchmark target. Like AntRace, irace starts from the default configuration if there is one, and uses
 * the t-test when run time is tuned.
 */
record Irace(Path script, BenchmarkTarget target) {
    Configuration tune(int budget, int seed, Path folder) throws IOException {
        ParameterSpace space = target.space();
        if (!space.forbidden().isEmpty()) {
            Files.write(folder.resolve("forbidden.txt"), Lists.map(space.forbidden(), this::inR));
        }
        Files.writeString(folder.resolve("parameters.txt"), Lists.join("", space.parameters(), this::line));
        if (target.byDefault().isPresent()) {
            Map<String, Object> values = target.byDefault().get().values();
            Files.writeString(
                    folder.resolve("default.txt"),
                    space.parameters().stream().map(Parameter::name).collect(joining(" ", "", "\n"))
                            + space.parameters().stream()
                                    .map(p -> values.containsKey(p.name()) ? Domain.format(values.get(p.name())) : "NA")
                                    .collect(joining(" ", "", "\n")));
        }
        String test = target.scenario.info().goal() == Goal.RUN_TIME ? "t-test" : "F-test";
        try (PeerProcess irace = new PeerProcess(
                folder, "Rscript", script, target.scenario.problem().instances(), budget, seed, test)) {
            List<String> words = irace.receive();
            for (int runs = 1; words.get(0).equals("run"); words = irace.receive()) {
                if (runs++ > budget) {
                    throw new IllegalStateException("irace has passed its budget.");
                }
                Case on = new Case(Integer.parseInt(words.get(1)), Long.parseLong(words.get(2)));
                irace.send(Stream.of(target.cost(configuration(words.subList(3, words.size())), on)));
            }
            return configuration(words.subList(1, words.size()));
        }
    }

    private Configuration configuration(List<String> words) {
        Map<String, String> values = IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words.get(2 * i), i -> words.get(2 * i + 1)));
        return target.space().configure(p -> p.parse(requireNonNull(values.get(p.name()))));
    }

    private String line(Parameter<?> parameter) {
        Domain<?> range = parameter.range();
        List<?> values = range instanceof Choices<?> choices
                ? choices.values()
                : Stream.of(0, 1).map(range::fromUnit).distinct().toList();
        boolean listed = range instanceof Choices<?> || range.isFixed();
        return parameter.name() + " \"\" "
                + (range.isFixed() ? "c" : range.kind().substring(0, 1)) + (!listed && range.log() ? ",log" : "")
                + values.stream()
                        .map(value -> listed ? '"' + Domain.format(value) + '"' : Domain.format(value))
                        .collect(joining(", ", " (", ")"))
                + (parameter.condition().names().isEmpty() ? "" : " | " + inR(parameter.condition())) + "\n";
    }

    /**
     * The condition as R code for irace. irace holds a truth value as text, so a Boolean parameter is compared with
     * 'true'.
     */
    private String inR(Condition condition) {
        String text = condition.toString();
        for (String name : Set.copyOf(condition.names())) {
            if (Set.of("true", "false")
                    .contains(Domain.format(target.space().parameter(name).defaultValue()))) {
                text = text.replaceAll("(?<![\\w'\"])" + name + "(?![\\w'\"])", "($0 == 'true')");
            }
        }
        return text;
    }
}
