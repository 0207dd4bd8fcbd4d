package antrace.tuner.execution.process;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A cache of the machine's processes that started after the tuner. All runs share the cache, so each process is read
 * from /proc about once.
 */
final class ProcessTable {
    // No pid is reused within this time, so a listing that is this recent can be trusted.
    private static final long FRESH_NANOSECONDS = TimeUnit.SECONDS.toNanos(1);
    private static final long TUNER_STARTED = ProcFiles.stat(
                    ProcessHandle.current().pid())
            .map(ProcFiles.Stat::started)
            .orElse(0L);

    private static Map<Long, Entry> known = Map.of();
    private static long listedAt;
    private static volatile List<Entry> last = List.of();
    private static volatile long recentUntil = System.nanoTime();

    private ProcessTable() {}

    /**
     * A process as it was first seen.
     *
     * @param mark its value of {@link ProcessTree#MARK}, or empty
     * @param looks how many times its environment has been searched for the mark
     */
    record Entry(long pid, long parent, long started, String mark, int looks) {
        /**
         * Whether the entry need not be read again. While a process is in exec its environment reads as empty, so a
         * missing mark is looked for three times.
         */
        boolean isSettled() {
            return !mark.isEmpty() || looks > 2 || started < TUNER_STARTED;
        }
    }

    /** Like {@link #list}, but so many workers can ask that the listing may be a moment old. It takes at most a tenth of a core. */
    static List<Entry> recent() {
        return System.nanoTime() < recentUntil ? last : listUnlessRecent();
    }

    private static synchronized List<Entry> listUnlessRecent() {
        return System.nanoTime() < recentUntil ? last : list();
    }

    /** The processes that started after the tuner, oldest first. */
    static synchronized List<Entry> list() {
        long start = System.nanoTime();
        Map<Long, Entry> earlier = System.nanoTime() - listedAt < FRESH_NANOSECONDS ? known : Map.of();
        Map<Long, Entry> now = new HashMap<>();
        ProcFiles.pids().forEach(pid -> {
            Entry old = earlier.get(pid);
            (old != null && old.isSettled() ? Optional.of(old) : read(pid, old == null ? 1 : old.looks + 1))
                    .ifPresent(entry -> now.put(pid, entry));
        });
        known = now;
        listedAt = System.nanoTime();
        last = now.values().stream()
                .filter(entry -> entry.started >= TUNER_STARTED)
                .sorted(Comparator.comparingLong(Entry::started).thenComparingLong(Entry::pid))
                .toList();
        recentUntil = listedAt + Math.min(FRESH_NANOSECONDS / 4, 10 * (listedAt - start));
        return last;
    }

    private static Optional<Entry> read(long pid, int looks) {
        return ProcFiles.stat(pid).map(stat -> {
            Optional<String> mark =
                    stat.started() < TUNER_STARTED ? Optional.empty() : ProcFiles.variable(pid, ProcessTree.MARK);
            return new Entry(pid, stat.parent(), stat.started(), mark.orElse(""), looks);
        });
    }
}
