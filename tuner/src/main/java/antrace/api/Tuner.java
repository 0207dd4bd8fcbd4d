package antrace.api;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.spi.Objective;
import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.output.Failure;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.scenario.yaml.Setting;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.target.java.TypedValues;
import antrace.tuner.tuning.ProgressListener;
import antrace.tuner.tuning.TuningLaunch;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Tree;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** A tuning of Java code. Each method but the last returns a new tuner. It prints nothing. */
public final class Tuner {
    private static final Place PLACE = Place.of("Tuner");

    private final Objective objective;
    private final Mapping scenario;
    private final Optional<Path> folder;

    private Tuner(Objective objective, Mapping scenario, Optional<Path> folder) {
        this.objective = objective;
        this.scenario = scenario;
        this.folder = folder;
    }

    /** With one worker and seed 1, minimising, and without instances. */
    public static Tuner of(Space space, Objective objective) {
        return new Tuner(requireNonNull(objective), space.tree(), Optional.empty());
    }

    /** The instances to tune on: any text that the objective understands. */
    public Tuner train(List<String> instances) {
        return instances("train", instances);
    }

    /** Held-out instances, on which the winner meets the default. */
    public Tuner test(List<String> instances) {
        return instances("test", instances);
    }

    public Tuner seed(long seed) {
        return set("seed", String.valueOf(seed));
    }

    /** Runs at a time. The result does not depend on it. */
    public Tuner workers(int workers) {
        return set("workers", String.valueOf(workers));
    }

    public Tuner maximize() {
        return set("target.maximize", "true");
    }

    /** Any other key of a scenario, such as {@code race.first_test}, with its value in YAML. */
    public Tuner set(String key, String value) {
        return checked(() -> new Tuner(objective, new Setting(key, key, value).applyTo(scenario), folder));
    }

    /** Keeps the store and the report there. The same tuning in the same folder then resumes. */
    public Tuner folder(Path path) {
        return new Tuner(objective, scenario, Optional.of(path));
    }

    /**
     * Tunes within so many runs, by the guided race unless {@code strategy} is set.
     *
     * @throws IllegalArgumentException for a mistake in the space or the settings
     * @throws IllegalStateException if the first runs all fail, or the results cannot be stored
     * @throws CancellationException if the thread is interrupted
     */
    public Result race(int runs) {
        if (scenario.has("budget")) {
            throw new IllegalArgumentException("The budget is the argument of race. Do not set it too.");
        }
        Mapping root = set("budget.runs", String.valueOf(runs)).scenario;
        return checked(() -> {
            Scenario read = ScenarioReader.read(
                    new ScenarioFile(Format.YAML, "tuning", Path.of(""), YamlWriter.write(root), root, true, List.of()),
                    objective);
            if (folder.isPresent()) {
                return run(read, folder.get());
            }
            try (TemporaryFolder scratch = TemporaryFolder.create()) {
                return run(read, scratch.path());
            }
        });
    }

    private static Result run(Scenario scenario, Path path) {
        History history = TuningLaunch.run(
                scenario, new OutputFolder(path), scenario.workers().orElse(1), false, ProgressListener.SILENT);
        return new Result(
                new TypedValues(scenario.problem().space().names(), history.values(history.best())),
                history.runs(Phase.TRAIN).size(),
                scenario.warnings().stream()
                                .map(warning -> "warning: " + warning + "\n")
                                .collect(joining())
                        + new Summary(history).text());
    }

    private Tuner instances(String phase, List<String> instances) {
        return new Tuner(
                objective,
                scenario.with(
                        List.of("instances", phase),
                        new Tree(PLACE).put("text", Tree.list(instances, PLACE)).build()),
                folder);
    }

    /** Callers see only the JDK's exceptions. */
    private static <T> T checked(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage());
        } catch (Failure e) {
            throw new IllegalStateException(e.getMessage(), e.getCause());
        } catch (CancellationException e) {
            Thread.currentThread().interrupt();
            throw e;
        }
    }
}
