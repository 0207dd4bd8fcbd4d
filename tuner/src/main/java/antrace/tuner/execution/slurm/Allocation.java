package antrace.tuner.execution.slurm;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The nodes of the job that the tuner runs in.
 *
 * @param cpus the number of CPUs on each node
 * @param names the nodes' names, in the same order as {@code cpus}; empty if Slurm does not report them
 * @param gpuOptions by node name, the srun option that gives a job step that node's GPUs, if one is needed
 */
record Allocation(List<Integer> cpus, List<String> names, Map<String, String> gpuOptions) {
    /**
     * The variables that say how the job shares GPUs among its tasks, and binds them to CPUs and memory. srun would apply
     * them to the one task that makes all of a node's runs, and so confine it to one task's share, or refuse it.
     */
    static final Pattern PER_TASK_VARIABLES = Pattern.compile(
            "SLURM_(?:NTASKS_PER_(?:GPU|TRES)|GPUS|(?:GPUS|TRES)_PER_TASK|(?:GPU|TRES|CPU|MEM)_BIND\\w*)");

    private static final String VARIABLE = "SLURM_JOB_CPUS_PER_NODE";
    private static final Pattern NODES = Pattern.compile("([1-9]\\d{0,4})(?:\\(x([1-9]\\d{0,4})\\))?");

    /** Reads the allocation from Slurm's environment variables, which give the nodes' CPUs as in {@code 72(x2),36}. */
    static Allocation of(Map<String, String> environment) {
        String text = environment.get(VARIABLE);
        if (text == null) {
            throw new InputException("--executor slurm works inside an allocation, and " + VARIABLE
                    + " is not set. Start the tuner from sbatch or salloc, as scenarios/clusters/tune.sbatch does.");
        }
        List<Integer> cpus = new ArrayList<>();
        for (String group : text.split(",", -1)) {
            Matcher nodes = NODES.matcher(group);
            if (!nodes.matches()) {
                throw new InputException(
                        VARIABLE + " is " + Words.quote(text) + ". Slurm sets it to numbers of CPUs, as in 72(x2),36.");
            }
            cpus.addAll(Collections.nCopies(
                    nodes.group(2) == null ? 1 : Integer.parseInt(nodes.group(2)), Integer.valueOf(nodes.group(1))));
        }
        List<String> names = Optional.ofNullable(environment.get("SLURM_JOB_NODELIST"))
                .map(Scontrol::hostnames)
                .orElse(List.of());
        return new Allocation(cpus, names.size() == cpus.size() ? names : List.of(), gpus(environment));
    }

    /** A node's name, or else its index in the allocation. */
    String label(int node) {
        return names.isEmpty() ? String.valueOf(node) : names.get(node);
    }

    /**
     * The GPU option for each node. A step inherits the job's --gpus, which counts the GPUs of all nodes, so Slurm
     * refuses the step unless it asks for only its own node's GPUs.
     */
    private static Map<String, String> gpus(Map<String, String> environment) {
        Map<String, String> gpus = new HashMap<>();
        String requested = environment.getOrDefault("SLURM_GPUS", environment.get("SLURM_GPUS_PER_TASK"));
        if (requested != null) {
            String type = requested.contains(",") ? "" : requested.replaceFirst("\\d+$", "");
            Scontrol.gpus(environment.getOrDefault("SLURM_JOB_ID", ""))
                    .forEach((node, count) -> gpus.put(node, count == 0 ? "--gres=none" : "--gpus=" + type + count));
        }
        return gpus;
    }

    /**
     * The number of slots on each node: one for each CPU, or the node's proportional share of {@code maxSlots} if that
     * is fewer.
     */
    List<Integer> slots(int maxSlots) {
        long all = cpus.stream().mapToLong(count -> count).sum();
        long used = Math.min(all, maxSlots);
        List<Integer> slots = new ArrayList<>();
        long before = 0;
        for (int count : cpus) {
            slots.add((int) ((before + count) * used / all - before * used / all));
            before += count;
        }
        return slots;
    }

    /**
     * The srun command that starts a program once on a node, with all the job's CPUs there. Its options override those
     * of the job.
     */
    List<String> srun(int node) {
        List<String> options = List.of(
                "srun",
                "--nodes=1",
                "--ntasks=1",
                "--ntasks-per-node=1",
                // Some versions of Slurm treat --relative only as the first node that they may choose, so a name is
                // preferred.
                names.isEmpty() ? "--relative=" + node : "--nodelist=" + names.get(node),
                "--cpus-per-task=" + cpus.get(node),
                "--cpu-bind=none",
                "--overlap",
                "--export=ALL",
                "--quiet");
        return Stream.concat(options.stream(), Stream.ofNullable(gpuOptions.get(label(node))))
                .toList();
    }

    /** The start of a command that tells each of a node's runs its own share of the CPUs, where srun has put all of them. */
    Stream<String> sharingCpus(int node, int slots) {
        return Stream.of("/usr/bin/env", "SLURM_CPUS_PER_TASK=" + cpus.get(node) / slots);
    }
}
