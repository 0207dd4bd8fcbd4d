package antrace.solver.catalog;

import static java.util.stream.Collectors.joining;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.solver.problem.Instance;
import java.util.List;
import java.util.function.Supplier;

/** The algorithms by name. */
public final class Catalog {
    /** Declaring the parameters of all algorithms takes longer than a short run, so each is loaded when it is first asked for. */
    private record Entry(String name, Supplier<Algorithm> algorithm) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("as", () -> AntSystem.ALGORITHM),
            new Entry("eas", () -> ElitistAntSystem.ALGORITHM),
            new Entry("ras", () -> RankBasedAntSystem.ALGORITHM),
            new Entry("bwas", () -> BestWorstAntSystem.ALGORITHM),
            new Entry("mmas", () -> MaxMinAntSystem.ALGORITHM),
            new Entry("acs", () -> AntColonySystem.ALGORITHM),
            new Entry("as-bt", () -> BestToursAlgorithms.AS),
            new Entry("eas-bt", () -> BestToursAlgorithms.EAS),
            new Entry("ras-bt", () -> BestToursAlgorithms.RAS),
            new Entry("acs-bt", () -> BestToursAlgorithms.ACS),
            new Entry("heterogeneous", () -> HeterogeneousAlgorithms.HETEROGENEOUS),
            new Entry("haaco", () -> HeterogeneousAlgorithms.HAACO),
            new Entry("two-opt", () -> AdaptiveColonySystems.TWO_OPT),
            new Entry("aacs", () -> AdaptiveColonySystems.AACS),
            new Entry("haacs", () -> AdaptiveColonySystems.HAACS),
            new Entry("multi-caste", () -> MultiCasteColonySystem.ALGORITHM),
            new Entry("mc-ant", () -> MultiColonyAnt.ALGORITHM),
            new Entry("has", () -> HybridAntSystems.HAS),
            new Entry("fant", () -> HybridAntSystems.FANT),
            new Entry("has-fant", () -> HybridAntSystems.HAS_FANT),
            new Entry("focused", () -> FocusedColony.ALGORITHM),
            new Entry("aco", () -> ComposableAlgorithm.ALGORITHM));

    private Catalog() {}

    public static List<Algorithm> all() {
        return ENTRIES.stream().map(entry -> entry.algorithm().get()).toList();
    }

    public static List<String> names() {
        return ENTRIES.stream().map(Entry::name).toList();
    }

    public static Algorithm named(String name) {
        return ENTRIES.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .map(entry -> entry.algorithm().get())
                .orElseThrow(() -> new InputException(
                        "there is no algorithm " + Words.quote(name) + ". " + Words.suggest(name, names())));
    }

    /**
     * Returns the instance if the algorithm can solve it, and otherwise throws an error that lists the algorithms that
     * can.
     */
    public static Instance checkFit(Algorithm algorithm, Instance instance) {
        if (!algorithm.fits(instance.kind())) {
            throw new InputException(algorithm.name() + " cannot solve " + Words.printable(instance.name())
                    + ", which is an instance of "
                    + instance.kind() + ". These can: "
                    + all().stream()
                            .filter(other -> other.fits(instance.kind()))
                            .map(Algorithm::name)
                            .collect(joining(", "))
                    + ".");
        }
        return instance;
    }
}
