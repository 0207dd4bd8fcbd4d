package antrace.tuner.store;

import antrace.tuner.output.TemporaryFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A store that is opened only to be read. Where SQLite would have to write in order to read it, a temporary copy is
 * opened instead, so that the store stays as it is and its folder may be read-only.
 */
final class StoreSnapshot implements AutoCloseable {
    private static final List<String> SUFFIXES = List.of("", "-wal", "-journal");

    // The byte of SQLite's header that is 2 while a database uses a write-ahead log.
    private static final int WRITE_VERSION_OFFSET = 18;

    private final Path file;
    private @Nullable TemporaryFolder copies;
    private Database database;

    private StoreSnapshot(Path file, @Nullable TemporaryFolder copies, Database database) {
        this.file = file;
        this.copies = copies;
        this.database = database;
    }

    static StoreSnapshot of(Path file) {
        OutputFolder folder = new OutputFolder(file.toAbsolutePath().resolveSibling(""));
        // A store that a tuner is writing is opened in place. Its files cannot be copied consistently one by one, and
        // closing one of the files would drop the locks that SQLite holds on that file in this process.
        if (!FolderLock.isHeld(folder) && needsRecovery(file)) {
            TemporaryFolder copies = TemporaryFolder.create();
            try {
                Path copy = copies.path().resolve("killed.db");
                if (copyUnchanged(file, copy) && !FolderLock.isHeld(folder)) {
                    return new StoreSnapshot(file, copies, Database.ofCopy(copy, file));
                }
            } catch (RuntimeException e) {
                copies.close();
                throw e;
            }
            copies.close();
        }
        return new StoreSnapshot(file, null, Database.forReading(file));
    }

    Database database() {
        return database;
    }

    /** Whether a tuner is writing the store with the rollback journal, and so waits for as long as this is open. */
    boolean blocksWriter() {
        return copies == null && Files.exists(Path.of(file + "-journal"));
    }

    /** Makes {@link #database} a temporary copy, if it is not one yet, and returns it. */
    Database writableCopy() {
        if (copies == null) {
            copies = TemporaryFolder.create();
            Path copy = copies.path().resolve("old.db");
            database.copyTo(copy);
            database.close();
            database = Database.ofCopy(copy, file);
        }
        return database;
    }

    @Override
    public void close() {
        try {
            database.close();
        } finally {
            if (copies != null) {
                copies.close();
            }
        }
    }

    /**
     * Whether a tuner has left the store without closing it, so that SQLite must apply its write-ahead log or roll back
     * its journal.
     */
    private static boolean needsRecovery(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = in.readNBytes(WRITE_VERSION_OFFSET + 1);
            return (header.length > WRITE_VERSION_OFFSET && header[WRITE_VERSION_OFFSET] == 2)
                    || new File(file + "-journal").length() > 0;
        } catch (IOException e) {
            // Opening the store reports what is wrong.
            return false;
        }
    }

    /** Returns false if the files could not be copied, or have changed meanwhile. */
    private static boolean copyUnchanged(Path file, Path copy) {
        List<Long> before = sizesAndTimes(file);
        try {
            for (String suffix : SUFFIXES) {
                if (Files.exists(Path.of(file + suffix))) {
                    // Copy from a stream, since copying by path would make the copy of a read-only file read-only too.
                    try (InputStream in = Files.newInputStream(Path.of(file + suffix))) {
                        Files.copy(in, Path.of(copy + suffix));
                    }
                }
            }
        } catch (IOException e) {
            return false;
        }
        return before.equals(sizesAndTimes(file));
    }

    private static List<Long> sizesAndTimes(Path file) {
        return SUFFIXES.stream()
                .map(suffix -> new File(file + suffix))
                .flatMap(part -> Stream.of(part.length(), part.lastModified()))
                .toList();
    }
}
