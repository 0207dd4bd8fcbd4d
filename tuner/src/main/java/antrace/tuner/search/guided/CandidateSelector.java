package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.sampling.Sampler;
import antrace.tuner.surrogate.Encoding;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides which configurations run in each round of a guided race. */
final class CandidateSelector {
    private static final int TRIES = 8;
    private static final double FIRST_WIDTH = 0.2;
    private static final double LAST_WIDTH = 0.12;
    // The initial design has this share of its configurations near the default, which is often good already.
    private static final double NEAR_DEFAULT = 0.3;
    private static final double INITIAL_WIDTH = 0.4;
    private static final double PERTURBED_SHARE = 0.5;
    // In a large space, only about this many parameters are perturbed at once.
    private static final double MOST_PERTURBED = 15;

    private final SearchProblem problem;
    private final Sampler sampler;
    private final Encoding encoding;
    private final SurrogateTrainer trainer;
    private final Rng rng;

    /** The trials of all rounds so far. */
    private final Set<Trial> planned = new HashSet<>();

    CandidateSelector(SearchProblem problem, Sampler sampler, Encoding encoding, SurrogateTrainer trainer, Rng rng) {
        this.problem = problem;
        this.sampler = sampler;
        this.encoding = encoding;
        this.trainer = trainer;
        this.rng = rng;
    }

    /**
     * The entrants of a round before there is a model: the given configurations, some near the default, and points of a
     * Sobol sequence.
     */
    List<Configuration> initialDesign(List<Configuration> given, int size, List<Case> cases) {
        Configuration byDefault = problem.initial().get(0);
        return fill(
                given,
                size,
                cases,
                () -> rng.nextDouble() < NEAR_DEFAULT
                        ? Proposals.near(encoding, byDefault, INITIAL_WIDTH, perturbedShare(), rng)
                        : sampler.sobol());
    }

    /**
     * The entrants of a round once there is a model: the given configurations, and the model's proposals. A proposal
     * may have run before, so in a small space the runs go to repeats of the best configurations.
     */
    List<Configuration> guided(
            List<Configuration> given, int size, List<Case> cases, Proposals proposals, double progress) {
        double width = FIRST_WIDTH + (LAST_WIDTH - FIRST_WIDTH) * progress;
        return fill(
                given,
                size,
                cases,
                () -> rng.nextDouble() < problem.guided().uniformShare()
                        ? sampler.uniform()
                        : proposals.next(width, perturbedShare()));
    }

    private double perturbedShare() {
        return Math.min(
                PERTURBED_SHARE,
                MOST_PERTURBED / Math.max(1, encoding.dimensions().size()));
    }

    private List<Configuration> fill(
            List<Configuration> given, int size, List<Case> cases, Supplier<Optional<Configuration>> source) {
        Set<Configuration> entrants =
                new LinkedHashSet<>(given.stream().filter(trainer::mayRunAgain).toList());
        Predicate<Configuration> isEligible =
                c -> !entrants.contains(c) && trainer.mayRunAgain(c) && !planned.contains(new Trial(c, cases.get(0)));
        while (entrants.size() < size) {
            Optional<Configuration> next = Stream.generate(source)
                    .limit(TRIES)
                    .flatMap(Optional::stream)
                    .filter(isEligible)
                    .findFirst()
                    .or(() -> trainer.ranking().limit(size).filter(isEligible).findFirst())
                    .or(() -> Stream.generate(sampler::uniform)
                            .takeWhile(Optional::isPresent)
                            .map(Optional::orElseThrow)
                            .filter(isEligible)
                            .findFirst())
                    .or(() -> trainer.ranking().filter(isEligible).findFirst());
            if (next.isEmpty()) {
                break;
            }
            entrants.add(next.get());
        }
        planned.addAll(Trial.all(List.copyOf(entrants), cases));
        return List.copyOf(entrants);
    }
}
