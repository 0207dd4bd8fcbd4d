package antrace.tuner.session;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import java.nio.file.Path;

/** Thrown when a replayed search makes a decision that differs from the logged decision. */
final class ReplayMismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    ReplayMismatch(String how) {
        super(how);
    }

    InputException refusal(Path store) {
        return Place.of(store.toString())
                .error("the resume departs from the stored log: " + getMessage()
                        + ". The store may have been edited or damaged. It is left as it is. Restore it from a copy, or start afresh with another"
                        + " --out, where --warm-start lets a guided tuning learn from these runs.");
    }
}
