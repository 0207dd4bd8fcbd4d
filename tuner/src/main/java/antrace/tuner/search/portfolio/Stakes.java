package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How much the choice of a configuration can move the tuned cost on each instance. The mean is 1. */
record Stakes(Map<Integer, Double> byInstance) {
    Stakes {
        byInstance = new TreeMap<>(byInstance);
        double mean = Lists.mean(byInstance.values(), stake -> stake);
        byInstance.replaceAll((instance, stake) -> mean > 0 ? stake / mean : 1);
    }

    static Stakes mean(List<Stakes> all) {
        Map<Integer, Double> sums = new HashMap<>(all.get(0).byInstance);
        sums.replaceAll((instance, first) -> Lists.sum(all, own -> own.on(instance)));
        return new Stakes(sums);
    }

    double on(int instance) {
        return byInstance.getOrDefault(instance, 1.0);
    }

    /** These instances, those with the highest stakes first. */
    List<Integer> sorted(List<Integer> instances) {
        return instances.stream()
                .sorted(Comparator.comparingDouble(i -> -on(i)))
                .toList();
    }
}
