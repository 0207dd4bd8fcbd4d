package antrace.spark;

import antrace.tuner.execution.remote.RemoteWorker;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** The task of each Spark job. An executor fetches a broadcast only if it is read, and so only if it lacks the parcel. */
record BatchTask(Map<String, Broadcast<byte[]>> artifacts) implements Function<byte[], byte[]> {
    /** Made at its first use, and so only where tasks run. */
    private static final class Executor {
        static final RemoteWorker WORKPLACE = RemoteWorker.forThisProcess();
    }

    @Override
    public byte[] call(byte[] batch) {
        return Executor.WORKPLACE.serve(
                batch, key -> Optional.ofNullable(artifacts.get(key)).map(Broadcast::value));
    }
}
