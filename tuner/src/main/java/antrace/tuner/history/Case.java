package antrace.tuner.history;

/** An instance with a seed. Configurations that are compared with each other run on the same cases. */
public record Case(int instance, long seed) {}
