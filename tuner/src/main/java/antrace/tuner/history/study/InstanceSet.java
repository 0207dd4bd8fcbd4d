package antrace.tuner.history.study;

import antrace.tuner.history.Change;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.spec.RunLimit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The training instances of a study, or one of its test sets.
 *
 * @param limit the limit of each run; empty if no arm is a built-in algorithm
 * @param anytime the axis of the anytime cost, in words; empty if the arms are judged by their final cost
 * @param crossover whether the tunings' earlier incumbents are tested on this set too, and not only their winners
 */
public record InstanceSet(String name, RunLimit limit, String anytime, boolean crossover, List<Member> members) {
    /** The name of the training set, which no test set can have. */
    public static final String TRAIN = "";

    /**
     * One instance.
     *
     * @param fingerprints fingerprints of the instance's content. A built-in algorithm takes the fingerprint of the
     *     parsed problem, and a program that of the file
     */
    public record Member(String name, Set<String> fingerprints, OptionalDouble bestKnown, Optional<Dynamics> dynamics) {
        public boolean isSameAs(Member stored) {
            return fingerprints.stream()
                    .anyMatch(now -> stored.fingerprints.stream().anyMatch(then -> Fingerprints.matches(now, then)));
        }
    }

    /** How often a dynamic instance changes, and how much. */
    public record Dynamics(long frequency, double magnitude) {}

    public String key() {
        return name.equals(TRAIN) ? "instances.train" : "instances.test." + name;
    }

    /** The first difference from the stored set of this name. */
    Optional<Change> changeSince(InstanceSet stored) {
        if (!limit.isEmpty() && !stored.limit.isEmpty() && !limit.equals(stored.limit)) {
            return Optional.of(Change.of(key() + ": the limit was " + stored.limit + ", and is now " + limit));
        }
        if (!anytime.equals(stored.anytime)) {
            return Optional.of(
                    Change.of(key() + ": the arms were judged by " + stored.cost() + ", and now by " + cost()));
        }
        return Change.ofInstances(key(), stored.members, members, Member::name, Member::isSameAs);
    }

    /** What the arms are judged by on this set, in words. */
    public String cost() {
        return anytime.isEmpty() ? "the final cost" : "the anytime cost " + anytime;
    }
}
