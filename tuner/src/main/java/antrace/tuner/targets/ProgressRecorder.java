package antrace.tuner.targets;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.tuner.output.Failure;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.spec.AnytimeAxis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Follows the progress of one run. Whether the run is capped depends on its reports alone, and not on how soon the run
 * then stops, so a run that reports its work is exactly reproducible.
 */
public final class ProgressRecorder {
    // A run that has come this far is not capped, since its exact cost is worth more than the rest of its effort.
    private static final double LAST_SHARE_TO_CAP = 0.75;

    private static final double SHARE_OF_BURST = 0.125;

    private final ProgressScoring scoring;
    private final Optional<Cap.Quality> cap;

    /** The run's improvements, with costs for which less is better. */
    private final List<Curve.Point> improvements = new ArrayList<>();

    /** The same improvements as the run reported them, at the wall-clock seconds at which they arrived. */
    private final List<Curve.Point> arrivals = new ArrayList<>();

    /** The seconds at which the first report arrived, and the first after each doubling of the effort, by their efforts. */
    private final NavigableMap<Double, Double> arrivalsOfWork = new TreeMap<>();

    private final long start = System.nanoTime();
    private double effort;
    private double best = Double.POSITIVE_INFINITY;
    private boolean capped;

    ProgressRecorder(ProgressScoring scoring, Optional<Cap.Quality> cap) {
        this.scoring = scoring;
        this.cap = cap;
    }

    /**
     * Takes a cost that the run has reached, and returns whether the run should go on. An infinite cost says that there is
     * no solution yet. Throws {@link InputException} for a report that makes no sense.
     */
    public boolean report(double reached, double cost) {
        if (capped) {
            return false;
        }
        if (!Double.isFinite(reached) || reached < 0 || Double.isNaN(cost)) {
            throw new InputException("it reported the cost " + cost + " after an effort of " + reached
                    + ". Report numbers, with an effort of 0 or more.");
        }
        if (reached < effort) {
            throw new InputException("its progress went back from " + Numbers.format(effort) + " to "
                    + Numbers.format(reached) + ". Report the time or the work since the start of the run.");
        }
        effort = reached;
        double now = (double) (System.nanoTime() - start) / 1e9;
        if (arrivalsOfWork.isEmpty() || effort > 2 * arrivalsOfWork.lastKey()) {
            arrivalsOfWork.put(effort, now);
        }
        if (!Outcome.isInfinite(cost) && scoring.goal().oriented(cost) < best) {
            best = scoring.goal().oriented(cost);
            improvements.add(new Curve.Point(effort, best));
            arrivals.add(new Curve.Point(now, cost));
        }
        capped = hasSolution() && cap.filter(this::isBehind).isPresent();
        return !capped;
    }

    public boolean isCapped() {
        return capped;
    }

    public boolean hasSolution() {
        return !improvements.isEmpty();
    }

    /** The last effort that the run has reported. */
    public double effort() {
        return effort;
    }

    /** The best cost that the run has reported. */
    public double bestCost() {
        return scoring.goal().oriented(best);
    }

    /** Completes the outcome of a run whose efforts are work, and not seconds. */
    public Outcome ofWork(Outcome outcome) {
        Outcome measured = outcome.withStatistics(Map.of(Notes.WORK, effort));
        return scoring.curveInSeconds() ? measured.with(new Curve(arrivals).thinned()) : measured;
    }

    /** Like {@link #ofWork}, for reports that have come through a pipe, where a buffer may have held them back. */
    public Outcome ofPrintedWork(Outcome outcome) {
        return (scoring.curveInSeconds() && cameInOneBurst())
                ? outcome.withStatistics(Map.of(Notes.WORK, effort)).with(RunNote.CURVE_OVER_WORK)
                : ofWork(outcome);
    }

    /** Whether a good share of the work seems to have taken far less time than the first report did. */
    private boolean cameInOneBurst() {
        Map.Entry<Double, Double> first = arrivalsOfWork.firstEntry();
        Map.Entry<Double, Double> later = arrivalsOfWork.higherEntry(Math.max(first.getKey(), SHARE_OF_BURST * effort));
        return later != null && later.getValue() - first.getValue() < first.getValue() / 4;
    }

    /**
     * The outcome of a run that has ended with this cost. Throws {@link InputException} if the run lacks the progress
     * that the anytime cost needs.
     */
    public Outcome finished(double finalCost, double seconds) {
        Outcome plain = Outcome.of(finalCost, seconds);
        if (plain.lacksCost() || !scoring.isAnytime()) {
            return plain.with(storedCurve());
        }
        if (!hasSolution()) {
            throw new InputException("it reported no progress, which the anytime cost needs.");
        }
        return anytime(Status.DONE, new Curve(improvements), seconds)
                .withStatistics(Map.of(Notes.FINAL_COST, finalCost))
                .with(storedCurve());
    }

    /** The outcome of a capped run. Its cost is an estimate, for which the run keeps its distance from the elites' curve. */
    public Outcome capped(double seconds) {
        Curve elites = cap.orElseThrow().elites();
        double distance = best - elites.at(effort);
        Curve estimate = new Curve(Stream.concat(
                        improvements.stream(),
                        elites.points().stream()
                                .filter(point -> point.effort() > effort)
                                .map(point -> new Curve.Point(point.effort(), point.cost() + distance)))
                .toList());
        return (scoring.isAnytime()
                        ? anytime(Status.CAPPED, estimate, seconds)
                        : Outcome.of(
                                Status.CAPPED,
                                scoring.goal().oriented(estimate.last().cost()),
                                seconds))
                .with(storedCurve());
    }

    private boolean isBehind(Cap.Quality limit) {
        double end = scoring.axis().to().orElse(limit.elites().last().effort());
        return effort >= limit.start() * end
                && effort <= LAST_SHARE_TO_CAP * end
                && best > limit.envelope().at(effort);
    }

    private Outcome anytime(Status status, Curve curve, double seconds) {
        AnytimeAxis axis = scoring.axis();
        double to = axis.to().orElseThrow();
        double from = axis.start(to);
        if (axis.worst().isEmpty() && curve.first().effort() > from) {
            // Any stand-in from the run's own costs would reward a run that keeps its poor solutions to itself.
            throw new Failure("a run's first solution came at "
                    + Numbers.format(curve.first().effort(), 3)
                    + ", and the anytime axis begins at " + Numbers.format(from)
                    + ", so its cost until then is unknown."
                    + " Set target.anytime.worst to the cost of having no solution, or target.anytime.from to a point at which every run has one."
                    + " Then pass --restart.");
        }
        double worst = axis.worst().isPresent()
                ? scoring.goal().oriented(axis.worst().getAsDouble())
                : curve.first().cost();
        double mean = curve.map(point -> new Curve.Point(point.effort(), Math.min(worst, point.cost())))
                .logMean(from, to, worst);
        return Outcome.of(status, scoring.goal().oriented(mean), seconds);
    }

    private Curve storedCurve() {
        return new Curve(improvements).thinned().oriented(scoring.goal());
    }
}
