package antrace.tuner.output;

import antrace.core.text.Place;
import antrace.core.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes to a temporary file in the same folder and then renames it, so that a kill or a full disk never leaves a
 * half-written file.
 */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
                // A move would replace the link, or a device such as /dev/stdout.
                Files.write(file, bytes);
                return;
            }
            try {
                Files.write(draft, bytes);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static Failure cannotWrite(Path file, IOException e) {
        return new Failure(
                "cannot write " + file + ": " + Words.reason(e) + ". Check the disk's free space and the folder's"
                        + " permissions, then run the same command again.",
                e);
    }

    public static void createFolder(Path folder) {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder)) {
            throw Place.of(folder.toString()).error("this is a file. Name a folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Failure("cannot create the folder " + folder + ": " + Words.reason(e) + ".", e);
        }
    }
}
