package antrace.tuner.execution.process;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The machine's processes that are younger than the tuner. All runs share it, so each process is read about once. */
final class ProcessTable {
    // No pid is used twice within this time.
    private static final long FRESH_NANOSECONDS = TimeUnit.SECONDS.toNanos(1);
    private static final long TUNER_STARTED = ProcFiles.stat(
                    ProcessHandle.current().pid())
            .map(ProcFiles.Stat::started)
            .orElse(0L);

    private static Map<Long, Entry> known = Map.of();
    private static long listedAt;

    private ProcessTable() {}

    /**
     * A process as it was first seen.
     *
     * @param mark its value of {@link ProcessTree#MARK}, or empty
     * @param looks how often its mark has been looked for
     */
    record Entry(long pid, long parent, long started, String mark, int looks) {
        /** While a process starts a program, its environment reads as empty. */
        boolean isSettled() {
            return !mark.isEmpty() || looks > 2 || started < TUNER_STARTED;
        }
    }

    /** Oldest first. */
    static synchronized List<Entry> list() {
        Map<Long, Entry> earlier = System.nanoTime() - listedAt < FRESH_NANOSECONDS ? known : Map.of();
        Map<Long, Entry> now = new HashMap<>();
        ProcFiles.pids().forEach(pid -> {
            Entry old = earlier.get(pid);
            (old != null && old.isSettled() ? Optional.of(old) : read(pid, old == null ? 1 : old.looks + 1))
                    .ifPresent(entry -> now.put(pid, entry));
        });
        known = now;
        listedAt = System.nanoTime();
        return now.values().stream()
                .filter(entry -> entry.started >= TUNER_STARTED)
                .sorted(Comparator.comparingLong(Entry::started).thenComparingLong(Entry::pid))
                .toList();
    }

    private static Optional<Entry> read(long pid, int looks) {
        return ProcFiles.stat(pid)
                .map(stat -> new Entry(
                        pid,
                        stat.parent(),
                        stat.started(),
                        stat.started() < TUNER_STARTED
                                ? ""
                                : ProcFiles.variable(pid, ProcessTree.MARK).orElse(""),
                        looks));
    }
}
