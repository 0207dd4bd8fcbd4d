package antrace.tuner.search;

import antrace.solver.space.Configuration;
import antrace.tuner.evaluation.Request;
import antrace.tuner.history.Case;
import antrace.tuner.history.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Adaptive capping (Pérez Cáceres, López-Ibáñez, Hoos and Stützle, LION 2017). Some configurations set the pace: the
 * elites, or in the first race the first entrants. Each other one may take, over the race's cases so far, as long as
 * they did in all. Its run is cut short when that time is used up, and it leaves the race.
 */
final class Capping {
    // In a round, one run decides and not a sum of several, so chance needs more room.
    private static final double ROUND_SLACK = 3;

    private final Track track;
    private final double slack;
    private final CappingSettings settings;
    private final List<Configuration> pacers;

    Capping(Track track, CappingSettings settings, Heat heat) {
        this.track = track;
        this.settings = settings;
        this.slack = settings.slack() * (heat.kind() == Heat.Kind.ROUND ? ROUND_SLACK : 1);
        this.pacers = heat.entrants()
                .subList(
                        0,
                        heat.elites() > 0
                                ? heat.elites()
                                : Math.min(heat.survivors(), heat.entrants().size()));
    }

    /** Of the runs that a step lacks, the pacers' come first. The others follow case by case. */
    List<Request> next(List<Request> missing) {
        List<Request> pacing = missing.stream()
                .filter(run -> pacers.contains(run.configuration()))
                .toList();
        return pacing.isEmpty() ? Batches.firstCase(missing) : pacing;
    }

    /**
     * The time left for each of these runs that has a cap. It is 0 or less for a configuration that is already behind.
     *
     * @param cases the race's, up to the end of this step
     */
    Map<Request, Double> caps(List<Request> batch, List<Configuration> alive, List<Case> cases) {
        List<Configuration> pacing = pacers.stream().filter(alive::contains).toList();
        if (batch.isEmpty() || pacing.isEmpty() || !track.missing(pacing, cases).isEmpty()) {
            return Map.of();
        }
        Case on = batch.get(0).on();
        int index = cases.indexOf(on);
        int block = track.problem.blockSize();
        List<Case> horizon = cases.stream()
                .limit((long) Math.max(settings.grace(), index / block + 1) * block)
                // The time of a crash says nothing of how long the case takes.
                .filter(paced -> pacing.stream().noneMatch(pacer -> track.answers.lacksCost(new Request(pacer, paced))))
                .toList();
        if (!horizon.contains(on)) {
            return Map.of();
        }
        double pace = settings.pace()
                .of(pacing.stream().mapToDouble(pacer -> time(pacer, horizon)).toArray());
        List<Case> before = horizon.subList(0, horizon.indexOf(on));
        return batch.stream()
                .collect(Collectors.toMap(
                        run -> run, run -> slack * pace + settings.margin() - time(run.configuration(), before)));
    }

    /** A bound is rounded up, so a run may also finish and still be too late. */
    boolean isBehind(Request run, double cap) {
        return cap <= 0
                || (track.answers.knows(run)
                        && (track.answers.status(run) == Status.CAPPED
                                || (!track.answers.lacksCost(run) && track.answers.seconds(run) > cap)));
    }

    private double time(Configuration configuration, List<Case> cases) {
        return cases.stream()
                .mapToDouble(on -> track.answers.seconds(new Request(configuration, on)))
                .sum();
    }
}
