package antrace.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkClusterTest {
    @ParameterizedTest
    @CsvSource({
        "local, true",
        "local[*], true",
        "yarn, true",
        "k8s://https://localhost:6443, true",
        "spark://localhost:7077, false"
    })
    void authenticationIsOnWhereverSparkMakesTheSecret(String master, boolean isOn) {
        assertThat(SparkCluster.configuration(master).getBoolean("spark.authenticate", false))
                .isEqualTo(isOn);
    }
}
