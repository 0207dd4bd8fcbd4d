package antrace.tuner.scenario.yaml;

import antrace.tuner.output.Json;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;

/** Reads a scenario's {@code guided} section. */
final class GuidedSection {
    private static final int LARGEST_BATCH = 100_000;

    private GuidedSection() {}

    static GuidedSettings read(Node node, GuidedSettings defaults) {
        Mapping guided = node.mapping("{batch: 64}").requireKnownKeys("guided", Json.keys(GuidedSettings.class));
        return new GuidedSettings(
                guided.find("batch")
                        .map(batch -> EvolveSection.size(batch, "batch", GuidedSettings.SMALLEST_BATCH, LARGEST_BATCH))
                        .orElse(defaults.batch()),
                EvolveSection.share(guided, "uniform_share", defaults.uniformShare()),
                EvolveSection.share(guided, "final_share", defaults.finalShare()));
    }
}
