package antrace.tuner.store;

import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.output.Json;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.AnytimeAxis;
import antrace.tuner.spec.Clock;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.Protocol;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.Strategy;
import antrace.tuner.spec.TargetSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The part of the migration from format 5 that SQL cannot do: it makes a {@link Spec} of the settings, which were text under dotted keys. */
record FlatSettings(Map<String, String> settings) {
    static final int LAST_FORMAT = 5;

    private static final Pattern OPTION = Pattern.compile("(\\w+): ([^,}]+)");
    private static final Pattern AXIS =
            Pattern.compile("from (?:a thousandth|(\\S+)) to (?:each run's last report|([^,]+))(?:, at worst (.+))?");

    static void migrate(Database database, Schema kind) {
        if (kind == Schema.TUNING) {
            Map<String, String> settings =
                    database.map("SELECT * FROM settings ORDER BY position", r -> r.text("key"), r -> r.text("value"));
            database.update("UPDATE tuning SET spec = ?", json(database, settings));
            database.update("DROP TABLE settings");
        } else {
            database.map("SELECT * FROM arms", r -> r.integer("id"), r -> r.text("spec"))
                    .forEach((arm, old) ->
                            database.update("UPDATE arms SET spec = ? WHERE id = ?", json(database, texts(old)), arm));
        }
    }

    /** Reads the text of a {@link RunLimit}. */
    static RunLimit limit(String text) {
        Map<String, Double> bounds = new LinkedHashMap<>();
        Pattern.compile("(\\S+) (tours|iterations|seconds)")
                .matcher(text)
                .results()
                .forEach(bound -> bounds.put(bound.group(2), Double.valueOf(bound.group(1))));
        return new RunLimit(bounds);
    }

    private static String json(Database database, Map<String, String> settings) {
        return database.checked(() -> Json.line(new FlatSettings(settings).spec()));
    }

    private Spec spec() {
        Spec spec = new Spec(
                target(),
                new Spec.Space(section("parameters."), unlessEmpty("forbidden")),
                new Spec.Instances(
                        Integer.parseInt(text("instances.block_size", "1")),
                        Boolean.parseBoolean(text("instances.shuffle", "true")),
                        section("instances.traffic."),
                        Optional.empty(),
                        Optional.empty(),
                        section("groups.").values().stream().findAny()),
                Long.parseLong(text("seed", "0")),
                new Spec.Test(
                        Integer.parseInt(text("test.repetitions", "1")),
                        find("configurations").map(compared -> wholeNumbers("test.seen_in_training"))),
                find("strategy").map(this::search));
        return spec.search().isPresent() ? spec : spec.withoutSearch();
    }

    private TargetSpec target() {
        Goal goal = Json.parse('"' + text("target.goal", "minimize") + '"', Goal.class);
        List<Output> objectives = outputs("target.objectives.");
        Criteria free = new Criteria(
                objectives.isEmpty() ? List.of(Output.cost(goal)) : objectives, outputs("target.measures."), List.of());
        List<Constraint> constraints = find("target.constraints").stream()
                .flatMap(Pattern.compile(", ")::splitAsStream)
                .map(text -> Constraint.parse(text, free.outputs()))
                .toList();
        String[] efforts = text("target.fidelity", "1 to 1").split(" to ", -1);
        return new TargetSpec(
                runner(),
                scoring(goal),
                number(find("target.cutoff")),
                free.with(constraints),
                Optional.empty(),
                new FidelityRange(Double.parseDouble(efforts[0]), Double.parseDouble(efforts[1])),
                Boolean.parseBoolean(text("target.deterministic", "false")));
    }

    private Runner runner() {
        if (settings.containsKey("target.algorithm")) {
            return new Runner.Algorithm(text("target.algorithm", ""), limit(text("target.limit", "")));
        }
        if (!settings.containsKey("target.command")) {
            return new Runner.JavaClass(text("target.class", ""), text("target.version", ""));
        }
        Map<String, String> switches = section("switch.");
        switches.replaceAll((name, json) -> Json.parse(json, String.class));
        return new Runner.Command(
                ShellWords.split(text("target.command", "")),
                Json.parse('"' + text("target.protocol", "") + '"', Protocol.class),
                texts(text("target.environment", "{}")),
                switches,
                wholeNumbers("target.exit_codes"),
                find("target.time"),
                find("target.progress"),
                settings.containsKey("target.clock") ? Clock.CPU : Clock.WALL,
                number(find("target.timeout")),
                number(find("target.memory").map(size -> size.replace("M", ""))).stream()
                        .map(megabytes -> megabytes * (1 << 20))
                        .findAny(),
                ShellWords.split(text("target.evaluator", "")),
                Optional.empty(),
                text("target.version", ""));
    }

