package antrace.solver.catalog;

import antrace.core.control.CasteMembership;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.solver.colony.control.Castes;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Melo's multi-caste ACS. The defaults are her most robust static configuration, j95_99. */
final class MultiCasteColonySystem {
    private static final List<Double> LATER_DEFAULTS = List.of(0.95, 0.9, 0.75, 0.5, 0.25, 0.1, 0.01);
    private static final String NO_PRESET = "preset == 'none'";

    private static final Parameter<String> PRESET = Parameter.categorical("preset", "none", CastePreset.names())
            .fixedAt("none")
            .describedAs("A configuration by its name in the thesis, in place of ants, castes and migration");
    private static final Parameter<Integer> CASTES = Parameter.integer("castes", 2, 1, 1 + LATER_DEFAULTS.size())
            .tuned(2, 4)
            .describedAs("Castes among which the ants are dealt; the first has q0");
    private static final List<Parameter<Double>> LATER_Q0 = IntStream.range(0, LATER_DEFAULTS.size())
            .mapToObj(i -> Parameter.real("q0_" + (i + 2), LATER_DEFAULTS.get(i), 0, 1)
                    .tuned(0.0, 0.99)
                    .when("castes >= " + (i + 2))
                    .describedAs("The q0 of caste " + (i + 2)))
            .toList();
    private static final Parameter<String> MIGRATION = Parameter.categorical(
                    "migration", "jump", List.of("const", "jump", "super-jump", "greedy-jump"))
            .describedAs("How ants move to a more successful caste");

    /** The parameters of the castes. The q0 of a caste beyond the tuning range of {@code castes} is fixed. */
    static final ParameterDeclarations CASTE_PARAMETERS = ParameterDeclarations.of(CASTES, MIGRATION)
            .with(IntStream.range(0, LATER_Q0.size())
                    .mapToObj(i -> CASTES.range().contains(i + 2)
                            ? LATER_Q0.get(i)
                            : LATER_Q0.get(i).fixedAt(LATER_DEFAULTS.get(i)))
                    .toArray(Parameter<?>[]::new))
            .forbidding("ants < castes");

    static final Algorithm ALGORITHM = new Algorithm(
            "multi-caste",
            "Multi-caste Ant Colony System",
            ParameterDeclarations.of(PRESET)
                    .with(AntColonySystem.PARAMETERS)
                    .with(CommonParameters.CONSTRUCTION_ONLY)
                    .with(ParameterDeclarations.of(CommonParameters.ON_CHANGE, CommonParameters.CHANGE_SMOOTHING)
                            .when("preset != 'c99rs'"))
                    .with(CASTE_PARAMETERS
                            .with(CommonParameters.ANTS.withDefault(10), CommonParameters.Q0.withDefault(0.99))
                            .when(NO_PRESET)),
            MultiCasteColonySystem::colony);

    private MultiCasteColonySystem() {}

    /** Whether ants can change caste. Migration is the only online adaptation in this algorithm. */
    static boolean migrates(Configuration values) {
        if (values.get(PRESET).equals("none")) {
            return values.isActive(MIGRATION) && !values.get(MIGRATION).equals("const") && values.get(CASTES) > 1;
        }
        return CastePreset.named(values.get(PRESET)).migration() != CasteMembership.Migration.CONST;
    }

    /** The values under which the same castes keep their ants. */
    static Map<Parameter<?>, Object> withoutMigration(Configuration values) {
        return Map.of(MIGRATION, "const", PRESET, CastePreset.withoutMigration(values.get(PRESET)));
    }

    static ColonyBuilder addCastes(ColonyBuilder colony) {
        RunSetup run = colony.run();
        List<Double> q0 = Stream.concat(Stream.of(CommonParameters.Q0), LATER_Q0.stream())
                .limit(run.get(CASTES))
                .map(run::get)
                .toList();
        return colony.with(new Castes(q0, run.get(MIGRATION, CasteMembership.Migration.class), run.rng()));
    }

    private static ColonyBuilder colony(RunSetup run) {
        ColonyBuilder colony = AntColonySystem.colony(run);
        if (run.get(PRESET).equals("none")) {
            return addCastes(colony);
        }
        CastePreset preset = CastePreset.named(run.get(PRESET));
        colony.ants(preset.ants()).with(new Castes(preset.q0(), preset.migration(), run.rng()));
        return preset.restarts() ? colony.restartingOnChange() : colony;
    }
}
