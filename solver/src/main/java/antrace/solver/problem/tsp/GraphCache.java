package antrace.solver.problem.tsp;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the tables of the instances that were solved last, within a bound, so that runs on one instance share them. */
final class GraphCache {
    static final GraphCache SHARED = new GraphCache(Runtime.getRuntime().maxMemory() / 4);

    private final long maxBytes;
    /** Least recently used first, each with its size when it was last asked for. */
    private final Map<Metric, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    private long bytes;

    private static final class Entry {
        private @Nullable Graph graph;
        private long bytes;

        synchronized Graph graph(Metric metric) {
            if (graph == null) {
                graph = new Graph(metric);
            }
            return graph;
        }
    }

    GraphCache(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Threads wait for each other only if they want the same instance. */
    Graph of(Metric metric) {
        Entry entry = entry(metric);
        Graph graph = entry.graph(metric);
        charge(metric, entry, graph.bytes());
        return graph;
    }

    private synchronized Entry entry(Metric metric) {
        return entries.computeIfAbsent(metric, unused -> new Entry());
    }

    /** The one in use stays, however large it is. */
    private synchronized void charge(Metric metric, Entry entry, long size) {
        if (entries.get(metric) == entry) {
            bytes += size - entry.bytes;
            entry.bytes = size;
        }
        for (Iterator<Entry> oldest = entries.values().iterator();
                bytes > maxBytes && entries.size() > 1;
                oldest.remove()) {
            bytes -= oldest.next().bytes;
        }
    }
}
