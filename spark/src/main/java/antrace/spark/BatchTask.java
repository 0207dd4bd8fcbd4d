package antrace.spark;

import antrace.tuner.execution.remote.RemoteWorker;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * The task of each Spark job. A Spark executor fetches a broadcast only when a run reads it, that is, only when the
 * worker lacks that artifact.
 */
record BatchTask(Map<String, Broadcast<byte[]>> artifacts) implements Function<byte[], byte[]> {
    /** Holds the JVM's worker. The class is initialised at its first use, so only JVMs that run tasks have a worker. */
    private static final class WorkerHolder {
        static final RemoteWorker WORKER = RemoteWorker.forThisProcess();
    }

    @Override
    public byte[] call(byte[] batch) {
        return WorkerHolder.WORKER.serve(
                batch, key -> Optional.ofNullable(artifacts.get(key)).map(Broadcast::value));
    }
}
