package antrace.tuner.history.study;

import antrace.core.text.Words;

/**
 * How often a study, or one of its groups, repeats its tunings and its test runs.
 *
 * @param runs the number of runs of each of a tuned arm's configurations on each test instance
 * @param untunedRuns the number of runs of an untuned arm on each test instance
 */
public record Repetitions(int tunings, int runs, int untunedRuns) {
    public Repetitions withAtMostTunings(int most) {
        return new Repetitions(Math.min(most, tunings), runs, untunedRuns);
    }

    @Override
    public String toString() {
        return Words.count(tunings, "tuning") + ", " + Words.count(runs, "run")
                + (untunedRuns == runs ? "" : ", " + Words.count(untunedRuns, "run") + " of an untuned arm");
    }
}
