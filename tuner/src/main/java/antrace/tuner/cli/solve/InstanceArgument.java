package antrace.tuner.cli.solve;

import antrace.solver.problem.format.InstanceFile;
import antrace.tuner.cli.terminal.Console;

/** The INSTANCE argument of {@code solve} and {@code evaluate}. */
final class InstanceArgument {
    static final String HELP = "A TSPLIB file, a list of coordinates, a traffic matrix, or tsplib:NAME.";

    private InstanceArgument() {}

    /** Reads the instance, and prints the reader's warnings. */
    static InstanceFile read(Console console, String written) {
        InstanceFile file = InstanceFile.read(console.locate(written));
        file.warnings().forEach(console::warn);
        return file;
    }
}
