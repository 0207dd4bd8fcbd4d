package antrace.spark;

import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.execution.remote.Cluster;
import antrace.tuner.output.Failure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Each batch is a Spark job of one task, so its results arrive by themselves, and Spark repeats it if its worker is lost. */
public final class SparkCluster implements Cluster {
    private static final double SHORTEST_BATCH = 0.25;
    // The driver schedules all jobs on one thread, which must keep up with all slots.
    private static final double BATCH_SECONDS_FOR_A_SLOT = 0.02;
    private static final int PAUSE_MILLISECONDS = 100;
    private static final int QUIET_PAUSES = 10;
    private static final int PAUSES_BEFORE_WARNING = 300;

    private final JavaSparkContext spark;
    private final Map<String, Broadcast<byte[]>> broadcasts = new HashMap<>();

    /** Without a master, spark-submit's counts. */
    public SparkCluster(String master) {
        ProcessLauncher.preferVfork();
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "AntRace")
                .setIfMissing("spark.log.level", "ERROR")
                // The web UI listens on all interfaces without a password, and lets its visitors kill jobs.
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        try {
            spark = new JavaSparkContext(master.isEmpty() ? conf : conf.setMaster(master));
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new Failure(
                    "cannot start on Spark: " + e.getMessage() + ". Check --master, and that the cluster is up.", e);
        }
        awaitExecutors();
    }

    @Override
    public int slots() {
        return spark.sc().isStopped()
                ? 0
                : spark.sc()
                        .maxNumConcurrentTasks(
                                spark.sc().resourceProfileManager().defaultResourceProfile());
    }

    @Override
    public double batchSeconds() {
        return Math.max(SHORTEST_BATCH, BATCH_SECONDS_FOR_A_SLOT * slots());
    }

    @Override
    public byte[] exchange(byte[] batch, Map<String, Supplier<byte[]>> artifacts) throws InterruptedException {
        try {
            Map<String, Broadcast<byte[]>> offered = new HashMap<>();
            artifacts.forEach((key, packer) -> offered.put(key, broadcast(key, packer)));
            return spark.parallelize(List.of(batch), 1)
                    .map(new BatchTask(offered))
                    .collectAsync()
                    .get()
                    .get(0);
        } catch (ExecutionException | IllegalStateException e) {
            throw new Failure(
                    "Spark gave a batch of runs up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "\nThe finished runs are stored, and the same command resumes.",
                    e);
        }
    }

    @Override
    public void close() {
        spark.stop();
    }

    /** One at a time, since each is in memory until Spark has it. */
    private synchronized Broadcast<byte[]> broadcast(String key, Supplier<byte[]> packer) {
        return broadcasts.computeIfAbsent(key, unused -> spark.broadcast(packer.get()));
    }

    /** Until some have come and no more are coming. Later ones are used too. */
    private void awaitExecutors() {
        try {
            for (int pauses = 0, quiet = 0, seen = 0; !spark.isLocal() && quiet < QUIET_PAUSES; pauses++) {
                if (spark.sc().isStopped()) {
                    throw new Failure(
                            "Spark's master does not answer, or has ended the application. Check --master, and that the cluster is up.");
                }
                if (pauses == PAUSES_BEFORE_WARNING && seen == 0) {
                    // With dynamic allocation, it is the first job that brings them.
                    System.err.println("warning: Spark has granted no executor yet. The tuning waits for one.");
                    return;
                }
                Thread.sleep(PAUSE_MILLISECONDS);
                quiet = (seen > 0 && slots() == seen) ? quiet + 1 : 0;
                seen = slots();
            }
        } catch (InterruptedException e) {
            close();
            throw new CancellationException();
        }
    }
}
