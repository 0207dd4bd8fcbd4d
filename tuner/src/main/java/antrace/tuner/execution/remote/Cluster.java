package antrace.tuner.execution.remote;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A cluster engine, such as Slurm or Spark, that sends batches of runs to workers. The engine schedules the batches,
 * and retries a batch whose worker was lost.
 */
public interface Cluster extends AutoCloseable {
    /** How many batches the cluster can run at once. The number changes as workers come and go. */
    int slots();

    /** The seconds of work that a batch should hold, so that the overhead of sending it is small in comparison. */
    double batchSeconds();

    /**
     * Has a worker pass the batch to {@link RemoteWorker#serve}, and waits for the reply.
     *
     * @param artifacts every artifact that the batch may request, by key
     * @throws Failure if no worker could run the batch
     */
    byte[] exchange(byte[] batch, Map<String, Supplier<byte[]>> artifacts) throws InterruptedException;

    @Override
    void close();
}
