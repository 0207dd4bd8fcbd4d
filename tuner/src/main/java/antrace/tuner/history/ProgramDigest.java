package antrace.tuner.history;

/**
 * A program that a tuning's runs have started, with a digest of the program's file.
 *
 * @param name a name on the PATH, or a path relative to the scenario's folder, which stays valid when the project moves
 * @param path where the file was
 */
public record ProgramDigest(String name, String path, String digest) {}
