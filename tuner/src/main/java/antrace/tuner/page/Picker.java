package antrace.tuner.page;

import antrace.core.collect.Lists;
import antrace.tuner.output.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Menus with which the reader narrows a page down to some of its {@linkplain Block.Part parts}. */
public record Picker(List<Menu> menus) implements Block {

    /** Each menu also offers "All", which is picked at first. An option is offered while its condition holds. */
    public record Menu(String name, Map<String, Picked> options) {}

    /**
     * A condition on what the reader has picked.
     *
     * @param options for some menus by their names, the options of which one must be picked
     */
    public record Picked(Map<String, List<String>> options) {

        public static final Picked ANYTHING = new Picked(Map.of());

        /** Stands for a menu's "All". */
        public static final String ALL = "";

        public Picked and(String menu, Collection<String> allowed) {
            Map<String, List<String>> narrowed = new TreeMap<>(options);
            narrowed.put(menu, Lists.distinct(allowed));
            return new Picked(narrowed);
        }

        /** Whether the condition holds before the reader has picked anything. */
        public boolean holdsAtFirst() {
            return options.values().stream().allMatch(allowed -> allowed.contains(ALL));
        }

        public String json() {
            return Json.line(options);
        }
    }
}
