package antrace.tuner.targets.builtin;

import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.format.InstanceFile;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.instances.InstanceLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An instance of one of the solver's problems, under the name that results give it. */
public record ProblemInstance(String name, Instance instance, Optional<Path> file) {
    public InstanceLocation location() {
        return file.map(path -> InstanceLocation.file(name, path, List.of()))
                .orElseGet(() -> InstanceLocation.generated(name, fileName(), this::fileText));
    }
    /** The name of the file in which a program gets this instance. */
    public String fileName() {
        return InstanceFile.fileName(instance);
    }

    /** The content of the file that {@link #fileName} names. */
    public String fileText() {
        return InstanceFile.text(instance);
    }

    /** The options of a dynamic instance's traffic, by their keys in a scenario. Empty for a static instance. */
    public Map<String, String> trafficOptions() {
        return instance instanceof DynamicInstance dynamic ? dynamic.traffic().options() : Map.of();
    }

    public Optional<InstanceSet.Dynamics> dynamics() {
        return instance instanceof DynamicInstance dynamic
                ? Optional.of(new InstanceSet.Dynamics(
                        dynamic.traffic().frequency(), dynamic.traffic().magnitude()))
                : Optional.empty();
    }

    public static ProblemInstance read(String name, Path file) {
        return new ProblemInstance(name, InstanceFile.read(file).solvable(), Optional.of(file));
    }

    public boolean isDynamic() {
        return instance.kind() == ProblemKind.DYNAMIC_TSP;
    }
}
