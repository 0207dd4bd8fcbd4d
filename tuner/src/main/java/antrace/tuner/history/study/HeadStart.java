package antrace.tuner.history.study;

import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The local search and the head start of a built-in algorithm. Either can outweigh any adaptation, so a difference
 * between arms that differ in them is never credited to adaptation.
 */
public final class HeadStart {
    /** The names under which the parameters that {@link #describe} reads are stored. */
    public static final List<String> PARAMETERS = List.of(
            "local_search",
            "ls_neighbours",
            "dont_look_bits",
            "ls_ants",
            "ls_start",
            "initial_tour",
            "greedy_iterations",
            "two_opt_iterations",
            "count_two_opt");

    private HeadStart() {}

    /** The local search and the head start of a stored configuration, in words. Equal words mean that they are equal. */
    public static String describe(Map<String, Object> values) {
        List<String> parts = new ArrayList<>();
        Object search = values.getOrDefault("local_search", "none");
        long ants = count(values, "ls_ants");
        parts.add(
                search.equals("none")
                        ? "no local search"
                        : search + " on " + (ants == 0 ? "all ants" : Words.count(ants, "ant"))
                                + searchOptions(values));
        if (!values.getOrDefault("initial_tour", "none").equals("none")) {
            parts.add("a nearest-neighbour tour to start from");
        }
        if (count(values, "greedy_iterations") > 0) {
            parts.add(Words.count(count(values, "greedy_iterations"), "greedy iteration"));
        }
        if (count(values, "two_opt_iterations") > 0) {
            parts.add((isSet(values, "count_two_opt", "true") ? "a" : "an uncounted") + " 2-opt phase of "
                    + Words.count(count(values, "two_opt_iterations"), "iteration"));
        }
        return String.join(" and ", parts);
    }

    private static String searchOptions(Map<String, Object> values) {
        return " (" + Words.count(count(values, "ls_neighbours"), "neighbour")
                + (isSet(values, "dont_look_bits", "false") ? ", no don't-look bits" : "")
                + (isSet(values, "ls_start", "new-edges") ? ", from new edges" : "") + ")";
    }

    private static boolean isSet(Map<String, Object> values, String name, String value) {
        return String.valueOf(values.get(name)).equals(value);
    }

    private static long count(Map<String, Object> values, String name) {
        return values.get(name) instanceof Number number ? number.longValue() : 0;
    }
}
