package antrace.tuner.run;

import java.util.Locale;

/** What a run or an instance is for. Only training influences the search. */
public enum Phase {
    TRAIN,
    TEST,
    /** Of the runs of {@code tuner explain}, which has no instances of its own. */
    ABLATION;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
