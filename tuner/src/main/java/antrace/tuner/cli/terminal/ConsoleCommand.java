package antrace.tuner.cli.terminal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A subcommand. The parser gives it its console. */
public abstract class ConsoleCommand implements Runnable {
    private @Nullable Console console;

    public final void attach(Console given) {
        console = given;
    }

    protected final Console console() {
        return requireNonNull(console);
    }
}
