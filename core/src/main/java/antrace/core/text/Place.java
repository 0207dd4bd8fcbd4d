package antrace.core.text;

/** A location in the user's input, for error messages. Lines and columns count from 1; 0 means unknown. */
public record Place(String source, int line, int column) implements Located {
    public static Place of(String source) {
        return new Place(source, 0, 0);
    }

    @Override
    public Place place() {
        return this;
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
