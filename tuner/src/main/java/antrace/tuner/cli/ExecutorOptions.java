package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.Pool;
import antrace.tuner.execution.remote.ClusterPool;
import antrace.tuner.execution.slurm.SlurmCluster;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where runs are made. */
final class ExecutorOptions {
    enum Kind {
        LOCAL,
        SLURM,
        SPARK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--executor",
            paramLabel = "NAME",
            description = "local (the default), slurm (inside an allocation) or spark.")
    private @Nullable Kind given;

    @Option(names = "--master", paramLabel = "URL", description = "Spark's master, such as spark://HOST:7077.")
    private @Nullable String master;

    /**
     * With {@code --executor spark}, runs the same command through spark-submit and throws
     * {@link ErrorHandler.Exited} with its exit status. Returns normally only if the tuning is to run in this JVM.
     */
    void delegateToSpark(Console console) {
        if (master != null && kind() != Kind.SPARK) {
            throw new ParameterException(command.commandLine(), "--master is for --executor spark.");
        }
        if (kind() == Kind.SPARK && !SparkSubmission.isSubmitted()) {
            throw new ErrorHandler.Exited(SparkSubmission.run(
                    Optional.ofNullable(master),
                    command.root().commandLine().getParseResult().originalArgs(),
                    console));
        }
    }

    /**
     * Opens the pool of workers. The {@code workers} key of a scenario or study is meant for one machine, so only
     * {@code --workers} or {@code --parallel} limits the workers on a cluster.
     */
    Pool open(OptionalInt workers, Console console) {
        int maxWorkers = Stream.of("--workers", "--parallel")
                        .anyMatch(command.commandLine().getParseResult()::hasMatchedOption)
                ? workers.orElse(1)
                : Integer.MAX_VALUE;
        return switch (kind()) {
            case LOCAL -> new LocalWorkers(LocalWorkers.orAllCores(workers));
            case SLURM ->
                new ClusterPool(new SlurmCluster(console.environment(), maxWorkers, console::warn), maxWorkers);
            case SPARK -> new ClusterPool(SparkSubmission.cluster(master == null ? "" : master), maxWorkers);
        };
    }

    private Kind kind() {
        return given != null ? given : SparkSubmission.isSubmitted() ? Kind.SPARK : Kind.LOCAL;
    }
}
