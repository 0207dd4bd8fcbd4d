package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.surrogate.Encoding;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides which configurations run in each round of a guided race. */
final class CandidateSelector {
    private static final int TRIES = 8;
    // The initial design has this share of its configurations near the default, which is often good already.
    private static final double NEAR_DEFAULT = 0.3;
    private static final double INITIAL_WIDTH = 0.4;

    // On a deterministic target, this share of a round completes the results of promising configurations.
    private static final double CHALLENGER_SHARE = 0.3;

    // On a deterministic target, a configuration does not run on a case on which a recent one has run that differs from
    // it by less than this, in the parameters that matter. The result would be the same.
    private static final double LEAST_DISTANCE = 0.02;
    private static final int MOST_COMPARED = 200;

    private final SearchProblem problem;
    private final RunHistory history;
    private final boolean hasExactCosts;
    private final Sampler sampler;
    private final Perturbation perturbation;

    private final Predicate<Configuration> mayRunAgain;
    private final Rng rng;

    /** For the first case of each block, the configurations that have been planned on it, in order. */
    private final Map<Case, Set<Configuration>> planned = new HashMap<>();

    CandidateSelector(
            SearchContext context, Sampler sampler, Encoding encoding, Predicate<Configuration> mayRunAgain, Rng rng) {
        this.problem = context.problem();
        this.history = context.history();
        this.hasExactCosts = context.hasExactCosts();
        this.sampler = sampler;
        this.perturbation = new Perturbation(encoding, rng);

        this.mayRunAgain = mayRunAgain;
        this.rng = rng;
    }

    /**
     * The entrants of a round before there is a model: the given configurations, some near the default, and points of a
     * Sobol sequence.
     */
    List<Configuration> initialDesign(List<Configuration> given, InstanceAllocation.Slot slot) {
        double[] byDefault = perturbation.fullPoint(problem.initial().get(0));
        Entrants round = new Entrants(given, slot);
        round.fill(
                () -> rng.nextDouble() < NEAR_DEFAULT ? perturbation.near(byDefault, INITIAL_WIDTH) : sampler.sobol(),
                problem.initial()::stream);
        return round.toList();
    }

    /**
     * The entrants of a round once there is a model: the given configurations, and the model's proposals. A proposal
     * may have run before, so in a small space the runs go to repeats of the best configurations.
     */
    List<Configuration> guided(List<Configuration> given, InstanceAllocation.Slot slot, Proposals proposals) {

        Entrants round = new Entrants(given, slot);
        Predicate<Configuration> isInformative =
                c -> !problem.deterministic() || hasExactCosts || round.isFarFromOthers(c, proposals);
        if (problem.deterministic()) {
            proposals
                    .challengers()
                    .filter(round::admits)
                    .filter(isInformative)
                    .limit(Math.min(round.room(), Math.round(CHALLENGER_SHARE * slot.configurations())))
                    .forEachOrdered(round::add);
        }
        round.fill(
                // A uniform draw is never drawn again, so dropping one would leave a hole in a small space.
                () -> rng.nextDouble() < problem.guided().uniformShare()
                        ? sampler.uniform()
                        : proposals.next().filter(isInformative),
                proposals::ranking);
        return round.toList();
    }

    /** The entrants of one round, while they are being chosen. */
    private final class Entrants {
        private final InstanceAllocation.Slot slot;
        private final Set<Configuration> entrants = new LinkedHashSet<>();
        private final Set<Configuration> onSameCases;

        /** The entrants that will run. The others have run on these cases before, which costs nothing. */
        private int running;

        Entrants(List<Configuration> given, InstanceAllocation.Slot slot) {
            this.slot = slot;
            this.onSameCases = planned.computeIfAbsent(slot.cases().get(0), on -> new LinkedHashSet<>());
            given.stream().filter(mayRunAgain).forEach(this::add);
        }

        int room() {
            return Math.max(0, slot.configurations() - running);
        }

        boolean admits(Configuration candidate) {
            return mayRunAgain.test(candidate) && isNewHere(candidate);
        }

        boolean isFarFromOthers(Configuration candidate, Proposals proposals) {
            return onSameCases.stream()
                    .skip(Math.max(0, onSameCases.size() - MOST_COMPARED))
                    .allMatch(other -> proposals.distance(candidate, other) >= LEAST_DISTANCE);
        }

        void add(Configuration entrant) {
            running += isNewHere(entrant) ? 1 : 0;
            entrants.add(entrant);
            onSameCases.add(entrant);
        }

        /** If the source gives nothing new, takes one of the best, a uniform draw, or at last any that has run. */
        void fill(Supplier<Optional<Configuration>> source, Supplier<Stream<Configuration>> bestFirst) {
            while (room() > 0) {
                Optional<Configuration> next = firstAdmitted(
                                Stream.generate(source).limit(TRIES).flatMap(Optional::stream))
                        .or(() -> firstAdmitted(bestFirst.get().limit(slot.configurations())))
                        .or(() -> firstAdmitted(Stream.generate(sampler::uniform)
                                .takeWhile(Optional::isPresent)
                                .map(Optional::orElseThrow)))
                        .or(() -> firstAdmitted(bestFirst.get()));
                if (next.isEmpty()) {
                    return;
                }
                add(next.get());
            }
        }

        List<Configuration> toList() {
            return List.copyOf(entrants);
        }

        private Optional<Configuration> firstAdmitted(Stream<Configuration> candidates) {
            return candidates.filter(this::admits).findFirst();
        }

        private boolean isNewHere(Configuration candidate) {
            return !onSameCases.contains(candidate) && !history.hasAll(candidate, slot.cases());
        }
    }
}
