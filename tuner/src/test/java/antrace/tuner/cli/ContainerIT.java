package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Workshop;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The launcher on machines that are set up unlike a developer's. */
@Timeout(120)
class ContainerIT extends Workshop {
    @Test
    void asTheFirstProcessItClearsOrphansAwayAndPassesAStopOn() throws Exception {
        Needs.root();
        script(
                "solver",
                LOG + "(sleep 0.01 &); grep -ls '^State:.Z' /proc/[0-9]*/status | wc -l >> zombies\n"
                        + "[ $(wc -l < calls) != 60 ] || { kill -TERM 1; sleep 30; }\n" + BOWL);

        try (Launched race = Launched.start(
                folder,
                Map.of(),
                Needs.program("unshare"),
                "-pf",
                "--kill-child",
                "--mount-proc",
                Launched.TUNER,
                "race",
                scenario("", X),
                "--workers",
                1,
                "--out",
                out())) {
            assertThat(race.ended(143)).contains("resume");
        }

        assertThat(Files.readAllLines(folder.resolve("zombies")))
                .hasSize(60)
                .allMatch(count -> Integer.parseInt(count.strip()) < 10);
    }

    @Test
    void aUserWithoutAHomeGetsNoStrayFolder() throws Exception {
        script("solver", LOG + BOWL);

        try (Launched race = Launched.start(
                folder,
                Map.of("JAVA_OPTS", "-Duser.home=?", "XDG_CACHE_HOME", ""),
                Launched.TUNER,
                "race",
                scenario("", X),
                "--out",
                out())) {
            race.ended(0);
        }

        assertThat(folder.resolve("?")).doesNotExist();
    }

    @Test
    void anInstanceWhoseNameTheLocaleCannotSpellIsRefused() throws Exception {
        Needs.linux();
        script("solver", LOG + BOWL);
        write("data/plain.cnf", "1");

        try (Launched check = Launched.start(
                folder,
                Map.of("LC_ALL", "C.UTF-8"),
                "sh",
                "-c",
                "echo 2 > data/$(printf 'k\\366ln').cnf; exec \"$@\"",
                "sh",
                Launched.TUNER,
                "check",
                scenario("", X),
                "--set",
                "instances.train=data")) {
            assertThat(check.ended(2)).contains("not in this locale's encoding");
        }
    }

    @Test
    void onAKernelWithoutSmapsRollupMemoryIsStillAddedUp() throws Exception {
        Needs.linux();
        Needs.program("python3");
        write("old.c", """
            #define _GNU_SOURCE
            #include <dlfcn.h>
            #include <string.h>
            int open64(const char *name, int flags, int mode) {
                int (*real)(const char *, int, int) = dlsym(RTLD_NEXT, "open64");
                return real(strstr(name, "rollup") ? "/proc/none" : name, flags, mode);
            }
            """);
        try (Launched compiler = Launched.start(
                folder, Map.of(), Needs.program("cc"), "-shared", "-fPIC", "old.c", "-o", "old.so", "-ldl")) {
            compiler.ended(0);
        }
        script(
                "solver",
                "for i in 1 2 3; do python3 -c 'import time; held = bytes(range(256)) * 200000; time.sleep(20)' & done; wait; echo 1");

        try (Launched check = Launched.start(
                folder,
                Map.of("LD_PRELOAD", folder.resolve("old.so").toString()),
                Launched.TUNER,
                "check",
                scenario("memory: 100M", X))) {
            check.process().waitFor();
            assertThat(check.log()).content().contains("memory");
        }
    }

    @Test
    void onANetworkFileSystemATuningWaitsForAReader() throws Exception {
        script(
                "solver",
                LOG
                        + "[ $(wc -l < calls) != 20 ] || { echo waiting > gate; until [ -e locked ]; do sleep 0.05; done; }\n"
                        + BOWL);

        try (Launched race = Launched.start(
                folder,
                Map.of("JAVA_OPTS", "-Dantrace.filesystem=nfs"),
                Launched.TUNER,
                "race",
                scenario("", X),
                "--workers",
                1,
                "--out",
                out())) {
            while (!Files.exists(folder.resolve("gate"))) {
                assertThat(race.process().isAlive()).isTrue();
                Thread.sleep(20);
            }
            try (Connection reader = DriverManager.getConnection("jdbc:sqlite:" + out().resolve("tuning.db"));
                    Statement statement = reader.createStatement()) {
                reader.setAutoCommit(false);
                statement.executeQuery("SELECT count(*) FROM runs").close();
                write("locked", "");
                // Longer than a writer waits for another writer.
                assertThat(race.process().waitFor(12, TimeUnit.SECONDS)).isFalse();
            }
            assertThat(race.ended(0)).contains("Winner");
        }
    }
}
