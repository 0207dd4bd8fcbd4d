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
 * The processes of one run. A child whose parent has exited is nobody's descendant any more, so each run also carries a
 * mark in its environment, by which Linux can still find such a child.
 */
final class ProcessTree {
    static final String MARK = "ANTRACE_RUN";

    // Time to clean up, as a wrapper around a container needs.
    private static final int GRACE_MILLISECONDS = 500;
    // A process may start another between being found and being killed.
    private static final int SWEEPS = 10;

    private final ChildProcess root;
    private final String mark;

    /** The start time of each process that has belonged to the run. */
    private final Map<Long, Long> members = new HashMap<>();

    ProcessTree(ChildProcess root, String mark) {
        this.root = root;
        this.mark = mark;
    }

    /** The run's processes as they are now, each parent before its children. Empty on other systems than Linux. */
    List<ProcFiles.Stat> list() {
        Map<Long, ProcFiles.Stat> found = new LinkedHashMap<>();
        for (ProcessTable.Entry entry : ProcessTable.list()) {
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

    /** Adds the processes that write to the run's pipes, which finds those that have also dropped the mark. */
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

    /** Kills the processes whose mark starts so. */
    static void killMarked(String start) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            List<ProcessHandle> marked = marked(start);
            if (marked.isEmpty()) {
                return;
            }
            marked.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Asks the processes whose mark starts so to end, and kills those that do not. */
    static void stopMarked(String start) {
        List<ProcessHandle> marked = marked(start);
        marked.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(marked.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> true)
                .completeOnTimeout(false, GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
        killMarked(start);
    }

    /** Java finds descendants on every system, and {@link #list} adds the others on Linux. */
    private List<ProcessHandle> handles() {
        Stream<ProcessHandle> descendants =
                ProcessHandle.of(root.pid()).filter(unused -> !root.ending().isDone()).stream()
                        .flatMap(first -> Stream.concat(Stream.of(first), first.descendants()));
        return Stream.concat(descendants, list().stream().flatMap(member -> ProcessHandle.of(member.pid()).stream()))
                .distinct()
                .toList();
    }

    private static List<ProcessHandle> marked(String start) {
        return ProcFiles.pids()
                .filter(pid -> pid != ProcessHandle.current().pid()
                        && ProcFiles.variable(pid, MARK)
                                .filter(mark -> mark.startsWith(start))
                                .isPresent())
                .mapToObj(ProcessHandle::of)
                .flatMap(Optional::stream)
                .toList();
    }
}
