package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.solver.colony.Limit;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.TspGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverRevisionTest {
    private static final Instance CITIES = TspGenerator.CLUSTERED.generate(400, 1, 1);

    /**
     * The results of solver revision 4. A change that alters one needs a new revision in {@link SolverRevision}, or a
     * resumed tuning would silently mix unlike runs.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
        as, 6965483
        eas, 6941468
        ras, 6990507
        bwas, 6930248
        mmas, 6973832
        acs, 6928870
        as-bt, 8629081
        eas-bt, 8375882
        ras-bt, 8723239
        acs-bt, 8219470
        heterogeneous, 6997963
        haaco, 6982065
        two-opt, 7235705
        aacs, 8314591
        haacs, 7236253
        multi-caste, 8464090
        mc-ant, 7003184
        has, 6984297
        fant, 6992064
        has-fant, 6984297
        focused, 6985796
        bandit, 8011524
        aco, 6973832
        """)
    void aSeedKeepsItsResultWithinARevision(String name, double length) {
        Algorithm algorithm = Catalog.named(name);
        assertThat(algorithm
                        .solve(CITIES, algorithm.space().defaults(), Limit.NONE.withTours(250), 1)
                        .cost())
                .isEqualTo(length);
    }
}
