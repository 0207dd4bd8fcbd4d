package antrace.spi;

/**
 * A configuration's values. Each method throws {@link IllegalArgumentException} for an unknown name. {@link #real},
 * {@link #integer} and {@link #text} also throw that exception if the parameter is inactive, or if its value cannot be
 * read as the type asked for. Only AntRace implements this interface, and later releases may add methods.
 */
public interface Values {
    double real(String name);

    int integer(String name);

    /** The value of a parameter of any type, as the text that a command line would get. */
    String text(String name);

    /** False if the parameter's condition does not hold. */
    boolean isActive(String name);
}
