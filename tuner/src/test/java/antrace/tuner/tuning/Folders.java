package antrace.tuner.tuning;

import antrace.tuner.RandomCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.PropagationMode;
import org.junit.jupiter.api.AfterEach;

/** New folders for each try of a property, since jqwik has no @TempDir. */
@org.junit.jupiter.api.Tag("slow")
@net.jqwik.api.Tag("slow")
@AddLifecycleHook(value = RandomCases.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
abstract class Folders {
    private final List<Path> made = new ArrayList<>();

    Path folder() throws IOException {
        made.add(Files.createTempDirectory("antrace"));
        return made.get(made.size() - 1);
    }

    @AfterEach
    @AfterTry
    void deleteFolders() throws IOException {
        for (Path folder : made) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        made.clear();
    }
}
