package antrace.tuner.scenario.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.space.Configuration;
import antrace.tuner.Workshop;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.targets.builtin.TsplibFolders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTableTest extends Workshop {
    private Scenario read(String table) throws IOException {
        write("start.csv", table);
        Path scenario = write("scenario.yaml", """
                target: {command: [echo, "{parameters}"]}
                parameters:
                  mode: [fast, deep search]
                  rate: {type: real, range: [0, 2], when: mode == "fast"}
                  ants: {type: integer, range: [1, 5000]}
                initial: start.csv
                budget: {runs: 100}
                """);
        return ScenarioReader.read(
                ScenarioFile.of(ScenarioFile.content(scenario), Map.of(), UnaryOperator.identity()),
                TsplibFolders.of(Map.of()),
                Precedent.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mode rate ants\nfast 0.25 7\n'deep search' NA 9",
                "mode\t\trate\tants\nfast\t\t0.25\t7 # good\n\"deep search\"\tNA\t9",
                "\tmode\trate\tants\n\tfast 0.25 7\n2\tdeep search\t\t9",
                "mode;rate;ants\r\nfast;0,25;7\r\ndeep search;;9\r\n;;\r\n",
                "\ufeffsep=;\nmode;rate;ants\nfast;2,5E-01;7\ndeep search;;9",
                "mode,rate,ants\nfast,\"0,25\",7\ndeep search,,9",
                "Start: mode, rate and ants,,\n,,\nMODE,Rate,ANTS\nfast,0.25,7\ndeep search,,9",
                "mode;rate;ants;Remarks\nfast;0,25;7;\"good; but,\nslow\"\ndeep search;;9;",
                "ants\tmode\trate\tnote\n7\tfast\t0,25\tfrom the paper\n9\tdeep search\t\t",
                "rate\tmode\tants\n0.25\tfast\t7\n\tdeep search\t9"
            })
    void aTableReadsAsSpreadsheetsSaveIt(String table) throws IOException {
        Scenario scenario = read(table);
        assertThat(scenario.problem().initial().stream().map(Configuration::values))
                .containsExactly(
                        Map.of("mode", "fast", "rate", 0.25, "ants", 7), Map.of("mode", "deep search", "ants", 9));
        assertThat(scenario.testbed().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mode;rate;antz/fast;1;7   | start.csv:1 | ants",
                "mode;rate;ants/fast;1;1.000 | start.csv:2 | thousands",
                "mode;rate;ants/fast;1;1,000 | start.csv:2 | thousands",
                "mode,rate,ants/fast,0,25,7 | start.csv:2 | 4 values for 3 columns",
                "mode,MODE,ants/fast,fast,7 | start.csv:1 | repeated"
            })
    void whatIsUnclearIsRefused(String table, String place, String cause) {
        assertThatThrownBy(() -> read(table.replace('/', '\n'))).hasMessageContainingAll(place, cause);
    }

    @Test
    void missingValuesGiveOneWarningAndAnUnknownColumnAnother() throws IOException {
        assertThat(read("mode,rate,ants,Wer\nfast,1,1,ich\nfast,,2,\nfast,0.5,,\nfast,,,du")
                        .testbed()
                        .warnings())
                .satisfiesExactly(
                        column -> assertThat(column).contains("\"Wer\" names no parameter"),
                        missing -> assertThat(missing).contains("start.csv:3", "rate", "3 more values"));
    }
}
