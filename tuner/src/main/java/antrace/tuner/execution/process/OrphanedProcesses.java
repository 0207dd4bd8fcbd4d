package antrace.tuner.execution.process;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The processes of a run that outlive its program. A <i>filter</i>, such as tee, reads from a pipe, and so ends by
 * itself once it has passed everything on. Any other process is a <i>background job</i>, which may be the solver, or
 * may never end.
 */
record OrphanedProcesses(List<ProcFiles.Stat> filters, List<ProcFiles.Stat> jobs) {
    // A shell that sleeps this long is a watchdog, and not about to print a result.
    private static final double WATCHDOG_SECONDS = 60;

    static OrphanedProcesses of(List<ProcFiles.Stat> processes) {
        List<ProcFiles.Stat> filters = new ArrayList<>();
        List<ProcFiles.Stat> jobs = new ArrayList<>();
        for (ProcFiles.Stat process : processes) {
            // A process that is just ending has no standard input any more.
            if (!process.isZombie() && !ProcFiles.arguments(process.pid()).isEmpty()) {
                (readsPipe(process) || filters.stream().anyMatch(filter -> filter.pid() == process.parent())
                                ? filters
                                : jobs)
                        .add(process);
            }
        }
        return new OrphanedProcesses(filters, jobs);
    }

    /** Whether there are background jobs, and none of them is going to print a result. */
    boolean areJobsOnlySleeping() {
        return !jobs.isEmpty() && jobs.stream().allMatch(this::onlySleeps);
    }

    /**
     * The seconds of the longest {@code sleep}, other than a watchdog's, that a filter or a job is waiting for. The
     * process may print afterwards.
     */
    double longestSleep() {
        return Stream.concat(filters.stream(), jobs.stream())
                .mapToDouble(process -> sleepSeconds(process).orElse(0))
                .filter(seconds -> seconds < WATCHDOG_SECONDS)
                .max()
                .orElse(0);
    }

    /** Kills parents first, so that no shell goes on to its next command when its child is killed. */
    void killJobs() {
        jobs.forEach(job -> ProcessHandle.of(job.pid()).ifPresent(ProcessHandle::destroyForcibly));
    }

    static double cpuSeconds(List<ProcFiles.Stat> processes) {
        return Lists.sum(processes, process -> process.ownSeconds() + process.childSeconds());
    }

    private boolean onlySleeps(ProcFiles.Stat job) {
        OptionalDouble sleep = sleepSeconds(job);
        if (sleep.isPresent()) {
            return sleep.getAsDouble() >= WATCHDOG_SECONDS
                    || jobs.stream().noneMatch(other -> other.pid() == job.parent());
        }
        // A shell that only waits for its children counts as sleeping, since the children are checked separately.
        return ProcFiles.text(job.pid(), "wchan").matches("do_wait|.*sigsuspend.*")
                && jobs.stream().anyMatch(other -> other.parent() == job.pid());
    }

    /** How long the process was told to sleep. Empty unless it is the {@code sleep} command. */
    private static OptionalDouble sleepSeconds(ProcFiles.Stat process) {
        if (!process.name().equals("sleep")) {
            return OptionalDouble.empty();
        }
        List<String> words = ProcFiles.arguments(process.pid());
        String time = words.size() < 2 ? "0" : words.get(1).replaceFirst("s$", "");
        // An argument that is not a plain number has a unit of minutes or longer.
        return OptionalDouble.of(Numbers.isNumber(time) ? Double.parseDouble(time) : Double.POSITIVE_INFINITY);
    }

    private static boolean readsPipe(ProcFiles.Stat process) {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/proc/" + process.pid() + "/fd/0"), "unix:mode");
            return (mode & 0xf000) == 0x1000;
        } catch (IOException e) {
            return false;
        }
    }
}
