package antrace.tuner.targets.command;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.tuner.execution.process.Exit;
import antrace.tuner.execution.process.Limits;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Clock;
import antrace.tuner.spec.Protocol;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.targets.Cutoff;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.command.reading.OutputFormat;
import antrace.tuner.targets.command.reading.OutputParser;
import antrace.tuner.targets.command.reading.OutputPatterns;
import antrace.tuner.targets.command.reading.ProgressLines;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns what a process did into an outcome.
 *
 * @param exitCodes the exit statuses of a successful run
 * @param unsolvedCodes the exit statuses of a run that gave up
 * @param needsTime whether a run that reports no time has failed
 * @param timeIsOutput whether an objective or a measure is the run's time
 * @param hasEvaluator whether an evaluator gives the cost later
 */
public record ExitScorer(
        Goal goal,
        OutputFormat format,
        Set<Integer> exitCodes,
        Set<Integer> unsolvedCodes,
        ResourceLimits resources,
        Cutoff cutoff,
        boolean needsTime,
        boolean timeIsOutput,
        boolean hasEvaluator,
        Optional<ProgramProgress> progress) {
    /** {@code timeCounts} says whether a budget or capping needs each run's time. */
    public static ExitScorer of(TargetSpec target, boolean timeCounts) {
        Runner.Command command = target.command().orElseThrow();
        Optional<Scoring.Final> atEnd =
                target.scoring() instanceof Scoring.Final own ? Optional.of(own) : Optional.empty();
        return new ExitScorer(
                target.scoring().goal(),
                new OutputFormat(
                        atEnd.flatMap(Scoring.Final::costPattern).map(Pattern::compile),
                        command.time().map(Pattern::compile),
                        target.runTime().flatMap(Scoring.RunTime::unsolved).map(Pattern::compile),
                        command.protocol(),
                        OutputPatterns.of(target.criteria())),
                Set.copyOf(command.exitCodes()),
                Set.copyOf(
                        target.runTime().map(Scoring.RunTime::unsolvedExitCodes).orElse(List.of())),
                new ResourceLimits(
                        command.clock(),
                        command.timeout().orElse(Double.POSITIVE_INFINITY),
                        command.memory().orElse(Double.POSITIVE_INFINITY)),
                Cutoff.of(target),
                timeCounts && command.protocol() == Protocol.IRACE,
                target.criteria().usesTime(),
                !command.evaluator().isEmpty(),
                command.progress()
                        .map(pattern -> new ProgramProgress(
                                Pattern.compile(pattern),
                                ProgressScoring.of(target.scoring()),
                                atEnd.map(Scoring.Final::fromProgress).orElse(true))));
    }

    ExitScorer withCurvesInSeconds(boolean inSeconds) {
        return new ExitScorer(
                goal,
                format,
                exitCodes,
                unsolvedCodes,
                resources,
                cutoff,
                needsTime,
                timeIsOutput,
                hasEvaluator,
                progress.map(own -> new ProgramProgress(
                        own.pattern(), own.scoring().withCurveInSeconds(inSeconds), own.givesFinalCost())));
    }

    OutputParser parser(Optional<Cap> cap) {
        return format.reading(progress.map(own -> own.lines(cap)));
    }

    /**
     * The tuner enforces the bound only on a time that it measures itself. A time that the program reports may not be
     * in seconds, so such a program must stop itself.
     */
    Limits limits(double bound) {
        return resources.limits(isMeasured() ? bound : Double.POSITIVE_INFINITY);
    }

    /** Whether a run's cost or status could be different if less wall-clock time had passed. */
    boolean dependsOnWallTime(Exit exit) {
        return exit.wasStoppedBy(Exit.Stop.WALL_TIME)
                || ((goal == Goal.RUN_TIME || needsTime || timeIsOutput) && resources.clock() == Clock.WALL)
                || progress.filter(own -> ProgressLines.hasGroup(own.pattern(), ProgressLines.TIME))
                        .isPresent();
    }

    /** Throws {@link InputException} with the reason if the run has failed. */
    Outcome score(Exit exit, OutputParser parser, double bound) {
        Outcome outcome = scoreCost(exit, parser, bound);
        if (format.named().isEmpty() || outcome.lacksCost()) {
            return outcome;
        }
        // A run that was stopped or gave up keeps its penalty, whether or not it has printed its outputs.
        return outcome.withOutputs(outcome.status() == Status.DONE ? parser.outputs() : parser.readableOutputs());
    }

    private Outcome scoreCost(Exit exit, OutputParser parser, double bound) {
        if (parser.progress().isEmpty()) {
            return scoreEnd(exit, parser, bound);
        }
        ProgressLines lines = parser.progress().get();
        Outcome outcome = lines.isCapped()
                ? lines.recorder()
                        .capped(
                                (format.time().isPresent() && lines.inSeconds())
                                        ? lines.recorder().effort()
                                        : secondsOfFailure(exit))
                : withProgress(scoreEnd(exit, parser, bound), lines);
        return (lines.inSeconds() || outcome.lacksCost())
                ? outcome
                : lines.recorder().ofPrintedWork(outcome);
    }

    private static Outcome withProgress(Outcome end, ProgressLines lines) {
        return end.status() == Status.DONE ? lines.recorder().finished(end.cost(), end.seconds()) : end;
    }

    /** Scores a run by how it ended, and by what it printed last. */
    private Outcome scoreEnd(Exit exit, OutputParser parser, double bound) {
        boolean timed = goal == Goal.RUN_TIME && Double.isFinite(bound);
        if (exit.wasStoppedBy(Exit.Stop.MEMORY)) {
            return Outcome.of(Status.MEMOUT, timed ? cutoff.cost(0) : Double.NaN, secondsOfFailure(exit));
        }
        if (exit.wasStoppedBy(Exit.Stop.ENDLESS_OUTPUT)) {
            throw new InputException(
                    "it exited, but processes that it left behind kept its output open, so its last line is"
                            + " unknown. Have it wait for them, or send their output elsewhere.");
        }
        if (timed && (exit.stop().isPresent() || (isMeasured() && resources.seconds(exit) >= bound))) {
            return cutoff.reached(bound, bound, bound);
        }
        if (exit.stop().isPresent()) {
            throw new InputException("it was killed after " + Numbers.format(resources.timeout()) + " s, the timeout."
                    + (format.protocol() == Protocol.JSON_LINES
                            ? " If it has printed a reply, that line must be JSON, end with a newline, and be flushed."
                            : ""));
        }
        if (timed && (unsolvedCodes.contains(exit.status()) || parser.isUnsolved())) {
            return cutoff.gaveUp(bound, secondsOfUnsolved(exit, parser, bound));
        }
        if (!exitCodes.contains(exit.status())) {
            throw new InputException("it ended with " + exit.describe() + "."
                    + ((Set.of(10, 20).contains(exit.status()) && !format.irace())
                            ? " If that means success, as with a SAT solver, add exit_codes: [10, 20] to the target."
                            : ""));
        }
        return finished(exit, parser, timed ? bound : Double.POSITIVE_INFINITY);
    }

    /**
     * The time to charge for a failed run. If the program reports its own times, the measured time is not used, since
     * it may be in another unit and is not reproducible.
     */
    double secondsOfFailure(Exit exit) {
        if (needsTime || format.time().isPresent()) {
            return exit.wasStoppedBy(Exit.Stop.WALL_TIME) ? resources.timeout() : 0;
        }
        return resources.seconds(exit);
    }

    private Outcome finished(Exit exit, OutputParser parser, double bound) {
        parser.checkReply();
        // Without a budget of time, irace does not look at what a runner prints for its evaluator.
        OptionalDouble reported =
                (hasEvaluator && !needsTime && format.irace()) ? OptionalDouble.empty() : parser.time(!hasEvaluator);
        boolean costIsTime = goal == Goal.RUN_TIME && !format.irace();
        double seconds = reported.orElse(resources.seconds(exit));
        double cost = hasEvaluator ? Double.NaN : costIsTime ? seconds : finalCost(parser);
        if (Double.isInfinite(cost) || Double.isInfinite(seconds)) {
            return Outcome.of(
                    Status.REJECTED,
                    Double.NaN,
                    Double.isFinite(reported.orElse(Double.NaN)) ? reported.getAsDouble() : secondsOfFailure(exit));
        }
        if (needsTime && reported.isEmpty()) {
            if (hasEvaluator) {
                return Outcome.of(Status.DONE, Double.NaN, 0).with(RunNote.AWAITS_TIME);
            }
            throw new InputException("it printed no time after the cost, which a time budget and capping need.");
        }
        // irace goes by the cost, so a runner that gives up early says so with a cost of the cutoff.
        if (format.irace() && Double.isFinite(bound) && cost >= bound && reported.orElse(0) < bound) {
            return cutoff.reached(cost >= cutoff.time() ? cutoff.time() : bound, cost, seconds);
        }
        return reported.orElse(0) >= bound
                ? cutoff.reached(bound, hasEvaluator ? seconds : cost, seconds)
                : Outcome.of(cost, seconds);
    }

    private double finalCost(OutputParser parser) {
        return progress.filter(ProgramProgress::givesFinalCost).isPresent()
                ? parser.progress().orElseThrow().recorder().bestCost()
                : parser.cost();
    }

    /** A solver that gives up often prints no time, and is then charged its whole bound. */
    private double secondsOfUnsolved(Exit exit, OutputParser parser, double bound) {
        try {
            return isMeasured()
                    ? resources.seconds(exit)
                    : Math.min(bound, parser.time(!hasEvaluator).orElse(bound));
        } catch (InputException e) {
            return bound;
        }
    }

    private boolean isMeasured() {
        return goal == Goal.RUN_TIME && !format.irace() && format.time().isEmpty();
    }
}
