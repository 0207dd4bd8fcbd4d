package antrace.tuner.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.sqlite.SQLiteConfig;

/**
 * Chooses SQLite's journal. With the write-ahead log, a commit is one append, which survives a kill and waits neither
 * for the disk nor for readers. But the log's index is shared memory, so SQLite does not support it on a network file
 * system.
 */
final class JournalModes {
    // There are too many network file systems to list, so this pattern lists the local ones. Any other file system gets
    // the rollback journal.
    private static final Pattern LOCAL = Pattern.compile(
            "(?i)ext[234]|xfs|btrfs|zfs|f2fs|bcachefs|jfs|ufs|ffs|tmpfs|ramfs|rootfs|overlay(fs)?|apfs|hfs|ntfs3?|refs|vfat|exfat|fat32");

    private JournalModes() {}

    static SQLiteConfig.JournalMode of(Path file) {
        String forced = System.getProperty("antrace.filesystem");
        try {
            return of(
                    forced != null
                            ? forced
                            : Files.getFileStore(
                                            file.toAbsolutePath().resolve("..").normalize())
                                    .type());
        } catch (IOException e) {
            return of("unknown");
        }
    }

    private static SQLiteConfig.JournalMode of(String fileSystem) {
        return LOCAL.matcher(fileSystem).matches() ? SQLiteConfig.JournalMode.WAL : SQLiteConfig.JournalMode.TRUNCATE;
    }
}
