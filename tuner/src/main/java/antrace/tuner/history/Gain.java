package antrace.tuner.history;

import antrace.core.text.Numbers;
import antrace.core.text.Words;

/**
 * By how many percent a configuration was better than the default, as far as the search knew when it became the incumbent.
 *
 * @param cases the number of cases on which the two were compared; 0 if the figure is the estimate of a model
 */
public record Gain(double percent, int cases) {
    /** The gain in words, to follow a configuration's name. */
    public String phrase() {
        return (cases == 0 ? "an estimated " : "") + Numbers.format(Math.abs(percent), 2) + "% "
                + (percent >= 0 ? "better" : "worse") + " than the default"
                + (cases == 0 ? "" : " on " + Words.count(cases, "case"));
    }
}
