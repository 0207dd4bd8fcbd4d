package antrace.tuner.scenario.yaml;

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

    private RaceSection() {}

    static RaceSettings read(Node node, Goal goal, Criteria criteria, CappingSection.Offer offer) {
        RaceSettings usual = RaceSettings.DEFAULTS;
        Mapping race = node.mapping("{elitist: false}").requireKnownKeys("race", KEYS);
        // Run times default to the t-test, since Friedman's ranks would hide how much longer a slow run takes.
        RaceTest usualTest = goal == Goal.RUN_TIME ? RaceTest.T_TEST : usual.test();
        return new RaceSettings(
                race.find("test").map(RaceSection::test).orElse(usualTest),
                race.find("confidence").map(RaceSection::confidence).orElse(usual.confidence()),
                race.count("first_test", 2, LARGEST, usual.firstTest()),
                race.count("each_test", 1, LARGEST, usual.eachTest()),
                new RaceSettings.Sizes(
                        race.count("iterations", 0, LARGEST, 0),
                        race.count("survivors", 0, LARGEST, 0),
                        race.count("configurations", 0, LARGEST, 0),
                        race.count("iteration_runs", 0, Budget.MAX_RUNS, 0),
                        race.count("planned_blocks", 0, LARGEST, 0)),
                race.flag("elitist", usual.elitist()),
                race.count("new_instances", 0, LARGEST, usual.newInstances()),
                race.count("elitist_limit", 0, LARGEST, usual.elitistLimit()),
                race.flag("soft_restart", usual.softRestart()),
                race.flag("final_race", usual.finalRace()),
                CappingSection.read(race.get("capping"), criteria.isTradeOff() ? CappingSection.Offer.NONE : offer));
    }

    /** A warning if the section sets a key that only the classic race uses. */
    static Optional<String> classicOnlyKeyWarning(Node node) {
        return node.mapping("{elitist: false}").entries().values().stream()
                .filter(entry -> !SHARED_KEYS.contains(entry.key()))
                .findFirst()
                .map(entry -> entry.place() + ": race." + entry.key()
                        + " has no effect on the guided race. For irace's method, add strategy: classic.");
    }

    private static RaceTest test(Node node) {
        // F-test is irace's name for the Friedman test.
        return node.text().equalsIgnoreCase("F-test")
                ? RaceTest.FRIEDMAN
                : node.choice("test", RaceTest.values(), RaceTest.FRIEDMAN);
    }

    static double confidence(Node node) {
        double confidence = node.as(Numbers::real);
        if (confidence <= 0 || confidence >= 1) {
            throw node.error("confidence is " + node.text() + ". Give a number between 0 and 1, such as 0.95.");
        }
        return confidence;
    }
}
