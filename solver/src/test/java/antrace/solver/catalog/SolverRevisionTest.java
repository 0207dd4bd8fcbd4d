package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.solver.colony.Limit;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.TspGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverRevisionTest {
    private static final Instance CITIES = TspGenerator.CLUSTERED.generate(200, 1, 1);

    /**
     * The results of solver revision 4, as the sum of the iterations' mean tour lengths, which depends on every tour. A
     * change that alters one needs a new revision in {@link SolverRevision} and in the tuner's {@code Version}, or a
     * resumed tuning would silently mix unlike runs.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
        as, 110219287,
        eas, 109568441,
        ras, 110663653,
        bwas, 108926074,
        mmas, 110257691,
        acs, 271692874,
        as-bt, 36416734,
        eas-bt, 105315256,
        ras-bt, 49616736,
        acs-bt, 154045886,
        heterogeneous, 345208816,
        haaco, 342735211,
        two-opt, 2882702067,
        aacs, 342564463,
        haacs, 620543199,
        multi-caste, 326423885,
        mc-ant, 47974395,
        has, 110077607,
        fant, 110510598,
        has-fant, 110056470,
        focused, 43621355,
        aco, 108753256, focused=true trail_limits=p-best rho=0.5
        focused, 60167011, local_search=none
        focused, 44154735, local_search=2-opt
        """)
    void aSeedKeepsItsToursWithinARevision(String name, long sum, String settings) {
        Algorithm algorithm = Catalog.named(name);
        Map<String, String> values = Stream.ofNullable(settings)
                .flatMap(text -> Stream.of(text.split(" ", -1)))
                .map(setting -> setting.split("=", -1))
                .collect(Collectors.toMap(setting -> setting[0], setting -> setting[1]));
        List<Long> means = new ArrayList<>();

        algorithm.solve(
                CITIES,
                algorithm.space().parse(values),
                Limit.NONE.withTours(500),
                1,
                1,
                Optional.of(row -> means.add(Math.round(row.get("mean").doubleValue()))));

        assertThat(means.stream().mapToLong(mean -> mean).sum()).isEqualTo(sum);
    }
}
