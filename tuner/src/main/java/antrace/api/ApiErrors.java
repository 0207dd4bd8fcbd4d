package antrace.api;

import antrace.core.text.InputException;
import antrace.tuner.output.Failure;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Translates AntRace's internal exceptions, so that callers of the API see only the JDK's exceptions. */
final class ApiErrors {
    private ApiErrors() {}

    static <T> T translated(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage());
        } catch (Failure e) {
            throw new IllegalStateException(e.getMessage(), e.getCause());
        } catch (CancellationException e) {
            Thread.currentThread().interrupt();
            throw e;
        }
    }
}
