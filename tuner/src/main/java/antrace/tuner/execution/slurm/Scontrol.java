package antrace.tuner.execution.slurm;

import antrace.core.collect.Lists;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Queries Slurm's scontrol about the allocation. An answer is empty if scontrol cannot be run. */
final class Scontrol {
    private static final Pattern NODES = Pattern.compile("^\\s*Nodes=(\\S+) .*GRES=(\\S*)");
    private static final Pattern GPUS = Pattern.compile("gpu(?::[^:(,]+)?:(\\d{1,4})\\(");

    private Scontrol() {}

    /** Expands a node list such as {@code gpu[01-03],fat7}. */
    static List<String> hostnames(String list) {
        return show("hostnames", list).stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** How many GPUs a job has on each node. */
    static Map<String, Integer> gpus(String job) {
        Map<String, Integer> gpus = new HashMap<>();
        for (String line : show("job", "--details", job)) {
            Matcher nodes = NODES.matcher(line);
            if (nodes.find()) {
                int count = GPUS.matcher(nodes.group(2))
                        .results()
                        .mapToInt(kind -> Integer.parseInt(kind.group(1)))
                        .sum();
                hostnames(nodes.group(1)).forEach(node -> gpus.put(node, count));
            }
        }
        return gpus;
    }

    private static List<String> show(String... arguments) {
        try {
            Process scontrol = new ProcessBuilder(Lists.concat(List.of("scontrol", "show"), List.of(arguments)))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader output = scontrol.inputReader(StandardCharsets.UTF_8)) {
                return output.lines().toList();
            }
        } catch (IOException e) {
            return List.of();
        }
    }
}
