package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.ParameterSpace;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Run;
import antrace.tuner.scenario.peers.ResultTable;
import antrace.tuner.search.WarmStart;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import antrace.tuner.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * A scenario's {@code warm_start}: the runs and elites of an earlier tuning that lie within this scenario's space.
 *
 * @param elites the earlier tuning's best configurations, the winner first
 */
record EarlierTuning(String source, WarmStart runs, List<Configuration> elites) {
    static final EarlierTuning NONE = new EarlierTuning("", WarmStart.NONE, List.of());

    private static final int ELITES = 3;
    private static final int MOST_RUNS = 20_000;
    private static final int DIGITS = 12;

    /** The number of runs and a fingerprint, so that a resume notices another warm start. */
    String summary() {
        String fingerprint = Fingerprints.of(Stream.concat(runs.runs().stream(), elites.stream())
                .map(Object::toString)
                .toList());
        return Words.count(runs.runs().size(), "run") + " (" + fingerprint.substring(0, DIGITS) + ")";
    }

    EarlierResults toStore() {
        return new EarlierResults(
                source,
                Lists.map(
                        runs.runs(),
                        run -> new EarlierResults.Result(
                                run.configuration().values(), run.on(), run.cost(), run.capped())),
                Lists.map(elites, Configuration::values));
    }

    /** {@code stored} is the copy that the tuning has kept, if it is being resumed. It stands for the folder that it was made from. */
    static EarlierTuning read(Node node, ReadContext context, TargetSetup setup, EarlierResults stored) {
        if (!stored.source().equals(node.text())) {
            Path path = node.as(text -> Globs.file(context.folder(), text));
            return Files.isDirectory(path) ? readFolder(node, context, setup) : readTable(node, path, context, setup);
        }
        return new EarlierTuning(
                stored.source(),
                new WarmStart(stored.runs().stream()
                        .flatMap(run -> fit(run.values(), setup.space()).stream()
                                .map(c -> new WarmStart.Earlier(c, run.on(), run.loss(), run.capped())))
                        .toList()),
                stored.elites().stream()
                        .flatMap(values -> fit(values, setup.space()).stream())
                        .toList());
    }

