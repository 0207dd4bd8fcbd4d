package antrace.core.space;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Orders parameters so that each comes after the parameters that it depends on. */
final class DependencyOrder {
    private DependencyOrder() {}

    static List<Parameter<?>> of(List<Parameter<?>> parameters) {
        Map<String, List<String>> waiting = new LinkedHashMap<>();
        parameters.forEach(p -> waiting.put(p.name(), p.dependencies()));
        List<Parameter<?>> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int placed = order.size();
            for (Parameter<?> parameter : parameters) {
                List<String> needs = waiting.get(parameter.name());
                if (needs != null && needs.stream().noneMatch(waiting::containsKey)) {
                    waiting.remove(parameter.name());
                    order.add(parameter);
                }
            }
            if (order.size() == placed) {
                throw new InputException("these parameters depend on each other in a cycle: "
                        + String.join(" -> ", cycle(waiting)) + ". Remove one of the conditions or bounds.");
            }
        }
        return List.copyOf(order);
    }

    /**
     * Finds a cycle. Every waiting parameter depends on another waiting one, so following the dependencies must return
     * to a parameter that was already visited.
     */
    private static List<String> cycle(Map<String, List<String>> waiting) {
        List<String> path = new ArrayList<>();
        String name = waiting.keySet().iterator().next();
        while (!path.contains(name)) {
            path.add(name);
            name = Lists.first(requireNonNull(waiting.get(name)), waiting::containsKey)
                    .orElseThrow();
        }
        path.add(name);
        return path.subList(path.indexOf(name), path.size());
    }
}
