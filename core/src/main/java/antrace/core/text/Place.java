package antrace.core.text;

import java.util.function.Supplier;

/** A location in the user's input, for error messages. Lines and columns count from 1; 0 means unknown. */
public record Place(String source, int line, int column) {
    public static Place of(String source) {
        return new Place(source, 0, 0);
    }

    public InputException error(String message) {
        return new InputException(this, message);
    }

    /** Runs the action, and adds this place to any {@link InputException} from it that has no place yet. */
    public <T> T locate(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw e.isLocated() ? e : error(e.problem());
        }
    }

    public void check(Runnable check) {
        locate(() -> {
            check.run();
            return this;
        });
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
