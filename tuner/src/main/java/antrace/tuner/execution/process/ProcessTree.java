package antrace.tuner.execution.process;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * The processes of one run. A child whose parent has exited is nobody's descendant any more, so each run also has a
 * <i>mark</i>: the value of the environment variable {@link #MARK}, by which such a child can still be found on Linux.
 */
final class ProcessTree {
    static final String MARK = "ANTRACE_RUN";

    // The time between SIGTERM and SIGKILL. A wrapper around a container, for example, needs it to clean up.
    private static final int GRACE_MILLISECONDS = 500;
    // A process may start another between being found and being killed.
    private static final int SWEEPS = 10;

    private final ChildProcess root;
    private final String mark;

    /** The start time of each process that has belonged to the run, by pid. */
    private final Map<Long, Long> members = new HashMap<>();

    ProcessTree(ChildProcess root, String mark) {
        this.root = root;
        this.mark = mark;
    }

    /** The run's processes as they are now, each parent before its children. Empty on other systems than Linux. */
    List<ProcFiles.Stat> list() {
        return among(ProcessTable.list());
    }

    /** Like {@link #list}, for sampling. Processes that have only just started may be missing. */
    List<ProcFiles.Stat> listRecent() {
        List<ProcFiles.Stat> recent = among(ProcessTable.recent());
        return recent.isEmpty() ? list() : recent;
    }

    private List<ProcFiles.Stat> among(List<ProcessTable.Entry> all) {
        Map<Long, ProcFiles.Stat> found = new LinkedHashMap<>();
        for (ProcessTable.Entry entry : all) {
            boolean isMember = (entry.pid() == root.pid() && !root.ending().isDone())
                    || entry.mark().equals(mark)
                    || found.containsKey(entry.parent())
                    || members.getOrDefault(entry.pid(), -1L) == entry.started();
            if (isMember) {
                ProcFiles.stat(entry.pid())
                        .filter(now -> now.started() == entry.started())
                        .ifPresent(now -> {
                            found.put(now.pid(), now);
                            members.put(now.pid(), now.started());
                        });
            }
        }
        return List.copyOf(found.values());
    }

    /**
     * Adds the processes that write to the run's pipes, which finds even orphans that have removed the mark from their
     * environment.
     */
    void addWriters() {
        Set<String> pipes = root.pipes();
        for (ProcessTable.Entry entry : ProcessTable.list()) {
            if (Stream.of("fd/1", "fd/2")
                    .flatMap(stream -> ProcFiles.link(entry.pid(), stream).stream())
                    .anyMatch(pipes::contains)) {
                members.put(entry.pid(), entry.started());
            }
        }
    }

    /** Asks all the run's processes to end, and kills those that do not. */
    void stop() {
        List<ProcessHandle> tree = handles();
        tree.forEach(ProcessHandle::destroy);
        boolean interrupted = Thread.interrupted();
        try {
            root.ending().get(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        } catch (ExecutionException | TimeoutException e) {
            // The program is killed below.
        }
        Stream.concat(tree.stream(), handles().stream()).forEach(ProcessHandle::destroyForcibly);
        killMarked(mark);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Kills the processes whose mark starts with the prefix. */
    static void killMarked(String prefix) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            List<ProcessHandle> marked = marked(prefix);
            if (marked.isEmpty()) {
                return;
            }
            marked.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Sends SIGTERM to the processes whose mark starts with the prefix, and kills those that do not end. */
    static void stopMarked(String prefix) {
        List<ProcessHandle> marked = marked(prefix);
        marked.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(marked.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> true)
                .completeOnTimeout(false, GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
        killMarked(prefix);
    }

    /**
     * All the run's processes. Java finds the descendants on every system, and {@link #list} adds the orphans on Linux.
     */
    private List<ProcessHandle> handles() {
        Stream<ProcessHandle> descendants =
                ProcessHandle.of(root.pid()).filter(unused -> !root.ending().isDone()).stream()
                        .flatMap(first -> Stream.concat(Stream.of(first), first.descendants()));
        return Stream.concat(descendants, list().stream().flatMap(member -> ProcessHandle.of(member.pid()).stream()))
                .distinct()
                .toList();
    }

    private static List<ProcessHandle> marked(String prefix) {
        return ProcFiles.pids()
                .filter(pid -> pid != ProcessHandle.current().pid()
                        && ProcFiles.variable(pid, MARK)
                                .filter(mark -> mark.startsWith(prefix))
                                .isPresent())
                .mapToObj(ProcessHandle::of)
                .flatMap(Optional::stream)
                .toList();
    }
}
