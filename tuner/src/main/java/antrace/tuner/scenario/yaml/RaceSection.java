package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.Numbers;
import antrace.tuner.output.Json;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.statistics.RaceTest;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a scenario's {@code race} section. */
final class RaceSection {
    private static final int LARGEST = 100_000;

    private static final Set<String> SHARED_KEYS = Set.of("test", "confidence", "first_test", "each_test", "capping");

    private static final List<String> KEYS = Json.keys(RaceSettings.class).stream()
            .flatMap(key -> key.equals("sizes") ? Json.keys(RaceSettings.Sizes.class).stream() : Stream.of(key))
            .toList();

    private final Mapping race;

    private RaceSection(Mapping race) {
        this.race = race;
    }

    static RaceSettings read(Node node, Goal goal, Criteria criteria, CappingSection.Offer offer) {
        RaceSettings usual = RaceSettings.DEFAULTS;
        RaceSection section =
                new RaceSection(node.mapping("{elitist: false}").requireKnownKeys("race", KEYS.toArray(String[]::new)));
        return new RaceSettings(
                // Run times default to the t-test, since Friedman's ranks would hide how much longer a slow run takes.
                section.race
                        .find("test")
                        .map(RaceSection::test)
                        .orElse(goal == Goal.RUN_TIME ? RaceTest.T_TEST : usual.test()),
                section.race.find("confidence").map(RaceSection::confidence).orElse(usual.confidence()),
                section.count("first_test", 2, usual.firstTest()),
                section.count("each_test", 1, usual.eachTest()),
                new RaceSettings.Sizes(
                        section.count("iterations", 0, 0),
                        section.count("survivors", 0, 0),
                        section.count("configurations", 0, 0),
                        section.race
                                .find("iteration_runs")
                                .map(runs -> (int) runs.whole("iteration_runs", 0, Budget.MAX_RUNS))
                                .orElse(0),
                        section.count("planned_blocks", 0, 0)),
                section.flag("elitist", usual.elitist()),
                section.count("new_instances", 0, usual.newInstances()),
                section.count("elitist_limit", 0, usual.elitistLimit()),
                section.flag("soft_restart", usual.softRestart()),
                section.flag("final_race", usual.finalRace()),
                CappingSection.read(
                        section.race.get("capping"), criteria.isTradeOff() ? CappingSection.Offer.NONE : offer));
    }

    /** A warning if the section sets a key that only the classic race uses. */
    static Optional<String> classicOnlyKeyWarning(Node node) {
        return node.mapping("{elitist: false}").entries().values().stream()
                .filter(entry -> !SHARED_KEYS.contains(entry.key()))
                .findFirst()
                .map(entry -> entry.place() + ": race." + entry.key()
                        + " has no effect on the guided race. For irace's method, add strategy: classic.");
    }

    private int count(String key, int min, int usual) {
        return race.find(key).map(node -> (int) node.whole(key, min, LARGEST)).orElse(usual);
    }

    private boolean flag(String key, boolean usual) {
        return race.find(key).map(Node::truth).orElse(usual);
    }

    private static RaceTest test(Node node) {
        // F-test is irace's name for the Friedman test.
        return node.text().equalsIgnoreCase("F-test")
                ? RaceTest.FRIEDMAN
                : node.as(Parameter.categorical("test", RaceTest.FRIEDMAN, List.of(RaceTest.values()))::parse);
    }

    static double confidence(Node node) {
        double confidence = node.as(Numbers::real);
        if (confidence <= 0 || confidence >= 1) {
            throw node.place().error("confidence is " + node.text() + ". Give a number between 0 and 1, such as 0.95.");
        }
        return confidence;
    }
}
