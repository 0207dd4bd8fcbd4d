package antrace.tuner.tuning;

import antrace.tuner.analysis.RunWarnings;
import antrace.tuner.run.Run;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ProgressListener;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Shows each of the {@link RunWarnings} once, as soon as a tuning's runs give rise to it. */
final class EarlyWarnings {
    private static final int FIRST_LOOK = 12;

    private final Scenario scenario;
    private final ProgressListener progress;
    private final List<Run> runs = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();
    private int nextLook = FIRST_LOOK;

    EarlyWarnings(Scenario scenario, List<Run> stored, ProgressListener progress) {
        this.scenario = scenario;
        this.progress = progress;
        runs.addAll(stored);
    }

    /** Must be called for each new training run. */
    void see(Run run) {
        runs.add(run);
        if (runs.size() >= nextLook) {
            // The interval between checks grows, since each check goes through all runs.
            nextLook = runs.size() * 3 / 2;
            new RunWarnings(scenario.info(), scenario.budget(), runs)
                    .sentences().stream().filter(shown::add).forEach(progress::warn);
        }
    }
}
