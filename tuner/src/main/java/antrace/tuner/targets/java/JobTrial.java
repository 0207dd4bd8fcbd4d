package antrace.tuner.targets.java;

import static java.util.stream.Collectors.joining;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.spi.Trial;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunFailure;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.targets.ProgressRecorder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One attempt at a job, as an objective sees it. It collects the progress and the outputs that the objective reports. */
public final class JobTrial implements Trial {
    private final TrialPlan plan;
    private final TypedValues values;
    private final String instance;
    private final Map<String, Double> reported = new HashMap<>();
    private final ProgressRecorder recorder;
    private final Stopwatch clock = Stopwatch.start();
    private boolean reportsSeconds;
    private boolean reportsWork;

    JobTrial(TrialPlan plan, Stream<String> instance) {
        this.plan = plan;
        this.values = new TypedValues(plan.names(), plan.values());
        this.instance = instance.collect(joining(" "));
        this.recorder = plan.scoring().recorder(plan.cap());
    }

    @Override
    public String instance() {
        return instance;
    }

    @Override
    public long seed() {
        return plan.seed();
    }

    @Override
    public synchronized boolean progress(double cost) {
        reportsSeconds = true;
        return reportProgress(clock.seconds(), cost);
    }

    @Override
    public synchronized boolean progress(double work, double cost) {
        reportsWork = true;
        return reportProgress(work, cost);
    }

    @Override
    public double fidelity() {
        return plan.fidelity();
    }

    @Override
    public double cutoff() {
        return plan.cutoff().map(own -> own.bound(plan.cap())).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public synchronized void report(String name, double value) {
        reported.put(name, value);
    }

    public Map<String, Object> parameters() {
        return TypedValues.plain(plan.values());
    }

    /** The outcome of an attempt that returned this cost. Throws {@link InputException} if it has left out what the tuning needs. */
    public synchronized Outcome outcome(double cost) {
        Outcome outcome = unchecked(cost);
        return plan.check()
                .flatMap(check -> check.fault(outcome, 0))
                .map(fault -> failed(fault, "").with(RunNote.WRONG_ANSWER))
                .orElse(outcome);
    }

    private Outcome unchecked(double cost) {
        if (Double.isNaN(cost) && !recorder.isCapped()) {
            return failed("it returned NaN.", "");
        }
        if (plan.cutoff().isPresent() && !Outcome.isInfinite(cost)) {
            if (cost < 0) {
                throw new InputException("it returned a time of " + Numbers.format(cost) + ", which is below zero.");
            }
            return withOutputs(
                    cost >= cutoff() ? plan.cutoff().get().reached(cutoff(), cost, cost) : Outcome.of(cost, cost));
        }
        if (plan.scoring().isAnytime() && !recorder.hasSolution() && !Outcome.isInfinite(cost)) {
            throw new InputException("it reported no progress, which the anytime cost needs. Call Trial.progress.");
        }
        Outcome outcome =
                recorder.isCapped() ? recorder.capped(clock.seconds()) : recorder.finished(cost, clock.seconds());
        return withOutputs(reportsWork ? recorder.ofWork(outcome) : outcome);
    }

    public Outcome failed(String reason, String trace) {
        // A time that the objective reports may be in any unit, so the tuner's clock cannot stand in for it.
        return Outcome.failed(
                new RunFailure(reason, "", trace, ""), plan.cutoff().isPresent() ? 0 : clock.seconds());
    }

    private Outcome withOutputs(Outcome outcome) {
        if (outcome.status() != Status.DONE || plan.outputs().isEmpty()) {
            return outcome;
        }
        Map<String, Double> outputs = new LinkedHashMap<>();
        for (String name : plan.outputs()) {
            Double value = reported.get(name);
            if (value == null) {
                throw new InputException("it did not report " + name + ". Call trial.report(\"" + name + "\", value).");
            }
            if (value.isNaN()) {
                return failed("it reported NaN as " + name + ".", "");
            }
            outputs.put(name, value);
        }
        return outcome.withOutputs(outputs);
    }

    private boolean reportProgress(double effort, double cost) {
        if (reportsSeconds && reportsWork) {
            throw new IllegalStateException("This run has reported progress both by seconds and by work. Keep to one.");
        }
        try {
            return recorder.report(effort, cost);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.problem());
        }
    }

    @Override
    public double real(String name) {
        return values.real(name);
    }

    @Override
    public int integer(String name) {
        return values.integer(name);
    }

    @Override
    public String text(String name) {
        return values.text(name);
    }

    @Override
    public boolean isActive(String name) {
        return values.isActive(name);
    }

    @Override
    public String toString() {
        return values + (instance.isEmpty() ? "" : " on " + instance) + " with seed " + seed();
    }
}
