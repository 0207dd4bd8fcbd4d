package antrace.tuner.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.Measures;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.RunNote;
import antrace.tuner.history.Status;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Json;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.target.Job;
import antrace.tuner.target.Target;
import antrace.tuner.target.command.reading.Excerpt;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The one run by which {@code check} sees that a target works, and how long it takes.
 *
 * @param excerpts where a program's cost and time were read
 */
record CheckRun(Outcome outcome, List<Excerpt> excerpts) {
    private static final int CONTEXT = 100;

    /** The subject is what the user calls the run, should it fail. */
    static CheckRun of(Target target, Job job, String setup) {
        TemporaryFolder scratch = TemporaryFolder.create();
        try {
            target.prepare(scratch.path());
            AtomicReference<List<Excerpt>> read = new AtomicReference<>(List.of());
            Outcome run = target.run(job, read::set);
            if (run.fault().isPresent()) {
                // Generated instances stay, for the command to be repeated.
                scratch.closeIfEmpty();
                throw new Failure(setup + " failed: " + run.fault().get().text());
            }
            try (scratch) {
                return new CheckRun(
                        target.evaluator()
                                .filter(evaluator -> run.status() == Status.DONE)
                                .map(evaluator ->
                                        evaluator.verdicts(List.of(job)).get(0))
                                .map(verdict -> Outcome.of(
                                        verdict.cost(),
                                        run.has(RunNote.AWAITS_TIME)
                                                ? verdict.seconds().orElse(0)
                                                : run.seconds()))
                                .orElse(run),
                        requireNonNull(read.get()));
            }
        } finally {
            target.finish();
        }
    }

    /** How the run ended, to follow "the default". */
    String result() {
        return switch (outcome.status()) {
            case REJECTED -> "is rejected";
            case MEMOUT -> "passes the memory limit";
            case TIMEOUT -> outcome.has(RunNote.UNSOLVED) ? "gives up" : "reaches the cutoff";
            default -> "costs " + Numbers.format(outcome.cost(), 15);
        };
    }

    /** A line for each figure that was read. */
    String readings() {
        return excerpts.stream()
                .map(excerpt -> "Read: the " + excerpt.figure() + " is " + Numbers.format(excerpt.value()) + ", from "
                        + Words.quote(excerpt.taken()) + " in the line: " + shortened(excerpt) + "\n")
                .collect(joining());
    }

    Json json() {
        Json json = new Json()
                .put("status", outcome.status())
                .put("cost", outcome.cost())
                .put("cpu_seconds", outcome.seconds());
        Measures.USAGE.forEach(
                name -> json.put(name, Optional.ofNullable(outcome.measures().get(name))));
        return json.put(
                "read",
                excerpts.stream()
                        .map(excerpt -> new Json()
                                .put("figure", excerpt.figure())
                                .put("line", shortened(excerpt))
                                .put("taken", excerpt.taken())
                                .put("value", excerpt.value()))
                        .toList());
    }

    private static String shortened(Excerpt excerpt) {
        String line = excerpt.line();
        int at = line.indexOf(excerpt.taken());
        return Words.printable(line.substring(
                Math.max(0, at - CONTEXT),
                Math.min(line.length(), at + excerpt.taken().length() + CONTEXT)));
    }
}
