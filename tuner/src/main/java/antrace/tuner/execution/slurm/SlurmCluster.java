package antrace.tuner.execution.slurm;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.tuner.execution.process.Jvm;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.execution.remote.Cluster;
import antrace.tuner.output.Failure;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A cluster of the nodes in the Slurm allocation that the tuner runs in. The nodes must see the tuner's JDK and jars at
 * the same paths.
 */
public final class SlurmCluster implements Cluster {
    private static final int MOST_LOSSES = 4;
    private static final int SECONDS_TO_STOP = 2;

    private final List<Node> nodes = new ArrayList<>();
    /** A node is in this queue once for each of its free slots. */
    private final BlockingQueue<Node> free = new LinkedBlockingQueue<>();

    /** Starts the agents, for at most {@code maxSlots} runs at a time. */
    public SlurmCluster(Map<String, String> environment, int maxSlots, Consumer<String> warn) {
        Allocation allocation = Allocation.of(environment);
        List<Integer> slots = allocation.slots(maxSlots);
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i) > 0) {
                List<String> command = Lists.concat(
                        allocation.srun(i),
                        allocation.sharingCpus(i, slots.get(i)).toList(),
                        agent(environment).toList());
                nodes.add(new Node(allocation.label(i), slots.get(i), command, free, warn));
            }
        }
        try {
            for (Node node : nodes) {
                if (!node.step().hasStarted()) {
                    close();
                    throw new Failure("no worker starts on node " + node.label
                            + " of the allocation; see srun's message above. Each node must see this JDK and this AntRace at the same paths. The command was:\n  "
                            + ShellWords.join(node.command));
                }
            }
        } catch (InterruptedException e) {
            close();
            throw new CancellationException();
        }
        checkPlacement(!allocation.names().isEmpty(), warn);
        // Slots are added round-robin, so that a few runs spread over the nodes.
        for (int slot = 0; slot < Collections.max(slots); slot++) {
            for (Node node : nodes) {
                if (slot < node.slots) {
                    free.add(node);
                }
            }
        }
    }

    @Override
    public int slots() {
        return nodes.stream()
                .filter(node -> !node.isGone())
                .mapToInt(node -> node.slots)
                .sum();
    }

    @Override
    public double batchSeconds() {
        return 0.05;
    }

    @Override
    public byte[] exchange(byte[] batch, Map<String, Supplier<byte[]>> artifacts) throws InterruptedException {
        for (int losses = 0; losses < MOST_LOSSES && slots() > 0; ) {
            Node node = free.poll(1, TimeUnit.SECONDS);
            if (node != null) {
                Step step = node.step();
                boolean wasAlive = !step.hasEnded();
                Optional<byte[]> reply = step.exchange(batch, artifacts);
                node.release(reply.isPresent());
                if (reply.isPresent()) {
                    return reply.get();
                }
                losses += wasAlive ? 1 : 0;
            }
        }
        throw new Failure(
                "the workers keep ending before they answer. A run may need more memory than the job has, or a Java target may call System.exit. The finished runs are stored, and the same command resumes.");
    }

    @Override
    public void close() {
        nodes.forEach(Node::shutDown);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_STOP);
        try {
            for (Node node : nodes) {
                node.step().awaitEnd(deadline);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Warns if an agent has started on the wrong node. Two agents on one node would share its CPUs, and leave another
     * node idle.
     */
    private void checkPlacement(boolean areNamed, Consumer<String> warn) {
        Set<String> taken = new HashSet<>();
        for (Node node : nodes) {
            node.step()
                    .node()
                    .filter(actual -> !taken.add(actual) || (areNamed && !actual.equals(node.label)))
                    .ifPresent(
                            actual -> warn.accept(
                                    "the worker for node " + node.label + " of the allocation has started on " + actual
                                            + ". Runs that share a node's CPUs slow each other down, which distorts their times."));
        }
    }

    private static Stream<String> agent(Map<String, String> environment) {
        String classpath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(File.pathSeparator));
        return Stream.of(
                        Stream.of(Jvm.program(), "-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED"),
                        Jvm.options(environment),
                        Stream.of("-cp", classpath, Agent.class.getName()))
                .flatMap(words -> words);
    }
}
