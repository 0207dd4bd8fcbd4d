package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.TemporaryFolder;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs each common command once. The build runs this class to archive the classes that they load (the JVM's class data
 * sharing), which halves the time that the tuner takes to start.
 */
final class ClassArchiveTraining {
    private ClassArchiveTraining() {}

    public static void main(String[] arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());

        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            Path folder = scratch.path();
            Console console = new Console(nowhere, nowhere, Map.of("TSPLIB_DIR", folder.toString()), 0);
            AtomicFiles.write(folder.resolve("own.yaml"), """
                    target: {algorithm: mmas, limit: {tours: 25}}
                    instances: {train: {generate: uniform, cities: 9, count: 5}, test: {generate: uniform, cities: 9, count: 5}}
                    budget: {runs: 150}
                    """);
            AtomicFiles.write(folder.resolve("parameters.txt"), "a '' c (1, 2)\nb '' r (0, 1) | a == 1");
            AtomicFiles.write(folder.resolve("list.txt"), "one");
            // On a system without echo, this scenario fails, and the archive holds a few classes fewer.
            AtomicFiles.write(
                    folder.resolve("scenario.txt"),
                    "targetRunner = 'echo'; targetCmdline = '{targetRunnerArgs}'; trainInstancesFile = 'list.txt'; maxExperiments = 150");
            AtomicFiles.write(
                    folder.resolve("served.yaml"),
                    "{parameters: {x: {type: real, range: [0, 1]}, y: [a, b]}, budget: {runs: 30}}");
            System.setIn(new ByteArrayInputStream(
                    "{\"cost\": 1}\n{\"cost\": 2}\n".repeat(15).getBytes(StandardCharsets.UTF_8)));
            for (String command : List.of(
                    "--help",
                    "instances generate --cities 9 --out @",
                    "solve @/uniform-9-1-1.tsp --tours 25",
                    "solve tsplib:uniform-9-1-1 --tours 25 --set local_search=2-opt --set rho=0.2 --set ants=5 --json",
                    "solve @/uniform-9-1-1.tsp --algorithm acs --seconds 0.001 --json",
                    "check @/own.yaml",
                    "race @/own.yaml --out @/own",
                    "evolve @/own.yaml --out @/bred",
                    "race @/scenario.txt --out @/other",
                    "status @/own",
                    "serve @/served.yaml --events --out @/served")) {
                Main.run(
                        console,
                        Stream.of(command.split(" ", -1))
                                .map(word -> word.replace("@", folder.toString()))
                                .toArray(String[]::new));
            }
        }
    }
}
