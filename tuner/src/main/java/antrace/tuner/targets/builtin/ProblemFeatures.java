package antrace.tuner.targets.builtin;

import antrace.aco.Problem;
import antrace.solver.problem.Instance;
import antrace.solver.problem.InstanceHandle;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.TrafficLinks;
import antrace.solver.problem.tsp.Metric;
import antrace.solver.problem.tsp.TspInstance;
import antrace.tuner.selection.Traits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The features of the built-in problems. They take less time than one iteration of a colony, so none is charged. */
public final class ProblemFeatures {
    private static final int SAMPLED_CITIES = 32;

    private ProblemFeatures() {}

    public static Traits of(Problem problem) {
        return of(InstanceHandle.unwrap(problem));
    }

    public static Traits of(Instance instance) {
        Map<String, Double> features = new LinkedHashMap<>(Map.of("size", (double) instance.size()));
        if (instance instanceof DynamicInstance dynamic) {
            addDistances(dynamic.base().metric(), features);
            features.put("frequency", (double) dynamic.traffic().frequency());
            features.put("magnitude", dynamic.traffic().magnitude());
        } else if (instance instanceof TspInstance tsp) {
            addDistances(tsp.metric(), features);
        } else if (instance instanceof PlacementInstance placement) {
            TrafficLinks links = placement.links();
            SummaryStatistics weights = new SummaryStatistics();
            IntStream.range(0, links.count()).forEach(link -> weights.addValue(links.weight(link)));
            features.put("links_per_node", (double) links.count() / instance.size());
            features.put("traffic_variation", variation(weights));
        }
        return Traits.of("", features, 0);
    }

    private static void addDistances(Metric metric, Map<String, Double> features) {
        int size = metric.size();
        int sampled = Math.min(SAMPLED_CITIES, size);
        SummaryStatistics nearest = new SummaryStatistics();
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < sampled; i++) {
            int city = (int) ((long) i * size / sampled);
            double least = Double.POSITIVE_INFINITY;
            for (int other = 0; other < size; other++) {
                if (other != city) {
                    double distance = metric.distance(city, other);
                    least = Math.min(least, distance);
                    sum += distance;
                    squares += distance * distance;
                }
            }
            nearest.addValue(least);
        }
        double mean = sum / sampled / (size - 1);
        // About 1 for cities that are uniform in a square, whatever their number.
        features.put("evenness", nearest.getMean() * Math.sqrt(size) / mean);
        features.put("nearest_variation", variation(nearest));
        features.put("distance_variation", Math.sqrt(Math.max(0, squares / sampled / (size - 1) - mean * mean)) / mean);
    }

    private static double variation(SummaryStatistics values) {
        return values.getStandardDeviation() / values.getMean();
    }
}
