package antrace.tuner.history;

/**
 * A program that a tuning's runs have started, and what its file held.
 *
 * @param name a name on the PATH, or a path from the scenario's folder, which stays right when the project moves
 * @param path where the file was
 */
public record ProgramDigest(String name, String path, String digest) {}