    private Scoring scoring(Goal goal) {
        Matcher axis = AXIS.matcher(text("target.anytime", ""));
        if (axis.matches()) {
            IntFunction<OptionalDouble> part = group -> number(Optional.ofNullable(axis.group(group)));
            return new Scoring.Anytime(goal, new AnytimeAxis(part.apply(1), part.apply(2), part.apply(3)));
        }
        if (goal == Goal.RUN_TIME) {
            return new Scoring.RunTime(
                    number(find("target.penalty")),
                    Integer.parseInt(text("target.cutoff_digits", "")),
                    find("target.unsolved"),
                    wholeNumbers("target.unsolved_exit_codes"));
        }
        boolean fromProgress = text("target.cost", "").equals("from the progress");
        return new Scoring.Final(
                goal,
                find("target.cost").filter(pattern -> !fromProgress),
                fromProgress,
                number(find("race.capping_run_length")));
    }

    private SearchSpec search(String strategy) {
        Map<String, Object> race = new HashMap<>(section("race."));
        race.put("sizes", section("race."));
        Map<String, Object> capping = options(text("race.capping", ""));
        if (capping.containsKey("start")) {
            capping.put("for_final_cost", !settings.containsKey("target.anytime"));
        }
        race.put("capping", capping.isEmpty() ? Optional.empty() : capping);
        Map<String, Object> evolve = new HashMap<>(section("evolve."));
        Stream.of("offspring_selector", "survivors_selector")
                .forEach(key -> evolve.put(key, operator(text("evolve." + key, ""))));
        evolve.put(
                "alterers",
                Stream.of(text("evolve.alterers", "").split("}, ", -1))
                        .map(FlatSettings::operator)
                        .toList());
        return new SearchSpec(
                Strategy.valueOf(strategy.toUpperCase(Locale.ROOT)),
                Json.convert(race, RaceSettings.class),
                find("guided.batch").map(unused -> Json.convert(section("guided."), GuidedSettings.class)),
                find("evolve.blocks").map(unused -> Json.convert(evolve, EvolveSettings.class)),
                Optional.empty(),
                unlessEmpty("initial"),
                find("warm_start"),
                find("default.assumed"));
    }

    private List<Output> outputs(String prefix) {
        List<Output> outputs = new ArrayList<>();
        section(prefix).forEach((name, text) -> {
            String[] source = text.replaceFirst("^maximize ", "").split(" ", 2);
            outputs.add(new Output(
                    name,
                    Output.Source.valueOf(source[0].toUpperCase(Locale.ROOT)),
                    Stream.of(source).skip(1).findAny(),
                    text.startsWith("maximize ") ? Goal.MAXIMIZE : Goal.MINIMIZE));
        });
        return outputs;
    }

    private static Map<String, Object> operator(String text) {
        Map<String, Object> options = options(text);
        return Map.of("type", Objects.toString(options.remove("type")), "options", options);
    }

    private static Map<String, Object> options(String text) {
        Map<String, Object> options = new LinkedHashMap<>();
        OPTION.matcher(text).results().forEach(option -> options.put(option.group(1), option.group(2)));
        return options;
    }

    private static Map<String, String> texts(String json) {
        Map<String, String> texts = new LinkedHashMap<>();
        Json.parseFlat(json).forEach((key, value) -> texts.put(key, value.toString()));
        return texts;
    }

    /** The settings whose keys have this prefix, without it. */
    private Map<String, String> section(String prefix) {
        Map<String, String> section = new LinkedHashMap<>();
        settings.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(key -> section.put(key.substring(prefix.length()), text(key, "")));
        return section;
    }

    private List<Integer> wholeNumbers(String key) {
        return Pattern.compile("\\d+")
                .matcher(text(key, ""))
                .results()
                .map(digits -> Integer.valueOf(digits.group()))
                .toList();
    }

    private static OptionalDouble number(Optional<String> text) {
        return text.stream().mapToDouble(Double::parseDouble).findAny();
    }

    private Optional<String> unlessEmpty(String key) {
        return find(key).filter(list -> !list.equals("[]"));
    }

    private Optional<String> find(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    private String text(String key, String usual) {
        return settings.getOrDefault(key, usual);
    }
}
