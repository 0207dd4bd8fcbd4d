package antrace.aco;

import antrace.core.text.InputException;
import java.util.function.Supplier;

/** Keeps internal exceptions out of the API. */
final class Arguments {
    private Arguments() {}

    static <T> T checked(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage());
        }
    }
}
