package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.Status;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import antrace.tuner.search.settings.CappingSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Adaptive capping (Pérez Cáceres, López-Ibáñez, Hoos and Stützle, LION 2017). Some configurations set the pace: the
 * elites, or in the first race the first entrants. Each other one may take, over the race's cases so far, as long as
 * they did in all. Its run is cut short when that time is used up, and it leaves the race.
 */
final class Capping {

    private final RunHistory history;
    private final int blockSize;
    private final CappingSettings settings;
    private final List<Configuration> pacers;

    Capping(RunHistory history, CappingSettings settings, RaceSpec spec, int blockSize) {
        this.history = history;
        this.blockSize = blockSize;
        this.settings = settings;

        this.pacers = spec.entrants()
                .subList(
                        0,
                        spec.elites() > 0
                                ? spec.elites()
                                : Math.min(
                                        spec.rules().survivors(),
                                        spec.entrants().size()));
    }

    /** Of the runs that a step lacks, the pacers' come first. The others follow case by case. */
    List<Trial> next(List<Trial> missing) {
        List<Trial> pacing = missing.stream()
                .filter(run -> pacers.contains(run.configuration()))
                .toList();
        return pacing.isEmpty() ? BatchSplitter.firstCase(missing) : pacing;
    }

    /**
     * The time left for each of these runs that has a cap. It is 0 or less for a configuration that is already behind.
     *
     * @param cases the race's, up to the end of this step
     */
    Map<Trial, Double> caps(List<Trial> batch, List<Configuration> alive, List<Case> cases) {
        List<Configuration> pacing = pacers.stream().filter(alive::contains).toList();
        if (batch.isEmpty()
                || pacing.isEmpty()
                || !history.missing(pacing, cases).isEmpty()) {
            return Map.of();
        }
        Case on = batch.get(0).on();
        int index = cases.indexOf(on);

        List<Case> horizon = cases.stream()
                .limit((long) Math.max(settings.grace(), index / blockSize + 1) * blockSize)
                // The time of a crash says nothing of how long the case takes.
                .filter(paced -> pacing.stream()
                        .noneMatch(pacer ->
                                history.outcome(new Trial(pacer, paced)).lacksCost()))
                .toList();
        if (!horizon.contains(on)) {
            return Map.of();
        }
        double pace = settings.pace()
                .of(pacing.stream().mapToDouble(pacer -> time(pacer, horizon)).toArray());
        List<Case> before = horizon.subList(0, horizon.indexOf(on));
        return batch.stream()
                .collect(Collectors.toMap(
                        run -> run,
                        run -> settings.slack() * pace + settings.margin() - time(run.configuration(), before)));
    }

    /** A bound is rounded up, so a run may also finish and still be too late. */
    boolean isBehind(Trial run, double cap) {
        return cap <= 0
                || (history.has(run)
                        && (history.outcome(run).status() == Status.CAPPED
                                || (!history.outcome(run).lacksCost()
                                        && history.outcome(run).seconds() > cap)));
    }

    private double time(Configuration configuration, List<Case> cases) {
        return cases.stream()
                .mapToDouble(on -> history.outcome(new Trial(configuration, on)).seconds())
                .sum();
    }
}
