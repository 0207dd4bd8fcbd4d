package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Traits;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The groups of training instances within which the process expects the parameters to have similar effects. */
record InstanceGroups(List<Integer> ofInstances) {
    static final InstanceGroups NONE = new InstanceGroups(List.of());

    static InstanceGroups of(Rule rule, List<Traits> instances) {
        return rule instanceof Rule.Leaf ? NONE : new InstanceGroups(Lists.map(instances, rule::choose));
    }

    boolean isEmpty() {
        return ofInstances.isEmpty();
    }

    /** A warm start's instances are one further group. */
    int of(int instance) {
        return instance <= ofInstances.size() ? ofInstances.get(instance - 1) : -1;
    }

    /** Each group's share in the cost over all instances, for which those of its instances that have run stand. */
    Map<Integer, Double> shares(Map<Integer, Double> ofRun) {
        Map<Integer, Double> shares = new TreeMap<>();
        Lists.groups(isEmpty() ? Set.<Integer>of() : ofRun.keySet(), this::of)
                .forEach((group, own) -> shares.put(
                        group,
                        Lists.mean(own, i -> ofRun.getOrDefault(i, 0.0)) * Collections.frequency(ofInstances, group)));
        double total = Math.max(Double.MIN_NORMAL, Lists.sum(shares.values(), share -> share));
        shares.replaceAll((group, share) -> share / total);
        return shares;
    }
}
