package antrace.tuner.execution.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Adds up the CPU time and the memory of a run's processes. The usage that the kernel reports at the program's exit is
 * exact, but covers only children that were waited for. Samples during the run add the other processes, and show when a
 * limit is exceeded.
 */
final class UsageMeter {
    private static final Pattern IN_VFORK = Pattern.compile("vfork|kernel_clone|do_fork");

    /** The newest sample of each process that was ever seen. */
    private final Map<Long, ProcFiles.Stat> seen = new HashMap<>();

    private final long root;
    private double cpuSeconds;
    private long peakBytes;

    UsageMeter(long root) {
        this.root = root;
    }

    double cpuSeconds() {
        return cpuSeconds;
    }

    /** 0 if the run ended before any sample. */
    long peakBytes() {
        return peakBytes;
    }

    void sample(List<ProcFiles.Stat> processes) {
        processes.forEach(process -> seen.put(process.pid(), process));
        double running =
                processes.stream().mapToDouble(UsageMeter::withChildren).sum();
        Set<Long> pids = processes.stream().map(ProcFiles.Stat::pid).collect(Collectors.toSet());
        double ended = seen.values().stream()
                .filter(process -> !pids.contains(process.pid()) && !hasParentInRun(process))
                .mapToDouble(UsageMeter::withChildren)
                .sum();
        raiseCpu(running + ended);
        sampleMemory(pids);
    }

    /** Includes the usage that the kernel reported at the program's exit. */
    void finish(ChildProcess.Ending ending) {
        double orphans = seen.values().stream()
                .filter(process -> process.pid() != root && !hasParentInRun(process))
                .mapToDouble(UsageMeter::withChildren)
                .sum();
        raiseCpu(ending.cpuSeconds() + orphans);
        // The kernel's figure starts at the tuner's own peak memory, which the program inherits, so only a higher
        // figure is known to be the program's.
        if (ending.peakBytes() > peakBytes
                && ending.peakBytes()
                        > 1.05
                                * (double) ProcFiles.memory(
                                                ProcFiles.text(
                                                        ProcessHandle.current().pid(), "status"),
                                                "VmHWM")
                                        .orElse(0)) {
            peakBytes = ending.peakBytes();
        }
    }

    /**
     * A parent that ignores SIGCHLD is never credited with its children's time, so the result is at least the sum of
     * all processes' own times.
     */
    private void raiseCpu(double accounted) {
        double own =
                seen.values().stream().mapToDouble(ProcFiles.Stat::ownSeconds).sum();
        cpuSeconds = Math.max(cpuSeconds, Math.max(accounted, own));
    }

    private void sampleMemory(Set<Long> pids) {
        long resident = 0;
        for (long pid : pids) {
            String status = ProcFiles.text(pid, "status");
            resident += ProcFiles.memory(status, "VmRSS").orElse(0);
            peakBytes = Math.max(peakBytes, ProcFiles.memory(status, "VmHWM").orElse(0));
        }
        if (resident > peakBytes) {
            // Forked processes share pages. The proportional size counts each page once, but is slower to read.
            peakBytes = Math.max(
                    peakBytes, pids.stream().mapToLong(UsageMeter::proportional).sum());
        }
    }

    private static long proportional(long pid) {
        // Between vfork and exec, a child shows all its parent's memory as its own, while the parent waits in the
        // kernel.
        boolean borrowsMemory = ProcFiles.stat(pid)
                .filter(stat ->
                        IN_VFORK.matcher(ProcFiles.text(stat.parent(), "wchan")).find())
                .isPresent();
        if (borrowsMemory) {
            return 0;
        }
        // Before Linux 4.14, there is only a line for each mapping.
        return ProcFiles.memory(ProcFiles.text(pid, "smaps_rollup"), "Pss")
                .orElseGet(() -> ProcFiles.text(pid, "smaps")
                        .lines()
                        .flatMapToLong(line -> ProcFiles.memory("\n" + line + "\n", "Pss").stream())
                        .sum());
    }

    private boolean hasParentInRun(ProcFiles.Stat process) {
        return seen.containsKey(process.parent());
    }

    private static double withChildren(ProcFiles.Stat process) {
        return process.ownSeconds() + process.childSeconds();
    }
}
