package antrace.solver.problem.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.core.text.InputException;
import antrace.core.text.TextFile;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.Metric;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFileTest {
    private static final String CLEAN = """
            NAME : box
            TYPE : TSP
            DIMENSION : 4
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 300.5 0
            3 300.5 400
            4 0 400
            EOF
            """;
    private static final int[][] MATRIX = {{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}};

    @TempDir
    Path folder;

    // Worked by hand from the specification's formulas.
    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 30.2 40.2, 50",
        "CEIL_2D, 30.2 40.2, 51",
        "MAN_2D, 30.3 40.3, 71",
        "MAX_2D, 30.2 40.6, 41",
        "ATT, 30 40, 16",
        "EUC_3D, 20 30 60, 70",
        "MAN_3D, 20 30 60, 110",
        "MAX_3D, 20 30 60, 60",
        "GEO, 0 1.30, 167",
        "GEO, -1.30 0, 167",
        "GEOM, 0 1.5, 166986",
        "GEOM, -1.5 0, 166986",
        "GEOM, 0 180, 20038297",
        "GEOM, 0.00001 0, 2",
        "XRAY1, 350 3 4, 1000",
        "XRAY2, 350 3 4, 800",
        "XRAY2, 1 30 4, 2000",
        "XRAY2, 1 3 23, 2000"
    })
    void everyWeightType(WeightType type, String city, int distance) {
        String origin = " 0".repeat(type.dimensions());
        TspInstance instance = parse("DIMENSION: 3\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1" + origin
                + "\n2 " + city + "\n3" + origin);
        assertThat(instance.metric().distance(0, 1)).isEqualTo(distance);
        assertThat(instance.metric().distance(1, 0)).isEqualTo(distance);
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 9999 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
        "UPPER_ROW, 1 2 3 4 5 6",
        "LOWER_ROW, 1 2 4 3 5 6",
        "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
        "UPPER_COL, 1 2 4 3 5 6",
        "LOWER_COL, 1 2 3 4 5 6",
        "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
        "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
    })
    void everyMatrixFormat(String format, String weights) {
        Metric metric = parse(matrix(format, weights.replace(" 5 ", "\n5 "))).metric();
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                assertThat(metric.distance(a, b)).isEqualTo(MATRIX[a][b]);
            }
        }
    }

    static Stream<String> tsplibAsSaved() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "  \n\n"),
                CLEAN.replace(' ', '\t'),
                CLEAN.replace(' ', '\u00a0'),
                CLEAN.toLowerCase(Locale.ROOT),
                CLEAN.replace("\nEOF\n", ""),
                CLEAN.replace(" : ", " "),
                CLEAN.replace("SECTION", "SECTION :"),
                CLEAN.replace('.', ','),
                CLEAN.replace('.', ',').replaceAll("(?<=\\d) ", ";"),
                CLEAN.replaceAll("(?<=\\d) ", ", "),
                CLEAN.replace("300.5", "3.005e+02"),
                CLEAN.replace("1 0 0\n", "").replace("EOF", "1 0 0"),
                CLEAN.replace("1 0 0", "0 0 0")
                        .replace("2 3", "1 3")
                        .replace("3 3", "2 3")
                        .replace("4 0", "3 0"),
                CLEAN + "\u001a");
    }

    @ParameterizedTest
    @MethodSource
    void tsplibAsSaved(String text) {
        assertThat(parse(text).fingerprint()).isEqualTo(parse(CLEAN).fingerprint());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-8, false", "windows-1252, false"})
    void encodingsPlainAndZipped(String charset, boolean mark) throws IOException {
        byte[] bytes = ((mark ? "\ufeff" : "") + CLEAN.replace("box", "Köln")).getBytes(charset);
        Path zipped = folder.resolve("a.tsp.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            out.write(bytes);
        }
        for (Path file : List.of(Files.write(folder.resolve("a.tsp"), bytes), zipped)) {
            Instance instance = InstanceFile.read(file).instance();
            assertThat(instance.name()).isEqualTo("Köln");
            assertThat(instance.fingerprint()).isEqualTo(parse(CLEAN).fingerprint());
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, false", "UTF-16BE, false", "UTF-32LE, true", "UTF-32BE, true"})
    void aRareEncodingIsRefusedWithTheRemedy(String charset, boolean mark) throws IOException {
        Path file = Files.write(folder.resolve("a.tsp"), ((mark ? "\ufeff" : "") + CLEAN).getBytes(charset));
        assertThatThrownBy(() -> InstanceFile.read(file)).hasMessageContaining("in UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0\n0.3 0\n0.3 0.4",
                "0,0\n0.3,0\n0.3,0.4",
                "x,y\n0,0\n0.3,0\n0.3,0.4\n,\n",
                "0 0\n0,3 0\n0,3 0,4",
                "0,0 0,0\n0,3 0,0\n0,3 0,4",
                "0\t0\n0,3\t0\n0,3\t0,4",
                "sep=;\nid;x;y\n1;0;0\n2;0,3;0\n3;0,3;0,4",
                "3\n1 0 0\n2 .3 0\n3 3e-1 0.4\nEOF",
                "Depots of 3 May 2024\n\n# metres\nname,Y,X,note\nNew York,0,0,a\n\"B, c\",0,0.3\nC,0.4,0.3,",
                "A 0 0\nB 0.3 0\nC 0.3 0.4",
                "New York\t0\t0\nB\t0.3\t0\nC\t0.3\t0.4",
                ",x,y\n0,0,0\n1,0.3,0\n2,0.3,0.4",
                "\"x\" \"y\"\n\"1\" 0 0\n\"2\" 0.3 0\n\"3\" 0.3 0.4",
                "\"0\",\"0\"\n\"0,3\",\"0\"\n\"0,3\",\"0,4\"",
                "3 0.3 0.4\n1 0 0\n2 0.3 0",
                "name,x,y\n-,m,m\nA &amp; B,0,0\n\"C\nD\",0.3,0\nE\tF,0.3,0.4",
                ",0,,0\n,0.3,,0\n,0.3,,0.4",
                "name\tnote\tx\ty\tload\nA\tdepot\t0\t0\t7\nB\t\t0.3\t0\t7\n\t\t0.3\t0.4\t7",
                "A\t\t0\t0\nBoston\t0.3\t0\nC\t\t0.3\t0.4"
            })
    void coordinateLists(String text) {
        TspInstance instance = parse(text);
        assertThat(instance.size()).isEqualTo(3);
        assertThat(instance.cost(instance.metric().distance(0, 1))).isEqualTo(0.3);
        assertThat(instance.cost(instance.length(new int[] {0, 1, 2}))).isEqualTo(1.2);
    }

    @Test
    void distancesAreRoundedOnlyWhereThatMakesSense() {
        assertThat(identityCost("0 0\n100 0\n100 100")).isEqualTo(341);
        assertThat(identityCost("0 0\n1 0\n1 1")).isCloseTo(2 + Math.sqrt(2), within(1e-7));
        assertThat(identityCost("0 0\n100.5 0\n100.5 100.5")).isCloseTo(100.5 * (2 + Math.sqrt(2)), within(1e-4));
        assertThat(identityCost("0 0\n3e12 0\n3e12 4e12")).isEqualTo(12e12);
        assertThat(identityCost("x y z\n0 0 0\n0.2 0.3 0.6\n0 0 0")).isEqualTo(1.4);
        assertThat(identityCost(matrix("UPPER_ROW", "0.1 0.2 0.3 0.4 0.5 0.6"))).isEqualTo(1.4);
        assertThat(identityCost(CLEAN)).isEqualTo(1402);
    }

    @Test
    void aUnitSquareInTsplibFormIsLeftUnroundedAndSaysSo() {
        String text = CLEAN.replace("300.5", "0.3").replace("400", "0.4");
        assertThat(identityCost(text)).isEqualTo(1.4);
        assertThat(read(text).warnings()).singleElement().asString().contains("f:5", "unrounded");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("", "f:1: the file is empty"),
                Arguments.of(CLEAN.replace(": 4", ": 2000000000"), "f:3: DIMENSION is 2000000000"),
                Arguments.of(CLEAN.replace(": 4", ": four"), "f:3: \"FOUR\" is not a number"),
                Arguments.of(CLEAN.replace(": 4", ": 3"), "f:9: there are more cities than the 3"),
                Arguments.of(CLEAN.replace("4 0 400\nEOF\n", ""), "f:8: the coordinates end after 3 of the 4"),
                Arguments.of(CLEAN.replace(" 400\nEOF\n", ""), "f:9: EUC_2D needs a city's number and 2"),
                Arguments.of(CLEAN.substring(0, CLEAN.indexOf("NODE")), "f:4: the file ends without"),
                Arguments.of(CLEAN.replace("3 300.5", "2 300.5"), "f:8: city 2 is listed twice"),
                Arguments.of(CLEAN.replace("3 300.5", "3 NaN"), "f:8: \"NaN\" is not a number"),
                Arguments.of(CLEAN.replace("3 300.5", "3 1e300"), "f:5: the cities are more than"),
                Arguments.of(CLEAN.replace("3 300.5", "3 1,300"), "f:8: the file has both"),
                Arguments.of(CLEAN.replace("300.5", "1,300"), "f:7: \"1,300\" could be a fraction"),
                Arguments.of(CLEAN.replace(": TSP", ": ATSP"), "f:2: asymmetric instances"),
                Arguments.of(CLEAN.replace("EUC_2D", "EUC2D"), "f:4: EDGE_WEIGHT_TYPE \"EUC2D\" is not supported. Did"),
                Arguments.of(CLEAN.replace("DIMENSION : 4\n", ""), "f:4: DIMENSION is missing"),
                Arguments.of(CLEAN.replace("EOF", "DIMENSION: 5"), "f:10: DIMENSION is repeated from line 3"),
                Arguments.of(CLEAN.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"), "f:10: fixed edges"),
                Arguments.of(matrix("UPPER_ROW", "1 2 3 4 5"), "f:5: the matrix ends after 5 of the 6"),
                Arguments.of(matrix("UPPER_ROW", "1 2 3 4 5 6\n7"), "f:6: there are more than the 6"),
                Arguments.of(matrix("UPPER_ROW", "1 2 -3 4 5 6"), "f:5: the distance -3"),
                Arguments.of(matrix("FULL_MATRIX", "0 1 2 3\n7 0 4 5"), "f:6: the matrix is asymmetric"),
                Arguments.of(matrix("UPPER_ROW", "1").replace(": 4", ": 900000"), "f:4: a matrix is limited"),
                Arguments.of("1 2\n3 4", "f:2: it has only 2"),
                Arguments.of("1 2\n3\n5 6", "f:2: this row has 1 field"),
                Arguments.of("1 oops\n3 4\n5 6\n7 8", "f:1: \"oops\" is not a number"),
                Arguments.of("n/a,2\n3,4\n5,6\n7,8", "f:1: \"n/a\" is not a number"),
                Arguments.of("1,2\n#DIV/0!,4\n5,6\n7,8", "f:2: \"#DIV/0!\" is not a number"),
                Arguments.of("a,1,2\nb,3,4\nc,5,6\nTotal,9,12", "f:4: this row looks like a total"),
                Arguments.of("NA NA\n3 4\n5 6\n7 8", "f:1: \"NA\" is not a number"),
                Arguments.of("x\ty\tload\n0\t0\t7\n\t3\t7\n4\t4\t7", "f:3: \"\" is not a number"),
                Arguments.of("x,y,load\n0,0,7,depot\n3,0,7\n3,4,7", "f:2: this row has 4 fields where 3"),
                Arguments.of("x,y\n0,0,7\n3,0,7\n3,4,7", "f:2: this row has 3 fields where 2"),
                Arguments.of("name x y load\nNew York 0 0 7\nB 3 0 7\nC 3 4 7", "f:2: this row has 5 fields where 4"),
                Arguments.of("id,east,north,load\n1,0,0,7\n2,3,0,9\n3,3,4,7", "f:2: cannot tell which"),
                Arguments.of("1e308,0\n-1e308,0\n0,1", "f:3: the numbers span"),
                Arguments.of("4\n1 2\n3 4\n5 6", "f:1: this line announces 4"),
                Arguments.of("0.5 1 2\n0.1 3 4\n0.7 5 6", "f:1: cannot tell which"),
                Arguments.of("just some words", "f:1: no cities found"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String text, String message) {
        assertThatThrownBy(() -> read(text).solvable())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void damagedAndOversizedArchivesAreRefused() throws IOException {
        Path file = folder.resolve("a.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(" ".repeat(3 << 20).getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> TextFile.read(file, 2)).hasMessageContaining("larger than 2 MB");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
        assertThatThrownBy(() -> InstanceFile.read(file)).hasMessageContaining("cut short or damaged");
    }

    @Property(seed = "1", tries = 3000)
    void aDamagedFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
        Rng rng = new Rng(seed);
        StringBuilder text = new StringBuilder(
                List.of(CLEAN, matrix("UPPER_ROW", "1 2 3\n4 5 6"), "id,x,y\n1,0,0\n2,0.3,0\n3,0.3,0.4\n4,1,1")
                        .get(rng.nextInt(3)));
        String noise = " \n\t,;.:\"-0912eE#x|";
        for (int edits = 1 + rng.nextInt(4); edits > 0; edits--) {
            int at = rng.nextInt(text.length());
            text.replace(at, at + rng.nextInt(4), String.valueOf(noise.charAt(rng.nextInt(noise.length()))));
        }
        try {
            assertThat(identityCost(text.toString())).isFinite().isNotNegative();
        } catch (InputException e) {
            assertThat(e.getMessage()).containsPattern("^f:\\d+: ");
        }
    }

    @Test
    void aCommentThatLooksLikeACityIsPointedOut() {
        assertThat(read("name,x,y\n#1,0,0\nB,3,0\nC,3,4\nD,0,4").warnings())
                .singleElement()
                .asString()
                .startsWith("f:2: taking this line for a comment");
    }

    @Test
    void writtenInstancesReadBack() {
        TspInstance instance = TspGenerator.CLUSTERED.generate(50, 1, 1);
        assertThat(parse(TsplibWriter.instance("a", (Points) instance.metric())).fingerprint())
                .isEqualTo(instance.fingerprint());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0",
                "0.0,1.0,2.0,3.0\r\n1.0,0.0,4.0,5.0\r\n2.0,4.0,0.0,6.0\r\n3.0,5.0,6.0,0.0\r\n",
                "a;b;c;d\n0;1;2;3\n1;0;4;5\n2;4;0;6\n3;5;6;0",
                "sep=;\nRoad distances\n;a;b;c;d\na;0;1;2;3\nb;1;0;4;5\nc;2;4;0;6\nd;3;5;6;0",
                "Road distances\n,0,1,2,3\n0,0,1,2,3\n1,1,0,4,5\n2,2,4,0,6\n3,3,5,6,0",
                "0,1,2,3\n0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0",
                "4\n0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0",
                ",0,1,2,3\n0,0,1,2,3\n1,1,0,4,5\n2,2,4,0,6\n3,3,5,6,0",
                "\"\",\"Ulm\",\"St. Gallen\",\"Chur\",\"Bern\"\n\"Ulm\",0,1,2,3\n\"St. Gallen\",1,0,4,5\n\"Chur\",2,4,0,6\n\"Bern\",3,5,6,0",
                "Ulm\t0\t1\t2\t3\nAu\t1\t0\t4\t5\nChur\t2\t4\t0\t6\nBern\t3\t5\t6\t0"
            })
    void aSquareTableWithZerosOnItsDiagonalHoldsDistances(String table) {
        TspInstance instance = parse(table);

        assertThat(instance.size()).isEqualTo(4);
        assertThat(instance.cost(instance.length(new int[] {0, 1, 2, 3}))).isEqualTo(1 + 4 + 6 + 3);
        assertThat(instance.cost(instance.length(new int[] {0, 1, 3, 2}))).isEqualTo(1 + 5 + 6 + 2);
        assertThat(instance.cost(instance.length(new int[] {0, 2, 1, 3}))).isEqualTo(2 + 4 + 5 + 3);
    }

    @Test
    void anAsymmetricTableIsNotTakenForCoordinates() {
        assertThatThrownBy(() -> parse("0 1 9 9 9\n9 0 1 9 9\n9 9 0 1 9\n9 9 9 0 1\n1 9 9 9 0"))
                .hasMessageContaining("the matrix is asymmetric");
    }

    /** A degree of longitude at 60° north is half as long as one of latitude, which is 111.3 km. */
    @ParameterizedTest
    @ValueSource(strings = {"lat,lon\n60,179.5\n60,-179.5\n61,-179.5", "Longitude;Latitude\n10;60\n11;60\n11;61"})
    void latitudeAndLongitudeLieOnTheGlobe(String list) {
        assertThat(parse(list).metric().distance(0, 1)).isBetween(55_600, 55_700);
        assertThat(parse(list).metric().distance(1, 2)).isBetween(111_300, 111_350);
    }

    @Test
    void aLatitudeBeyondThePoleIsRefused() {
        assertThatThrownBy(() -> parse("lat,lon\n60,10\n100,11\n61,11"))
                .hasMessageStartingWith("f:3: this is no latitude");
    }

    private static String matrix(String format, String weights) {
        return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format + "\nEDGE_WEIGHT_SECTION\n"
                + weights;
    }

    private static double identityCost(String text) {
        TspInstance instance = parse(text);
        return instance.cost(instance.length(IntStream.range(0, instance.size()).toArray()));
    }

    private static TspInstance parse(String text) {
        return (TspInstance) read(text).instance();
    }

    private static InstanceFile read(String text) {
        return InstanceFile.parse(TextFile.decode("f", text.getBytes(StandardCharsets.UTF_8)), "f");
    }
}
