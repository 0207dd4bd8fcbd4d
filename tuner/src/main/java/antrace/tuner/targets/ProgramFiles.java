package antrace.tuner.targets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The files of a command's program, as far as the scenario shows them.
 *
 * @param folder the scenario's folder
 * @param onPath the programs that were looked up in the PATH, under their names
 * @param code the programs and scripts that the scenario names by their paths
 * @param arguments the other files that the command names. The runs may read them, or write them
 * @param isVersioned whether the scenario gives {@code target.version}, by which the user declares when results stop
 *     being comparable
 */
public record ProgramFiles(
        Path folder, Map<String, Path> onPath, List<Path> code, List<Path> arguments, boolean isVersioned) {}