    /** The table's costs are taken to have the scenario's goal. */
    private static EarlierTuning readTable(Node node, Path file, ReadContext context, TargetSetup setup) {
        Criteria criteria = setup.spec().criteria();
        List<ResultTable.Result> rows =
                ResultTable.read(file, setup.space(), Lists.map(criteria.objectives(), Output::name), context.warn());
        Map<String, Integer> instances = new HashMap<>();
        Map<List<String>, Integer> cases = new HashMap<>();
        List<List<WarmStart.Earlier>> byObjective = Lists.generate(
                criteria.objectives().size(),
                i -> rows.stream()
                        .flatMap(row -> fit(row.values(), setup.space()).stream()
                                .map(own -> new WarmStart.Earlier(
                                        own,
                                        new Case(
                                                instances.computeIfAbsent(
                                                        row.on().get(0), unused -> instances.size() + 1),
                                                cases.computeIfAbsent(row.on(), unused -> cases.size() + 1)),
                                        row.costs().get(i).isNaN()
                                                ? Double.POSITIVE_INFINITY
                                                : criteria.objectives()
                                                        .get(i)
                                                        .goal()
                                                        .oriented(row.costs().get(i)),
                                        false)))
                        .toList());
        List<WarmStart.Earlier> runs = byObjective.get(0);
        if (runs.isEmpty()) {
            throw node.error(
                    "no row of " + file + " is a finished run within this space. Name a table of the same target.");
        }
        if (runs.size() < rows.size()) {
            context.warn(
                    node,
                    (rows.size() - runs.size()) + " of that table's " + Words.count(rows.size(), "run")
                            + " lie outside this space, and are left out.");
        }
        return new EarlierTuning(
                node.text(),
                criteria.isTradeOff()
                        ? WarmStart.NONE
                        : new WarmStart(runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size())),
                Lists.distinct(Lists.flatMap(byObjective, EarlierTuning::best)));
    }

    /** Cases differ in their costs, so a configuration is judged by its ranks on them. Few runs count as less evidence. */
    private static List<Configuration> best(List<WarmStart.Earlier> runs) {
        Map<Configuration, List<Double>> leads = new LinkedHashMap<>();
        Collection<List<WarmStart.Earlier>> onCases =
                Lists.groups(runs, WarmStart.Earlier::on).values();
        for (List<WarmStart.Earlier> rivals : onCases.size() == runs.size() ? List.of(runs) : onCases) {
            double[] ranks = new NaturalRanking().rank(Lists.doubles(rivals, WarmStart.Earlier::cost));
            IntStream.range(0, ranks.length)
                    .forEach(i -> leads.computeIfAbsent(rivals.get(i).configuration(), unused -> new ArrayList<>())
                            .add(0.5 - ranks[i] / (ranks.length + 1)));
        }
        runs.stream().filter(run -> Double.isInfinite(run.cost())).forEach(run -> leads.remove(run.configuration()));
        return leads.entrySet().stream()
                .sorted(Comparator.comparingDouble(own -> -Lists.sum(own.getValue(), lead -> lead)
                        / Math.sqrt(own.getValue().size())))
                .map(Map.Entry::getKey)
                .limit(ELITES)
                .toList();
    }

    private static EarlierTuning readFolder(Node node, ReadContext context, TargetSetup setup) {
        ParameterSpace space = setup.space();
        Goal goal = setup.spec().scoring().goal();
        History history = node.as(path -> stored(new OutputFolder(Globs.file(context.folder(), path))));
        // The costs of a tuning with other objectives or constraints say little, so only its elites are taken.
        boolean takesRuns = !setup.spec().criteria().isTradeOff()
                && !history.info().criteria().hasSeveralObjectives();
        if (takesRuns && (history.info().goal() == Goal.MAXIMIZE) != (goal == Goal.MAXIMIZE)) {
            throw node.error("that tuning's goal is "
                    + Words.quote(history.info().goal().toString()) + ", and this one's is "
                    + Words.quote(goal.toString()) + ". Name a tuning with the same goal.");
        }
        if (space.tunable().stream()
                .noneMatch(p -> history.info().parameterNames().contains(p.name()))) {
            throw node.error("that tuning has none of these parameters. Name a tuning of the same target.");
        }
        if (history.info().target().anytime().isPresent()
                != setup.spec().anytime().isPresent()) {
            context.warn(
                    node,
                    "only one of the two tunings has the anytime cost, so that tuning's runs may mislead this one.");
        }
        Map<Integer, Optional<Configuration>> fitted = new HashMap<>();
        Function<Integer, Optional<Configuration>> fitting =
                id -> fitted.computeIfAbsent(id, unused -> fit(history.values(id), space));
        List<Run> all = Lists.filter(history.fullTrainingRuns(), run -> takesRuns && !Double.isNaN(run.loss(goal)));
        List<WarmStart.Earlier> runs = all.stream()
                .flatMap(run -> fitting.apply(run.configuration()).stream()
                        .map(c -> new WarmStart.Earlier(
                                c,
                                run.on(),
                                run.loss(goal),
                                run.outcome().isLowerBound(history.info().goal()))))
                .toList();
        if (runs.size() < all.size()) {
            context.warn(
                    node,
                    (all.size() - runs.size()) + " of that tuning's " + Words.count(all.size(), "run")
                            + " lie outside this space, and are left out.");
        }
        List<WarmStart.Earlier> last = runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size());
        List<Configuration> elites = history.elites().stream()
                .flatMap(id -> fitting.apply(id).stream())
                .limit(setup.spec().criteria().hasSeveralObjectives() ? RaceRecord.MOST_ELITES : ELITES)
                .toList();
        return new EarlierTuning(node.text(), new WarmStart(last), elites);
    }

    private static History stored(OutputFolder folder) {
        if (StoreProbe.holdsStudy(folder.store())) {
            throw new InputException(folder.path() + " holds a study. Name one of its tunings.");
        }
        return StoreReader.find(folder.store())
                .filter(history -> !history.runs().isEmpty())
                .orElseThrow(() -> new InputException(
                        folder.path() + " holds no runs. Name the output folder of a tuning, such as reports/NAME."));
    }

    /**
     * Maps an earlier configuration into this space: a new parameter gets its default, and a removed one is ignored.
     * Empty if a value is out of range or the result is forbidden.
     */
    private static Optional<Configuration> fit(Map<String, Object> values, ParameterSpace space) {
        try {
            return Optional.of(space.configure(p -> values.containsKey(p.name())
                            ? p.parseInRange(Domain.format(values.getOrDefault(p.name(), "")))
                            : p.defaultValue()))
                    .filter(configuration -> space.violated(configuration).isEmpty());
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
