package antrace.tuner.scenario.yaml;

import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.Optional;

/**
 * Where a target's instances come from. How they are read depends on the kind of target.
 *
 * @param training has {@code train}, {@code features}, {@code reference}, {@code block_size} and {@code shuffle}
 * @param test the sources of the test instances, which may be the share
 * @param share what is held out of training
 */
record InstanceLists(Mapping training, Node test, Optional<HeldOutShare> share) {
    static final String KEYS = "train, test, features, reference, block_size, shuffle";

    static InstanceLists of(Node section) {
        Mapping keys = section.mapping("{train: [data/*.tsp]}").requireKnownKeys("instances", KEYS);
        return new InstanceLists(keys, keys.get("test"), HeldOutShare.of(keys.get("test")));
    }
}
