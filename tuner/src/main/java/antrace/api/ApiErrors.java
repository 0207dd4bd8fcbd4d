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
            throw new IllegalArgumentException(forJava(e));
        } catch (Failure e) {
            throw new IllegalStateException(forJava(e), e.getCause());
        } catch (CancellationException e) {
            Thread.currentThread().interrupt();
            throw e;
        }
    }

    /** The messages are shared with the command line, and some name its options as the remedy. */
    private static String forJava(RuntimeException error) {
        String message = String.valueOf(error.getMessage());
        return (message.contains("--out") || message.contains("--restart"))
                ? message + " From Java, pass another folder to Tuner.folder in place of --out or --restart."
                : message;
    }
}
