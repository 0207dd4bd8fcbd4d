package antrace.tuner.scenario.yaml;

import antrace.tuner.history.Budget;
import antrace.tuner.target.builtin.InstanceSources;
import antrace.tuner.target.builtin.tsplib.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * What the readers of a scenario's sections share: the scenario's tree, its budget, and where warnings go.
 *
 * @param sources loads the instances; the scenarios of a study share one
 */
record ReadContext(Mapping root, InstanceSources sources, Budget budget, Consumer<String> warn) {
    /** The folder that the scenario's paths are relative to. */
    Path folder() {
        return sources.folder;
    }

    TsplibFolders tsplib() {
        return sources.tsplib;
    }
}
