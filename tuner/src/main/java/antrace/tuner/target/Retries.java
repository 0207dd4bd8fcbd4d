package antrace.tuner.target;

import antrace.tuner.history.Outcome;
import antrace.tuner.history.Status;
import java.util.Map;
import java.util.function.Supplier;

/** How often a failed run is tried again. The last attempt is the one that counts. */
public record Retries(int most) {
    public Outcome of(Supplier<Outcome> attempt) {
        Outcome outcome = attempt.get();
        int retries = 0;
        while (outcome.status() == Status.FAILED && retries < most) {
            retries++;
            outcome = attempt.get();
        }
        return retries == 0 ? outcome : outcome.with(Map.of("retries", (double) retries));
    }
}
