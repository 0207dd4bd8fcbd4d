package antrace.api;

import static java.util.Objects.requireNonNull;

import antrace.aco.Problem;
import antrace.aco.Solver;
import antrace.core.space.Domain;
import antrace.core.text.Place;
import antrace.spi.Objective;
import antrace.tuner.history.History;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.scenario.yaml.Setting;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.java.JavaTarget;
import antrace.tuner.tuning.TuningLaunch;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The description of a tuning: of Java code, of an ant colony algorithm, or of runs that you make yourself. A tuner is
 * immutable: each method that sets something returns a new tuner. A tuner prints nothing.
 */
public final class Tuner {
    private static final Place PLACE = Place.of("Tuner");

    /** What makes the runs. */
    private sealed interface Runner {}

    private record Code(Objective objective) implements Runner {}

    private record Caller() implements Runner {}

    /** An ant colony algorithm. The keys of {@code problems} are the instance names that the scenario uses. */
    private record Colony(Map<String, Problem> problems) implements Runner {}

    private final Runner runner;
    private final Mapping scenario;
    private final Optional<Path> folder;

    private Tuner(Runner runner, Mapping scenario, Optional<Path> folder) {
        this.runner = runner;
        this.scenario = scenario;
        this.folder = folder;
    }

    /** Tunes Java code. A new tuner minimises, and has one worker, the seed 1 and no instances. */
    public static Tuner of(Space space, Objective objective) {
        return new Tuner(new Code(requireNonNull(objective)), space.tree(), Optional.empty());
    }

    /** Tunes something whose runs you make yourself. See {@link #start}. */
    public static Tuner of(Space space) {
        return new Tuner(new Caller(), space.tree(), Optional.empty());
    }

    /**
     * Tunes an ant colony algorithm on these training problems. Each run has the solver's limits. The parameters that
     * the solver has set stay fixed, and all others are tuned. The solver's seed, threads and listeners are not used.
     */
    public static Tuner ofSolver(Solver solver, List<Problem> training) {
        if (solver.limits().isEmpty()) {
            throw new IllegalArgumentException(
                    "The solver has no limit for its runs. Call tours, iterations or seconds first.");
        }
        Mapping target =
                mapping(Map.of("algorithm", solver.algorithm())).with(List.of("limit"), mapping(solver.limits()));
        Mapping scenario = new MappingBuilder(PLACE)
                .put("target", target)
                .put("parameters", mapping(solver.values()))
                .build();
        return new Tuner(new Colony(Map.of()), scenario, Optional.empty()).problems("train", training);
    }

    /** The instances to tune on: any text that the objective understands. */
    public Tuner train(List<String> instances) {
        return instances("train", instances);
    }

    /** Held-out instances, on which the winner is compared with the default. */
    public Tuner test(List<String> instances) {
        return instances("test", instances);
    }

    /** Held-out problems for a tuner of a {@link Solver}, on which the winner is compared with the default. */
    public Tuner testProblems(List<Problem> problems) {
        return problems("test", problems);
    }

    public Tuner seed(long seed) {
        return set("seed", String.valueOf(seed));
    }

    /** The number of runs that {@link #race} makes at a time. The result does not depend on this number. */
    public Tuner workers(int workers) {
        return set("workers", String.valueOf(workers));
    }

    public Tuner maximize() {
        return set("target.maximize", "true");
    }

    /** Sets any other key of a scenario, such as {@code race.first_test}, to a value in YAML. */
    public Tuner set(String key, String value) {
        return ApiErrors.translated(() -> new Tuner(runner, new Setting(key, key, value).applyTo(scenario), folder));
    }

    /** Keeps the store and the report in this folder. If the folder already holds this tuning, the tuning resumes. */
    public Tuner folder(Path path) {
        return new Tuner(runner, scenario, Optional.of(path));
    }

