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
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Spark as a cluster. Each batch is a Spark job of one task, so its results arrive without waiting for other batches,
 * and Spark repeats the batch if its worker is lost.
 */
public final class SparkCluster implements Cluster {
    private static final double SHORTEST_BATCH_SECONDS = 0.25;
    // The driver schedules all jobs on one thread, which must keep up with all slots.
    private static final double BATCH_SECONDS_PER_SLOT = 0.02;
    private static final Pattern MAKES_ITS_OWN_SECRET = Pattern.compile("local(?:\\[.*])?|yarn|k8s://.*");
    private static final int PAUSE_MILLISECONDS = 100;
    private static final int QUIET_PAUSES = 10;
    private static final int PAUSES_BEFORE_WARNING = 300;

    private final JavaSparkContext spark;
    private final Map<String, Broadcast<byte[]>> broadcasts = new HashMap<>();

    /** If {@code master} is empty, the master that spark-submit was given is used. */
    public SparkCluster(String master) {
        ProcessLauncher.preferVfork();
        try {
            spark = new JavaSparkContext(configuration(master));
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new Failure(
                    "cannot start on Spark: " + e.getMessage() + ". Check --master, and that the cluster is up.", e);
        }
        awaitExecutors();
    }

    static SparkConf configuration(String master) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "AntRace")
                .setIfMissing("spark.log.level", "ERROR")
                // The web UI listens on all interfaces without a password, and lets its visitors kill jobs.
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (!master.isEmpty()) {
            conf.setMaster(master);
        }
        // Without authentication, whoever reaches the driver's or an executor's port can run code there.
        if (MAKES_ITS_OWN_SECRET.matcher(conf.get("spark.master", "")).matches()) {
            conf.setIfMissing("spark.authenticate", "true");
        }
        return conf;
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
        return Math.max(SHORTEST_BATCH_SECONDS, BATCH_SECONDS_PER_SLOT * slots());
    }

    @Override
    public byte[] exchange(byte[] batch, Map<String, Supplier<byte[]>> artifacts) throws InterruptedException {
        try {
            Map<String, Broadcast<byte[]>> offered = new HashMap<>();
            artifacts.forEach((key, serializer) -> offered.put(key, broadcast(key, serializer)));
            return spark.parallelize(List.of(batch), 1)
                    .map(new BatchTask(offered))
                    .collectAsync()
                    .get()
                    .get(0);
        } catch (ExecutionException | IllegalStateException e) {
            throw new Failure(
                    "Spark gave up on a batch of runs: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "\nThe finished runs are stored, and the same command resumes.",
                    e);
        }
    }

    @Override
    public void close() {
        spark.stop();
    }

    /** Broadcasts one artifact at a time, since each is held in memory until Spark has stored it. */
    private synchronized Broadcast<byte[]> broadcast(String key, Supplier<byte[]> serializer) {
        return broadcasts.computeIfAbsent(key, unused -> spark.broadcast(serializer.get()));
    }

    /**
     * Waits until some executors have registered and their number has stopped changing. Executors that join later are
     * used too.
     */
    private void awaitExecutors() {
        try {
            for (int pauses = 0, quiet = 0, seen = 0; !spark.isLocal() && quiet < QUIET_PAUSES; pauses++) {
                if (spark.sc().isStopped()) {
                    throw new Failure(
                            "Spark's master does not answer, or has ended the application. Check --master, and that the cluster is up.");
                }
                if (pauses == PAUSES_BEFORE_WARNING && seen == 0) {
                    // With dynamic allocation, Spark starts executors only when the first job is submitted.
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
