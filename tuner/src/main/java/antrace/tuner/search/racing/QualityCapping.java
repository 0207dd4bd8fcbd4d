package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Status;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.CappingSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Capping for solution quality, after de Souza, Ritt and López-Ibáñez (Computers and Operations Research 139, 2022): a run
 * must stay within an envelope around the reference configurations' curves on its case.
 *
 * <p>If only the final cost counts, the best configurations may start slowly. The envelope is then widened by how far
 * earlier runs lay behind before they won, and some configurations are never capped, so that such runs keep being seen.
 */
record QualityCapping(RunHistory history, CappingSettings.Quality options) {
    private static final int FEWEST_WINS = 10;
    private static final int RECENT_WINS = 30;
    private static final double SHARE_OF_WINS_KEPT = 0.9;
    private static final int EVERY_UNCAPPED = 4;

    // The elites' gain is measured over this ratio of efforts. Before that, a cost may be of any size.
    private static final double GAIN_RATIO = 1000;

    /** A run that ended with a better cost than the first run on its case, which is that of a reference configuration. */
    private record Win(Curve winner, Curve reference) {}

    /** The caps of a batch whose trials are all on one case, on which the references have run. */
    Map<Trial, Cap> caps(List<Trial> batch, List<Configuration> references) {
        List<Curve> curves = Trial.all(references, List.of(batch.get(0).on())).stream()
                .filter(this::hasWholeCurve)
                .map(this::curve)
                .toList();
        List<Win> wins = options.forFinalCost() ? recentWins() : List.of();
        if (curves.isEmpty() || (options.forFinalCost() && wins.size() < FEWEST_WINS)) {
            return Map.of();
        }
        Curve elites = Curve.combined(curves, options.pace()::of);
        Cap cap = new Cap.Quality(elites, envelope(elites, wins), options.start());
        return batch.stream()
                .filter(run -> !options.forFinalCost() || history.id(run.configuration()) % EVERY_UNCAPPED != 0)
                .collect(Collectors.toMap(run -> run, run -> cap));
    }

    private Curve envelope(Curve elites, List<Win> wins) {
        double gain = gain(elites);
        // The envelope also narrows where only the winners' curves fall.
        return new Curve(Stream.concat(
                        elites.points().stream().map(point -> point.effort() * options.slack()),
                        wins.stream().map(win -> win.winner.last().effort()))
                .sorted()
                .distinct()
                .map(effort -> new Curve.Point(effort, delayed(elites, effort) + gain * margin(wins, effort)))
                .filter(point -> Double.isFinite(point.cost()))
                .toList());
    }

    /** The share of the elites' gain by which a run may lie behind at this effort. */
    private double margin(List<Win> wins, double effort) {
        double[] deficits = wins.stream()
                .filter(win -> Double.isFinite(delayed(win.reference, effort)))
                .mapToDouble(win -> (win.winner.at(effort) - delayed(win.reference, effort)) / gain(win.reference))
                .sorted()
                .toArray();
        return deficits.length == 0
                ? options.margin()
                : Math.max(options.margin(), deficits[(int) Math.ceil(SHARE_OF_WINS_KEPT * deficits.length) - 1]);
    }

    private double delayed(Curve curve, double effort) {
        // The factor undoes a rounding error of the division.
        return curve.at(effort / options.slack() * (1 + 1e-12));
    }

    private static double gain(Curve curve) {
        return Math.min(curve.first().cost(), curve.at(curve.last().effort() / GAIN_RATIO))
                - curve.last().cost();
    }

    private List<Win> recentWins() {
        Map<Case, Trial> firstOnCase = new HashMap<>();
        List<List<Trial>> pairs = new ArrayList<>();
        for (Trial trial : history.trials()) {
            Trial first = hasWholeCurve(trial) ? firstOnCase.putIfAbsent(trial.on(), trial) : null;
            if (first != null
                    && history.goal()
                                    .oriented(history.outcome(trial).cost()
                                            - history.outcome(first).cost())
                            < 0) {
                pairs.add(List.of(trial, first));
            }
        }
        return pairs.subList(Math.max(0, pairs.size() - RECENT_WINS), pairs.size()).stream()
                .map(pair -> new Win(curve(pair.get(0)), curve(pair.get(1))))
                .filter(win -> gain(win.reference) > 0)
                .toList();
    }

    private boolean hasWholeCurve(Trial trial) {
        return history.outcome(trial).status() == Status.DONE
                && !history.outcome(trial).curve().isEmpty();
    }

    private Curve curve(Trial trial) {
        return history.outcome(trial).curve().oriented(history.goal());
    }
}
