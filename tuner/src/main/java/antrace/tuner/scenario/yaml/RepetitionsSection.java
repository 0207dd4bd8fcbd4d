package antrace.tuner.scenario.yaml;

import antrace.tuner.history.study.Repetitions;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;

/** The {@code repetitions} of a study, or of one of its groups. */
final class RepetitionsSection {
    static final Repetitions DEFAULTS = new Repetitions(5, 3, 3);
    private static final int MOST_RUNS = 1000;

    private RepetitionsSection() {}

    /** What the owner does not say is as in {@code usual}, except that its {@code runs} also hold for untuned arms. */
    static Repetitions read(Mapping owner, Repetitions usual) {
        Node given = owner.get("repetitions");
        if (given instanceof Node.Scalar && !given.isMissing()) {
            int both = owner.count("repetitions", 1, ScenarioReader.MOST_TUNINGS, 0);
            return new Repetitions(both, both, both);
        }
        Mapping keys =
                given.mapping("{tunings: 5, runs: 3}").requireKnownKeys("repetitions", "tunings, runs, untuned_runs");
        int runs = keys.count("runs", 1, MOST_RUNS, usual.runs());
        return new Repetitions(
                keys.count("tunings", 1, ScenarioReader.MOST_TUNINGS, usual.tunings()),
                runs,
                keys.count("untuned_runs", 1, MOST_RUNS, keys.has("runs") ? runs : usual.untunedRuns()));
    }
}
