package antrace.solver.problem.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.text.TextFile;
import antrace.solver.problem.tsp.TspGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TourReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "NAME: t\nTYPE: TOUR\nDIMENSION: 4\nTOUR_SECTION\n1\n3\n2\n4\n-1\nEOF",
                "tour_section 1 3\n2 4 -1\n4 3 2 1 -1 -1",
                "1,3,2,4,1",
                "4\n0 2 1 3 \n",
                "4\n0 2\n1 3",
                "4 4\n0 2 17\n2 1 9\n1 3 12\n3 0 5\n",
                "[0, 2, 1, 3]",
                "city\n1\n3\n2\n4"
            })
    void readsTheWaysToWriteOneTour(String text) {
        assertThat(parse(text)).containsExactly(0, 2, 1, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 2 4, t:1: city 2 is visited twice",
        "1 2 3 5, t:1: there is no city 5",
        "0 1 2 4, t:1: there is no city 0",
        "1 2 4, t:1: the tour ends after 3 of 4 cities; city 3 is missing",
        "1 2 3 4 2, t:1: city 2 is visited twice",
        "DIMENSION: 5, t:1: this tour has 5 cities",
        "TYPE: TSP, t:1: TYPE is"
    })
    void refusesWhatIsNotATourOfTheInstance(String text, String message) {
        assertThatThrownBy(() -> parse(text)).hasMessageStartingWith(message);
    }

    @Test
    void aFirstCityThatLooksLikeConcordesCountIsACity() {
        assertThat(parse("4\n1\n3\n2")).containsExactly(3, 0, 2, 1);
    }

    @Test
    void edgesThatFormNoTourAreRefused() {
        assertThatThrownBy(() -> parse("4 4\n0 2 17\n1 3 12\n2 1 9\n3 0 5"))
                .hasMessageStartingWith("t:3: this is not the next edge");
    }

    @Test
    void writtenToursReadBack() {
        int[] tour = {2, 0, 3, 1};
        assertThat(parse(TsplibWriter.tour(TspGenerator.UNIFORM.generate(4, 1, 1), tour)))
                .isEqualTo(tour);
    }

    private static int[] parse(String text) {
        return TourReader.parse(new TextFile("t", text), 4);
    }
}
