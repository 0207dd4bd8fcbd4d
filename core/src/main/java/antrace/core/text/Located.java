package antrace.core.text;

import java.util.function.Supplier;

/** A part of the user's input, to which an error can point. */
public interface Located {
    Place place();

    default InputException error(String message) {
        return new InputException(place(), message);
    }

    /** Runs the action, and adds this place to any {@link InputException} from it that has no place yet. */
    default <T> T locate(Supplier<T> action) {
        // The action may move on in the input.
        Place start = place();
        try {
            return action.get();
        } catch (InputException e) {
            throw e.isLocated() ? e : start.error(e.problem());
        }
    }

    default void check(Runnable check) {
        locate(() -> {
            check.run();
            return this;
        });
    }
}
