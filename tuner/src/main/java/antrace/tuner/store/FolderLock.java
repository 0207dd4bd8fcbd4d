package antrace.tuner.store;

import antrace.core.text.Words;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * A lock that lets only one tuning at a time use a folder. The operating system frees the lock however the process
 * ends, so a lock never goes stale.
 */
public final class FolderLock implements AutoCloseable {
    // Closing any channel to a file drops the whole process's lock on it, so a held file is never opened twice.
    private static final Set<Path> HELD = new HashSet<>();
    // The attempts last long enough to outwait another process that takes the lock only briefly, in isHeld.
    private static final int ATTEMPTS = 10;
    private static final int PAUSE_MILLISECONDS = 20;

    private final OutputFolder folder;
    private final Path file;
    private final FileChannel channel;

    private FolderLock(OutputFolder folder, Path file, FileChannel channel) {
        this.folder = folder;
        this.file = file;
        this.channel = channel;
    }

    /** Locks the folder, and creates it first if need be. */
    public static FolderLock acquire(OutputFolder folder) {
        return tryAcquire(folder)
                .orElseThrow(() -> new Failure(folder.path() + " is in use: another tuner is already running there."
                        + " Wait for it, stop it, or choose another --out."));
    }

    /** Empty if another tuner holds the lock. */
    public static synchronized Optional<FolderLock> tryAcquire(OutputFolder folder) {
        AtomicFiles.createFolder(folder.path());
        try {
            Path file = lockFile(folder);
            for (int attempt = 0; attempt < ATTEMPTS && !HELD.contains(file); attempt++) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() != null) {
                    HELD.add(file);
                    return Optional.of(new FolderLock(folder, file, channel));
                }
                channel.close();
                Thread.sleep(PAUSE_MILLISECONDS);
            }
        } catch (IOException e) {
            throw new Failure("cannot lock " + folder.path() + ": " + Words.reason(e) + ". Choose another --out.", e);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        return Optional.empty();
    }

    public OutputFolder folder() {
        return folder;
    }

    public static synchronized boolean isHeld(OutputFolder folder) {
        try {
            if (HELD.contains(lockFile(folder))) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(folder.lock(), StandardOpenOption.READ)) {
                return channel.tryLock(0, Long.MAX_VALUE, true) == null;
            }
        } catch (IOException e) {
            // No lock file, as in a copy of the folder.
            return false;
        }
    }

    @Override
    public void close() {
        synchronized (FolderLock.class) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                HELD.remove(file);
            }
        }
    }

    private static Path lockFile(OutputFolder folder) throws IOException {
        return new OutputFolder(folder.path().toRealPath()).lock();
    }
}
