package antrace.aco;

import antrace.solver.problem.Instance;
import antrace.solver.problem.InstanceHandle;
import antrace.solver.problem.format.DistanceArray;
import antrace.solver.problem.format.InstanceFile;
import java.nio.file.Path;
import java.util.List;

/** An instance to solve. It is immutable, and any number of runs may share it at once. */
public final class Problem extends InstanceHandle {
    private final List<String> warnings;

    private Problem(Instance instance, List<String> warnings) {
        super(instance);
        this.warnings = warnings;
    }

    /**
     * Reads a TSPLIB file, a list of coordinates or a node placement problem, as {@code tuner solve} does.
     *
     * @throws IllegalArgumentException if the file cannot be read, with the place and the cause
     */
    public static Problem read(Path file) {
        return Arguments.checked(() -> {
            InstanceFile read = InstanceFile.read(file);
            return new Problem(read.solvable(), read.warnings());
        });
    }

    /**
     * A travelling salesman problem with a square, symmetric matrix of 3 to 5000 rows. The matrix is copied, and its
     * diagonal is ignored. A matrix of whole numbers is kept exactly. Any other matrix is stored with the precision
     * that gives its largest distance about eight digits.
     *
     * @throws IllegalArgumentException if the matrix is not of that kind, or a distance is not from 0 to 2^31 - 1
     */
    public static Problem ofDistances(double[][] distances) {
        return Arguments.checked(() -> new Problem(DistanceArray.instance("matrix", distances), List.of()));
    }

    public String name() {
        return unwrap(this).name();
    }

    /** The number of cities, or of nodes to place. */
    public int size() {
        return unwrap(this).size();
    }

    /** Readable warnings about what had to be guessed when the problem's file was read. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return name();
    }
}
