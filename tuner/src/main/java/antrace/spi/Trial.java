package antrace.spi;

/** One run: a configuration, an instance and a seed. */
public interface Trial extends Values {
    /** The instance's text, or the absolute path of its file. Empty if the tuning has no instances. */
    String instance();

    /** The run's seed, from 1 to 2^31 - 1. All configurations that are compared get the same seeds. */
    long seed();
}
