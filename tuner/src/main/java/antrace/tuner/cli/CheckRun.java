package antrace.tuner.cli;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Json;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Timing;
import antrace.tuner.targets.Excerpt;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * The trial run that {@code check} makes to see whether the target works and how long a run takes.
 *
 * @param excerpts the parts of the program's output from which the cost and the time were read
 */
record CheckRun(Outcome outcome, List<Excerpt> excerpts) {
    private static final int CONTEXT = 100;

    /** Makes the run. {@code runName} names the run in the error message if it fails. */
    static CheckRun of(Target target, Job job, String runName) {
        TemporaryFolder scratch = TemporaryFolder.create();
        try {
            target.prepare(scratch.path());
            AtomicReference<List<Excerpt>> read = new AtomicReference<>(List.of());
            Outcome run = target.run(job, read::set);
            if (run.failure().isPresent()) {
                // Generated instances are kept, so that the user can repeat the failed command by hand.
                scratch.closeIfEmpty();
                throw new Failure(runName + " failed: " + run.failure().get().text());
            }
            try (scratch) {
                Outcome outcome = run;
                if (target.evaluator().isPresent() && run.status() == Status.DONE) {
                    var judged = target.evaluator().get().evaluate(List.of(job)).get(0);
                    double seconds =
                            run.has(RunNote.AWAITS_TIME) ? judged.seconds().orElse(0) : run.seconds();
                    outcome = Outcome.of(judged.cost(), seconds);
                }
                return new CheckRun(outcome, requireNonNull(read.get()));
            }
        } finally {
            target.finish();
        }
    }

    /** How the run ended, worded to complete the sentence "the default ...". */
    String result() {
        return switch (outcome.status()) {
            case REJECTED -> "is rejected";
            case MEMOUT -> "passes the memory limit";
            case TIMEOUT ->
                "costs " + Numbers.format(outcome.cost(), 15) + ", since it "
                        + (outcome.has(RunNote.UNSOLVED) ? "gives up" : "reaches the cutoff");
            default -> "costs " + Numbers.format(outcome.cost(), 15);
        };
    }

    /** Like {@link #result()}, with the values of the named outputs. */
    String result(Criteria criteria) {
        String outputs = Lists.join(
                ", ",
                namedOutputs(criteria).entrySet(),
                output -> output.getKey() + " " + Numbers.format(output.getValue(), 6));
        if (outputs.isEmpty()) {
            return result();
        }
        return ((criteria.hasSeveralObjectives() && outcome.status() == Status.DONE) ? "has " : result() + " and has ")
                + outputs;
    }

    private Map<String, Double> namedOutputs(Criteria criteria) {
        Map<String, Double> values = new LinkedHashMap<>();
        (criteria.hasSeveralObjectives() ? criteria.outputs() : criteria.measures())
                .stream()
                        .filter(output -> !Double.isNaN(output.of(outcome)))
                        .forEach(output -> values.put(output.name(), output.of(outcome)));
        return values;
    }

    Json json(ScenarioInfo info) {
        Criteria criteria = info.criteria();
        return json(info.target().timing())
                .put("outputs", Optional.of(namedOutputs(criteria)).filter(outputs -> !outputs.isEmpty()));
    }

    /** One line for each number that was read from the program's output, showing where it was found. */
    String excerptLines() {
        return Lists.join(
                "",
                excerpts,
                excerpt -> "Read: the " + excerpt.figure() + " is " + Numbers.format(excerpt.value()) + ", from "
                        + Words.quote(excerpt.taken()) + " in the line: " + shortened(excerpt) + "\n");
    }

    private Json json(Timing timing) {
        Json json = new Json()
                .put("status", outcome.status())
                .put("cost", outcome.cost())
                .put("seconds", outcome.seconds())
                .put("cpu_seconds", timing.cpuSeconds(outcome));
        outcome.usage().byName().forEach(json::put);
        Function<Excerpt, Json> read = excerpt -> new Json()
                .put("figure", excerpt.figure())
                .put("line", shortened(excerpt))
                .put("taken", excerpt.taken())
                .put("value", excerpt.value());
        return json.put("read", Lists.map(excerpts, read));
    }

    private static String shortened(Excerpt excerpt) {
        String line = excerpt.line();
        int at = line.indexOf(excerpt.taken());
        return Words.printable(line.substring(
                Math.max(0, at - CONTEXT),
                Math.min(line.length(), at + excerpt.taken().length() + CONTEXT)));
    }
}
