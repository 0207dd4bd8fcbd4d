package antrace.tuner.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.tuner.instances.InstanceLocation;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Traits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureTableTest {
    private static final String CLEAN =
            "instance,family,size,density\ndata/a/1.cnf,easy,10,0.5\ndata/b/1.cnf,hard,2e3,\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\ufeffinstance,family,size,density\r\ndata/a/1.cnf,easy,10,0.5\r\n,,,\r\ndata/b/1.cnf,hard,2000,NA\r\n",
                "sep=;\ninstance;family;size;density\ndata\\a\\1.cnf;easy;10;0,5\ndata\\b\\1.cnf;hard;2,00E+03;#N/A\n",
                "Features, as of May\n\ninstance\tfamily\tsize\tdensity\na/1.cnf\teasy\t10\t0.5\nb/1.cnf\thard\t2000\t\n",
                "\"\",\"Instance\",\"Family\",\"size\",\"density\"\n\"1\",\"./data/a/1.cnf\",\"easy\",10,0.5\n\"2\",\"./data/b/1.cnf\",\"hard\",2000,NA\n",
                ",family,size,density,,\n/elsewhere/data/a/1.cnf,easy,10,.5,,\n/elsewhere/data/b/1.cnf,hard,2000,?,,\n/elsewhere/data/c/1.cnf,hard,1,1,,\n",
                "INSTANCE_NAME family size density\ndata/a/1 easy 10 0.5\ndata/b/1 hard 2000 nan\n"
            })
    void tablesAsPeopleSaveThemReadAlike(String table) throws IOException {
        assertThat(read(table))
                .containsExactly(
                        new Traits("easy", List.of("size", "density"), new double[] {10, 0.5}, 0),
                        new Traits("hard", List.of("size", "density"), new double[] {2000, Double.NaN}, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "data/b/1.cnf | data/b/1.cfn | f.csv:3: \"data/b/1.cfn\" is none of the instances, and no row has the instance data/b/1.cnf",
                "data/b/1.cnf | ./data/a/1.cnf | f.csv:3: \"./data/a/1.cnf\" already has a row, on line 2",
                "2e3 | large | f.csv:3: the column \"size\" has \"large\", which is not a number",
                "0.5 | 0,5 | f.csv:2: this line has 5 cells",
                ",10 | '' | f.csv:2: this line has 3 cells",
                "data/a/1.cnf | '' | f.csv:2: this row names no instance",
                "density | size | f.csv:1: two columns are named \"size\"",
                "instance,family,size,density | data/c/1.cnf,1,2,3 | f.csv:1: the first line must name the columns"
            })
    void aSlipIsRefusedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRowMustFitOneInstance() {
        assertThatThrownBy(() -> read("instance,size\n1.cnf,4\n"))
                .hasMessageContaining("f.csv:2: \"1.cnf\" fits both data/a/1.cnf and data/b/1.cnf");
        assertThatThrownBy(() -> read("instance,size\nx/data/a/1.cnf,4\ny/data/a/1.cnf,5\n"))
                .hasMessageContaining("f.csv:3: this row and line 2 both fit");
        assertThatThrownBy(() -> read("instance,size\na/1.cnf,4\n"))
                .hasMessageContaining("f.csv: no row has the instance data/b/1.cnf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size 10\ndensity: 0.5\nfamily=easy\nall done",
                "c reading\nsize,density,family\n10,0.5,easy",
                "starting\n{\n\"size\": 10, \"density\": 0.5, \"family\": \"easy\"\n}"
            })
    void aCommandMayPrintPairsARowOrJson(String output) {
        assertThat(PrintedFeatures.read(output.lines().toList(), 2))
                .isEqualTo(new Traits("easy", List.of("size", "density"), new double[] {10, 0.5}, 2));
    }

    @Test
    void foldersAreNamedByWhatTellsThemApart() {
        Function<String, List<String>> families = paths -> FolderFamilies.of(Stream.of(paths.split(" "))
                .map(path -> Optional.of(folder.resolve(path)))
                .toList());

        assertThat(families.apply("d/a/train/1 d/a/train/2 d/b/train/1 d/b/train/2"))
                .containsExactly("a", "a", "b", "b");
        assertThat(families.apply("d/1 d/2 d/b/1 d/b/2")).containsExactly("d", "d", "d/b", "d/b");
        assertThat(families.apply("d/1/model d/2/model d/3/model")).containsOnly("");
        FolderFamilies known = new FolderFamilies(List.of("a", "b"), folder.resolve("a/project"));
        assertThat(Stream.of("test/b/1", "b/test/1", "a/b/1", "test/1")
                        .map(path -> known.of(folder.resolve("a/project").resolve(path))))
                .containsExactly("b", "b", "b", "");
    }

    private List<Traits> read(String table) throws IOException {
        return FeatureTable.read(Files.writeString(folder.resolve("f.csv"), table))
                .of(Lists.map(
                        List.of("data/a/1.cnf", "data/b/1.cnf"),
                        name -> new ListedInstance<>(
                                InstanceLocation.file(name, folder.resolve(name), List.of()),
                                name,
                                name,
                                OptionalDouble.empty(),
                                name)));
    }
}
