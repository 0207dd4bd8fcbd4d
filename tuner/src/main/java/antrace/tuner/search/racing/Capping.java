package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.run.Status;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.CappingSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Stops the runs of configurations that fall behind the reference configurations, which are the elites, or in the first
 * race the first entrants. A configuration that is capped leaves the race.
 *
 * <p>For run times, this is adaptive capping (Pérez Cáceres, López-Ibáñez, Hoos and Stützle, LION 2017): over the race's
 * cases so far, a configuration may take as much time in total as a reference configuration did. For solution quality, see
 * {@link QualityCapping}.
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

        int survivors = Math.min(spec.rules().survivors(), spec.entrants().size());
        this.references = spec.entrants().subList(0, spec.elites() > 0 ? spec.elites() : survivors);
    }

    /**
     * The next batch out of a step's missing trials. The reference configurations run first; the others follow case by
     * case.
     */
    List<Trial> next(List<Trial> missing) {
        List<Trial> referenceTrials = Lists.filter(missing, run -> references.contains(run.configuration()));
        return referenceTrials.isEmpty() ? BatchSplitter.firstCase(missing) : referenceTrials;
    }

    /**
     * The cap of each trial of the batch that has one.
     *
     * @param cases the race's cases, up to the end of this step
     */
    Map<Trial, Cap> caps(List<Trial> batch, List<Configuration> alive, List<Case> cases) {
        List<Configuration> aliveReferences = Lists.filter(references, alive::contains);
        if (batch.isEmpty()
                || aliveReferences.isEmpty()
                || !history.missing(aliveReferences, cases).isEmpty()) {
            return Map.of();
        }
        return settings instanceof CappingSettings.Time time
                ? timeCaps(time, batch, aliveReferences, cases)
                : new QualityCapping(history, (CappingSettings.Quality) settings).caps(batch, aliveReferences);
    }

    private Map<Trial, Cap> timeCaps(
            CappingSettings.Time options, List<Trial> batch, List<Configuration> aliveReferences, List<Case> cases) {
        Case on = batch.get(0).on();
        int index = cases.indexOf(on);

        List<Case> horizon = cases.stream()
                .limit((long) Math.max(options.grace(), index / blockSize + 1) * blockSize)
                // Skip a case on which a reference configuration failed: the time of a crash says nothing about how
                // long the case takes.
                .filter(each -> aliveReferences.stream()
                        .noneMatch(reference ->
                                history.outcome(new Trial(reference, each)).lacksCost()))
                .toList();
        if (!horizon.contains(on)) {
            return Map.of();
        }
        double referenceTime = options.pace().of(Lists.doubles(aliveReferences, reference -> time(reference, horizon)));
        List<Case> before = horizon.subList(0, horizon.indexOf(on));
        return batch.stream()
                .collect(Collectors.toMap(
                        run -> run,
                        run -> new Cap.Time(options.slack() * referenceTime
                                + options.margin()
                                - time(run.configuration(), before))));
    }

    /**
     * Whether the trial's configuration has fallen behind. The time limit that a run is given is rounded up, so a run may
     * finish and still exceed its cap.
     */
    boolean isBehind(Trial run, Cap cap) {
        double limit = cap.timeLimit().orElse(Double.POSITIVE_INFINITY);
        return limit <= 0
                || (history.has(run)
                        && (history.outcome(run).status() == Status.CAPPED
                                || (!history.outcome(run).lacksCost()
                                        && history.outcome(run).seconds() > limit)));
    }

    private double time(Configuration configuration, List<Case> cases) {
        return Lists.sum(
                cases, on -> history.outcome(new Trial(configuration, on)).seconds());
    }
}
