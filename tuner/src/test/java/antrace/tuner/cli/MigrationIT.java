package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.Needs;
import antrace.tuner.RandomCases;
import antrace.tuner.Release;
import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.run.Run;
import antrace.tuner.store.StoreReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Real processes on a store of the release. */
class MigrationIT extends Workshop {
    @Test
    void aMigrationSurvivesAKillAtAnyMoment() throws Exception {
        Rng rng = new Rng(1);
        Set<String> formatsAfterAKill = new TreeSet<>();
        for (int attempt = 0; attempt < RandomCases.of(6); attempt++) {
            Path root = folder.resolve("attempt-" + attempt);
            Release.unpack("colony-classic", root);
            Path killed = root.resolve("killed/colony-classic");
            List<Run> before = StoreReader.read(killed.resolve("tuning.db")).runs();
            try (Launched tuner = Launched.start(
                    root, Map.of(), Launched.TUNER, "race", "colony.yaml", "--strategy", "classic", "--out", killed)) {
                // The first kills fall on the making of the copy, and the others on the migration or on what follows
                // it.
                while (tuner.process().isAlive()
                        && !Files.exists(killed.resolve("tuning.format-1.db"))
                        && (attempt >= 2 || !Files.exists(killed.resolve("tuning.format-1.db.partial")))) {
                    Thread.onSpinWait();
                }
                Thread.sleep(attempt < 3 ? 0 : rng.nextInt(400));
                tuner.process().destroyForcibly().waitFor();
            }

            assertThat(StoreReader.read(killed.resolve("tuning.db")).runs()).containsAll(before);
            formatsAfterAKill.addAll(Sql.run(killed.resolve("tuning.db"), "PRAGMA user_version"));
            Tuner.call("race", root.resolve("colony.yaml"), "--strategy", "classic", "--out", killed)
                    .output();
            assertThat(StoreReader.read(killed.resolve("tuning.db")).runs())
                    .containsAll(before)
                    .hasSizeGreaterThan(100);
            assertThat(StoreReader.read(killed.resolve("tuning.format-1.db")).runs())
                    .isEqualTo(before);
        }
        assertThat(formatsAfterAKill).as("some kill came before the commit").contains("1");
    }

    @Test
    void aUserWhoMayOnlyReadGetsTheStatusAndTheReport() throws Exception {
        Needs.root();
        Path setpriv = Needs.program("setpriv");
        Release.unpack("colony-guided", folder);
        Files.createDirectories(out());
        // The checkout may lie where that user cannot go.
        Launched.start(
                        folder,
                        Map.of(),
                        "cp",
                        "-r",
                        Path.of("target/tuner.jar").toAbsolutePath(),
                        Path.of("target/lib").toAbsolutePath(),
                        ".")
                .ended(0);
        Launched.start(folder, Map.of(), "sh", "-c", "chmod -R a+rX . && chmod a+w out")
                .ended(0);
        String tuner = setpriv + " --reuid 65534 --regid 65534 --clear-groups \"$JAVA_HOME/bin/java\" -jar tuner.jar ";

        assertThat(Launched.start(folder, Map.of(), "sh", "-c", tuner + "status killed/colony-guided")
                        .ended(0))
                .contains("Best so far");
        assertThat(Launched.start(folder, Map.of(), "sh", "-c", tuner + "report killed/colony-guided")
                        .ended(2))
                .contains("read-only", "--out");
        Launched.start(folder, Map.of(), "sh", "-c", tuner + "report killed/colony-guided --out out")
                .ended(0);
        assertThat(runs()).hasSizeGreaterThanOrEqualTo(40);
    }
}