    /**
     * Tunes with a budget of {@code runs} training runs, by the guided race unless {@code strategy} is set.
     *
     * @throws IllegalArgumentException for a mistake in the space or the settings
     * @throws IllegalStateException if the first runs all fail, the results cannot be stored, or there is no objective
     * @throws CancellationException if the thread is interrupted
     */
    public Result race(int runs) {
        if (runner instanceof Caller) {
            throw new IllegalStateException(
                    "This tuner has no objective to run. Call start, and make the runs yourself.");
        }
        return ApiErrors.translated(() -> {
            Scenario read = read(runs);
            if (folder.isPresent()) {
                return run(read, folder.get());
            }
            try (TemporaryFolder temporary = TemporaryFolder.create()) {
                return run(read, temporary.path());
            }
        });
    }

    /**
     * Starts or resumes a tuning whose runs you make yourself, with a budget of {@code runs} training runs. Close the
     * tuning to free its folder.
     *
     * @throws IllegalArgumentException for a mistake in the space or the settings
     * @throws IllegalStateException if the results cannot be stored, or this is a tuner of a {@link Solver}
     */
    public Tuning start(int runs) {
        if (runner instanceof Colony) {
            throw new IllegalStateException("A tuner of a solver makes its own runs. Call race.");
        }
        return ApiErrors.translated(() -> new Tuning(read(runs), folder));
    }

    private Scenario read(int runs) {
        if (scenario.has("budget")
                && !(scenario.get("budget") instanceof Mapping limits
                        && limits.entries().keySet().equals(Set.of("wall_seconds")))) {
            throw new IllegalArgumentException(
                    "The budget is the argument of race and of start. Set only budget.wall_seconds beside it.");
        }
        if (scenario.has("repetitions")) {
            throw new IllegalArgumentException(
                    "A tuner makes one tuning. For repetitions, call it with one seed after the other.");
        }
        Mapping root = set("budget.runs", String.valueOf(runs)).scenario;
        ScenarioFile file =
                new ScenarioFile(Format.YAML, "tuning", Path.of(""), YamlWriter.write(root), root, true, List.of());
        Precedent precedent = folder.flatMap(path -> StoreReader.findInfo(new OutputFolder(path).store()))
                .map(stored -> Precedent.of(stored, false))
                .orElse(Precedent.NONE);
        Objective objective = runner instanceof Code code ? code.objective : JavaTarget.RUN_BY_CALLER;
        return runner instanceof Colony colony
                ? ScenarioReader.read(file, precedent, colony.problems, Optional.empty())
                : ScenarioReader.read(file, precedent, Map.of(), Optional.of(objective));
    }

    private static Result run(Scenario scenario, Path path) {
        List<String> warnings = new ArrayList<>(scenario.testbed().warnings());
        History history = TuningLaunch.run(
                scenario, new OutputFolder(path), scenario.testbed().workers().orElse(1), false, warnings::add);
        return Result.of(scenario, history, warnings);
    }

    private Tuner instances(String phase, List<String> instances) {
        if (runner instanceof Colony) {
            throw new IllegalStateException(
                    "A tuner of a solver takes problems, and not text. Call ofSolver and testProblems.");
        }
        Node texts = MappingBuilder.list(instances, PLACE);
        return new Tuner(runner, scenario.with(List.of("instances", phase, "text"), texts), folder);
    }

    private Tuner problems(String phase, List<Problem> problems) {
        if (!(runner instanceof Colony colony)) {
            throw new IllegalStateException("Only a tuner of a solver takes problems. Call train and test.");
        }
        Map<String, Problem> all = new HashMap<>(colony.problems);
        List<String> names = new ArrayList<>();
        for (Problem problem : problems) {
            // Problems may share a name, so each is also numbered.
            String name = problem.name() + " (" + phase + " " + (names.size() + 1) + ")";
            names.add(name);
            all.put(name.strip(), problem);
        }
        return new Tuner(
                new Colony(all), scenario.with(List.of("instances", phase), MappingBuilder.list(names, PLACE)), folder);
    }

    private static Mapping mapping(Map<String, ?> values) {
        MappingBuilder tree = new MappingBuilder(PLACE);
        values.forEach((name, value) -> tree.put(name, Domain.format(value)));
        return tree.build();
    }
}
