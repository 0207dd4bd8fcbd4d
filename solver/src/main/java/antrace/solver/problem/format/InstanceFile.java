package antrace.solver.problem.format;

import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.solver.problem.Instance;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An instance as read from a file, with the warnings that reading it produced.
 *
 * @param fixedEdges the place of the file's list of edges that every tour must contain, if the file has such a list
 */
public record InstanceFile(Instance instance, List<String> warnings, Optional<Place> fixedEdges) {
    static final int MAX_MEGABYTES = 256;

    /** Reads an instance. The format is detected from the file's content, not from its name. */
    public static InstanceFile read(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.(tsp|npp|csv|tsv|txt))?(\\.gz)?$", "");
        return TextFile.withinMemory(file.toString(), () -> parse(TextFile.read(file, MAX_MEGABYTES), name));
    }

    /** Parses an instance. {@code name} becomes the instance's name if the file gives none. */
    public static InstanceFile parse(TextFile file, String name) {
        if (!file.lines().hasNext()) {
            throw new Place(file.source(), 1, 0)
                    .error("the file is empty. Give a TSPLIB file, a list of coordinates or a table of distances.");
        }
        if (TsplibLine.isPlacement(file)) {
            return new InstanceFile(PlacementFile.read(file.lines(), name), List.of(), Optional.empty());
        }
        return TsplibLine.isTsplib(file)
                ? new TsplibReader(file.lines(), name).read()
                : DistanceTable.read(file, name).orElseGet(() -> new CoordinateListReader(file.lines(), name).read());
    }

    /** The name of the file that a generated instance is written to. */
    public static String fileName(Instance generated) {
        return generated.name() + (generated instanceof PlacementInstance ? ".npp" : ".tsp");
    }

    /** The content of the file that a generated instance is written to. */
    public static String text(Instance generated) {
        return generated instanceof PlacementInstance placement
                ? PlacementFile.write(placement)
                : TsplibWriter.instance(generated.name(), (Points) ((TspInstance) generated).metric());
    }

    /**
     * Returns the instance, but refuses one with fixed edges. Tours of such an instance can be evaluated, but no
     * algorithm here respects fixed edges.
     */
    public Instance solvable() {
        fixedEdges.ifPresent(place -> {
            throw place.error("fixed edges are not supported, since the ants would ignore them."
                    + " Remove the FIXED_EDGES_SECTION to solve the plain problem.");
        });
        return instance;
    }
}
