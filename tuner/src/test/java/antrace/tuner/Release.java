package antrace.tuner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** What releases have written or compiled. These files must never be made anew. Each folder's README.md says how they were made. */
public final class Release {
    public static final Path FOLDER = Path.of("src/test/resources/release-1").toAbsolutePath();

    private Release() {}

    /** Unpacks the scenarios, and for one of them the folders killed/NAME and unbroken/NAME. */
    public static void unpack(String name, Path into) throws IOException {
        unpack(FOLDER.resolve("killed-stores.zip"), "[^/]*|\\w+/" + name + "/.*", into);
    }

    /** Unpacks the scenarios of format 5 with their files, and these of its output folders. */
    public static void unpackFormatFive(String folders, Path into) throws IOException {
        unpack(FOLDER.resolveSibling("release-5/stores.zip"), "[^/]*|data/.*|(?:" + folders + ")/.*", into);
        assertThat(into.resolve("walk.sh").toFile().setExecutable(true)).isTrue();
    }

    private static void unpack(Path archive, String entries, Path into) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().matches(entries)) {
                    Path file = into.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
    }
}
