package antrace.tuner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** What release d9e77ba has written or compiled. These files must never be made anew. release-1/README.md says how they were made. */
public final class Release {
    public static final Path FOLDER = Path.of("src/test/resources/release-1").toAbsolutePath();

    private Release() {}

    /** Unpacks the scenarios, and for one of them the folders killed/NAME and unbroken/NAME. */
    public static void unpack(String name, Path into) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(FOLDER.resolve("killed-stores.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().matches("[^/]*|\\w+/" + name + "/.*")) {
                    Path file = into.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
    }
}
