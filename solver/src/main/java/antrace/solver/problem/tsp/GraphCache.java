package antrace.solver.problem.tsp;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Caches the graphs of the most recently solved instances, up to a memory limit, so that runs on one instance share a
 * graph.
 */
final class GraphCache {
    static final GraphCache SHARED = new GraphCache(Runtime.getRuntime().maxMemory() / 4);

    private final long maxBytes;
    /** The cached graphs, least recently used first. Each entry has the graph's size at its last request. */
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
        updateSizeAndEvict(metric, entry, graph.bytes());
        return graph;
    }

    private synchronized Entry entry(Metric metric) {
        return entries.computeIfAbsent(metric, unused -> new Entry());
    }

    /**
     * Records a graph's current size, and evicts the oldest graphs while the cache is too large. The most recently used
     * graph always stays, however large it is.
     */
    private synchronized void updateSizeAndEvict(Metric metric, Entry entry, long size) {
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
