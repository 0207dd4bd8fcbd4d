package antrace.tuner.spec;

import static antrace.tuner.spec.Feature.ASK_AND_TELL;
import static antrace.tuner.spec.Feature.CAPPING;
import static antrace.tuner.spec.Feature.CLASSIC;
import static antrace.tuner.spec.Feature.CONSTRAINTS;
import static antrace.tuner.spec.Feature.COST_PATTERN;
import static antrace.tuner.spec.Feature.CPU_CLOCK;
import static antrace.tuner.spec.Feature.EVALUATOR;
import static antrace.tuner.spec.Feature.EXIT_CODES;
import static antrace.tuner.spec.Feature.EXPLAIN;
import static antrace.tuner.spec.Feature.FIDELITY;
import static antrace.tuner.spec.Feature.FILES;
import static antrace.tuner.spec.Feature.IRACE_PROTOCOL;
import static antrace.tuner.spec.Feature.JSON_LINES;
import static antrace.tuner.spec.Feature.LENGTHS;
import static antrace.tuner.spec.Feature.MAXIMIZE;
import static antrace.tuner.spec.Feature.MEASURES;
import static antrace.tuner.spec.Feature.OBJECTIVES;
import static antrace.tuner.spec.Feature.PORTFOLIO;
import static antrace.tuner.spec.Feature.PROGRAM;
import static antrace.tuner.spec.Feature.PROGRESS;
import static antrace.tuner.spec.Feature.RANDOM;
import static antrace.tuner.spec.Feature.REPORTED_TIME;
import static antrace.tuner.spec.Feature.RUN_TIME;
import static antrace.tuner.spec.Feature.SIDE_BY_SIDE;
import static antrace.tuner.spec.Feature.STOP;
import static antrace.tuner.spec.Feature.STOP_COST;
import static antrace.tuner.spec.Feature.STUDY;
import static antrace.tuner.spec.Feature.SWITCH;
import static antrace.tuner.spec.Feature.TIME_AS_OUTPUT;
import static antrace.tuner.spec.Feature.VALID;

import antrace.core.text.Place;
import java.util.List;
import java.util.Map;

/** A feature, the features that cannot go with it, and why. All others combine. The table in docs/scenario.md is made from {@link #ALL}. */
public record Conflict(Feature feature, String reason, List<Feature> others) {
    public static final List<Conflict> ALL = List.of(
            of(
                    EVALUATOR,
                    "an evaluator gives one cost for each finished process, relative to the runs that it compares",
                    OBJECTIVES,
                    MEASURES,
                    CONSTRAINTS,
                    FIDELITY,
                    PROGRESS,
                    JSON_LINES,
                    VALID,
                    STUDY),
            of(IRACE_PROTOCOL, "a target runner prints only its cost and its time", OBJECTIVES, PROGRESS),
            of(
                    JSON_LINES,
                    "the program gets a request, and gives its result in a reply",
                    COST_PATTERN,
                    EXIT_CODES,
                    SWITCH,
                    FILES),
            of(OBJECTIVES, "each objective has its own source and its own direction", COST_PATTERN, RUN_TIME, MAXIMIZE),
            of(
                    OBJECTIVES,
                    "that follows one cost, and a front has several objectives",
                    PROGRESS,
                    STOP_COST,
                    STUDY,
                    EXPLAIN),
            of(CLASSIC, "irace's method ranks by one cost, unlike --strategy guided", OBJECTIVES, CONSTRAINTS),
            of(
                    CAPPING,
                    "a run that falls behind in its cost may still be needed for its other figures",
                    OBJECTIVES,
                    CONSTRAINTS),
            of(RUN_TIME, "a run time is minimised, and has no curve", MAXIMIZE, PROGRESS),
            of(REPORTED_TIME, "that time counts in place of any clock", CPU_CLOCK),
            of(
                    ASK_AND_TELL,
                    "the tuner does not see when a run begins, so the run must report its own time",
                    TIME_AS_OUTPUT),
            of(
                    PORTFOLIO,
                    "its members are chosen by their own cost on each instance",
                    OBJECTIVES,
                    CONSTRAINTS,
                    EVALUATOR),
            of(
                    PORTFOLIO,
                    "the search for the single winner must leave budget at a moment of the portfolio's choosing",
                    STOP,
                    RANDOM),
            of(SIDE_BY_SIDE, "each arm gets one run's effort", STUDY),
            of(LENGTHS, "a study cannot limit a program's effort", PROGRAM));

    private static Conflict of(Feature feature, String reason, Feature... others) {
        return new Conflict(feature, reason, List.of(others));
    }

    /** Refuses the first two of these features that conflict. Each comes with the place that asks for it. */
    public static void check(Map<Feature, Place> used) {
        for (Conflict conflict : ALL) {
            for (Feature other : conflict.others) {
                Place place = used.get(other);
                if (place != null && used.containsKey(conflict.feature)) {
                    throw place.error(other + " cannot go with " + conflict.feature + ": " + conflict.reason
                            + ". Leave out one of the two.");
                }
            }
        }
    }
}
