package antrace.tuner.slurm;

import antrace.solver.input.InputException;
import antrace.solver.input.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The nodes of the job that the tuner runs in.
 *
 * @param names in the same order as their numbers of CPUs; none if Slurm does not tell them
 */
record Allocation(List<Integer> cpus, List<String> names) {
    /** How the job shares GPUs among its tasks. srun would apply that to a step of one task on one node, and refuse it. */
    static final List<String> GPU_VARIABLES =
            List.of("SLURM_NTASKS_PER_GPU", "SLURM_NTASKS_PER_TRES", "SLURM_GPUS", "SLURM_GPU_BIND", "SLURM_TRES_BIND");

    private static final String VARIABLE = "SLURM_JOB_CPUS_PER_NODE";
    private static final Pattern NODES = Pattern.compile("([1-9]\\d{0,4})(?:\\(x([1-9]\\d{0,4})\\))?");

    /** Slurm writes them as in {@code 72(x2),36}. */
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
                .map(Allocation::hostnames)
                .orElse(List.of());
        return new Allocation(cpus, names.size() == cpus.size() ? names : List.of());
    }

    /** A node's name, or else its place in the allocation. */
    String label(int node) {
        return names.isEmpty() ? String.valueOf(node) : names.get(node);
    }

    /** Has Slurm write out a list such as {@code gpu[01-03],fat7}. */
    private static List<String> hostnames(String list) {
        try {
            Process scontrol = new ProcessBuilder("scontrol", "show", "hostnames", list)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader output = scontrol.inputReader(StandardCharsets.UTF_8)) {
                return output.lines()
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
            }
        } catch (IOException e) {
            return List.of();
        }
    }

    /** For each node: one for each CPU, or if fewer are wanted, its share of those. */
    List<Integer> slots(int most) {
        long all = cpus.stream().mapToLong(count -> count).sum();
        long used = Math.min(all, most);
        List<Integer> slots = new ArrayList<>();
        long before = 0;
        for (int count : cpus) {
            slots.add((int) ((before + count) * used / all - before * used / all));
            before += count;
        }
        return slots;
    }

    /** What starts a program once on a node, with all the job's CPUs there. Options override what the job has asked for. */
    List<String> srun(int node) {
        return List.of(
                "srun",
                "--nodes=1",
                "--ntasks=1",
                "--ntasks-per-node=1",
                // Some versions of Slurm take --relative only for the first node that may be chosen.
                names.isEmpty() ? "--relative=" + node : "--nodelist=" + names.get(node),
                "--cpus-per-task=" + cpus.get(node),
                "--overlap",
                "--export=ALL",
                "--quiet");
    }
}
