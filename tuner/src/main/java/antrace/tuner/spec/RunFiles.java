package antrace.tuner.spec;

import java.util.Map;
import java.util.Optional;

/**
 * The files of a command's runs, as the scenario writes them.
 *
 * @param templates by the name of the file that each gives in the run's folder
 * @param results where figures are read, by their outputs' names
 * @param directory where the program runs, if that differs between runs
 */
public record RunFiles(Map<String, String> templates, Map<String, Result> results, Optional<String> directory) {
    /** The key of the cost among the results. */
    public static final String COST = "cost";

    /** A figure in a file that a run writes. With neither a path nor a pattern, it stands alone on the file's last line. */
    public record Result(String file, Optional<String> path, Optional<String> pattern) {}
}
