package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.tuner.search.settings.GuidedSettings;
import antrace.tuner.search.settings.WarmStart;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/** A scenario's {@code guided}. */
final class GuidedSection {
    private static final int LARGEST_BATCH = 100_000;

    private GuidedSection() {}

    static GuidedSettings read(Node node, WarmStart warmStart) {
        GuidedSettings usual = GuidedSettings.DEFAULTS;
        Mapping guided = node.mapping("{batch: 64}")
                .allowing("guided", describe(usual).keySet().toArray(String[]::new));
        return new GuidedSettings(
                guided.find("batch")
                        .map(batch -> EvolveSection.size(batch, "batch", GuidedSettings.SMALLEST_BATCH, LARGEST_BATCH))
                        .orElse(usual.batch()),
                EvolveSection.share(guided, "uniform_share", usual.uniformShare()),
                EvolveSection.share(guided, "final_share", usual.finalShare()),
                warmStart);
    }

    /** Under the section's keys. */
    static Map<String, String> describe(GuidedSettings settings) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("batch", String.valueOf(settings.batch()));
        keys.put("uniform_share", Numbers.format(settings.uniformShare()));
        keys.put("final_share", Numbers.format(settings.finalShare()));
        return keys;
    }
}
