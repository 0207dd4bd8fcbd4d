package antrace.tuner.scenario.yaml;

import antrace.tuner.history.Budget;
import antrace.tuner.target.builtin.InstanceSources;
import antrace.tuner.target.builtin.tsplib.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A scenario that is being read.
 *
 * @param sources of instances, which the scenarios of a study share
 */
record ReadContext(Mapping root, InstanceSources sources, Budget budget, Consumer<String> warn) {
    /** Where its paths start. */
    Path folder() {
        return sources.folder;
    }

    TsplibFolders tsplib() {
        return sources.tsplib;
    }

    ReadContext reading(Mapping other) {
        return new ReadContext(other, sources, budget, warn);
    }
}
