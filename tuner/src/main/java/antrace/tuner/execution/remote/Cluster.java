package antrace.tuner.execution.remote;

import java.util.Map;
import java.util.function.Supplier;

/** An engine that carries batches to workers. The scheduling is its own, and so is the retry after a lost worker. */
public interface Cluster extends AutoCloseable {
    /** How many batches it can work on at once. That changes as workers come and go. */
    int slots();

    /** The work that a batch should hold, so that sending it costs little beside it. */
    double batchSeconds();

    /**
     * Has a worker pass the batch to {@link RemoteWorker#serve}, and waits for the reply.
     *
     * @param artifacts by key, all that the batch may ask for
     * @throws Failure if no worker could do it
     */
    byte[] exchange(byte[] batch, Map<String, Supplier<byte[]>> artifacts) throws InterruptedException;

    @Override
    void close();
}
