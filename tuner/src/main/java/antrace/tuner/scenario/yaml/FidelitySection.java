package antrace.tuner.scenario.yaml;

import antrace.tuner.spec.FidelityRange;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;

/** Reads {@code target.fidelity}, which all kinds of target share. */
final class FidelitySection {
    private static final String EXAMPLE = "[100, 10000]";

    // A longer short run would save too little to pay for measuring how well it predicts.
    private static final double LONGEST_SHARE = 0.5;

    private FidelitySection() {}

    static FidelityRange read(Mapping target) {
        if (!target.has("fidelity")) {
            return FidelityRange.NONE;
        }
        Node range = target.get("fidelity")
                .mapping("{range: " + EXAMPLE + "}")
                .requireKnownKeys("fidelity", "range")
                .require("range", EXAMPLE);
        if (range.list().size() != 2) {
            throw range.error(
                    "the range needs two numbers: the least effort of a run, and that of a full run. Write one like "
                            + EXAMPLE + ".");
        }
        double low = range.list().get(0).positive("the least effort");
        double high = range.list().get(1).positive("the effort of a full run");
        if (low > LONGEST_SHARE * high) {
            throw range.error(
                    "the least effort must be at most half of a full run's, and come first. Write a range like "
                            + EXAMPLE + ".");
        }
        return new FidelityRange(low, high);
    }
}
