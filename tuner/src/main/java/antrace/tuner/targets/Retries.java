package antrace.tuner.targets;

import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How often a failed run is tried again. The last attempt is the one that counts.
 *
 * @param always the retries of any run
 * @param afterSuccess those of a configuration that has worked before
 */
public record Retries(int always, int afterSuccess) {
    /** One failure after successes is more likely a hiccup of the machine than a fault of the configuration. */
    public static final Retries DEFAULT = new Retries(0, 1);

    public int allowed(Job job) {
        return job.hasWorked() ? afterSuccess : always;
    }

    public static Outcome upTo(int most, Supplier<Outcome> attempt) {
        Outcome outcome = attempt.get();
        int retries = 0;
        // A wrong answer is no hiccup, and a second attempt could only hide it.
        while (outcome.status() == Status.FAILED && !outcome.has(RunNote.WRONG_ANSWER) && retries < most) {
            retries++;
            outcome = attempt.get();
        }
        return retries == 0 ? outcome : outcome.withStatistics(Map.of("retries", (double) retries));
    }
}
