package antrace.tuner.run;

/** Identifies a stored run. The configuration is given by its number. */
public record RunKey(int configuration, Case on) {}
