package antrace.tuner.search.stopping;

import antrace.tuner.history.StopReason;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs that decide whether a rule ends the search. */
record Check(StopReason rule, List<Trial> trials, BooleanSupplier isMet) {}
