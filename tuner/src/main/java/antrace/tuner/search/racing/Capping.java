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
 * Adaptive capping (Pérez Cáceres, López-Ibáñez, Hoos and Stützle, LION 2017). The reference configurations are the
 * elites, or in the first race the first entrants. Over the race's cases so far, every other configuration may take as
 * much time in total as a reference configuration did. When that time is used up, its run is stopped and it leaves the
 * race.
 */
final class Capping {

    private final RunHistory history;
    private final int blockSize;
    private final CappingSettings settings;
    private final List<Configuration> references;

    Capping(RunHistory history, CappingSettings settings, RaceSpec spec, int blockSize) {
        this.history = history;
        this.blockSize = blockSize;
        this.settings = settings;

        this.references = spec.entrants()
                .subList(
                        0,
                        spec.elites() > 0
                                ? spec.elites()
                                : Math.min(
                                        spec.rules().survivors(),
                                        spec.entrants().size()));
    }

    /**
     * The next batch out of a step's missing trials. The reference configurations run first; the others follow case by
     * case.
     */
    List<Trial> next(List<Trial> missing) {
        List<Trial> referenceTrials = missing.stream()
                .filter(run -> references.contains(run.configuration()))
                .toList();
        return referenceTrials.isEmpty() ? BatchSplitter.firstCase(missing) : referenceTrials;
    }

    /**
     * The seconds left for each trial of the batch that has a cap. The value is 0 or less for a configuration that has
     * already used up its time.
     *
     * @param cases the race's cases, up to the end of this step
     */
    Map<Trial, Double> caps(List<Trial> batch, List<Configuration> alive, List<Case> cases) {
        List<Configuration> aliveReferences =
                references.stream().filter(alive::contains).toList();
        if (batch.isEmpty()
                || aliveReferences.isEmpty()
                || !history.missing(aliveReferences, cases).isEmpty()) {
            return Map.of();
        }
        Case on = batch.get(0).on();
        int index = cases.indexOf(on);

        List<Case> horizon = cases.stream()
                .limit((long) Math.max(settings.grace(), index / blockSize + 1) * blockSize)
                // Skip a case on which a reference configuration failed: the time of a crash says nothing about how
                // long the case takes.
                .filter(each -> aliveReferences.stream()
                        .noneMatch(reference ->
                                history.outcome(new Trial(reference, each)).lacksCost()))
                .toList();
        if (!horizon.contains(on)) {
            return Map.of();
        }
        double referenceTime = settings.pace()
                .of(aliveReferences.stream()
                        .mapToDouble(reference -> time(reference, horizon))
                        .toArray());
        List<Case> before = horizon.subList(0, horizon.indexOf(on));
        return batch.stream()
                .collect(Collectors.toMap(
                        run -> run,
                        run -> settings.slack() * referenceTime
                                + settings.margin()
                                - time(run.configuration(), before)));
    }

    /**
     * Whether the trial's configuration has used up its time. The limit that a run is given is rounded up, so a run may
     * finish and still exceed its cap.
     */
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
