package antrace.tuner.search.racing;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.SamplingModel;
import antrace.tuner.spec.RaceSettings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The best configurations so far, each with the model by which its children are sampled. */
final class Elites {

    private final RaceSettings settings;
    private final Sampler sampler;
    private final FailurePolicy failures;
    private final Rng rng;
    private final Map<Configuration, SamplingModel> models = new HashMap<>();
    private final SamplingModel widest;
    private List<Configuration> members = List.of();

    Elites(RaceSettings settings, Sampler sampler, FailurePolicy failures, Rng rng) {
        this.settings = settings;
        this.sampler = sampler;
        this.failures = failures;
        this.rng = rng;
        this.widest = sampler.widestModel();
    }

    /** The elites, best first. */
    List<Configuration> members() {
        return members;
    }

    void keep(List<Configuration> ranking, int count) {
        members = List.copyOf(ranking.subList(0, Math.min(count, ranking.size())));
        models.keySet().retainAll(new HashSet<>(members));
    }

    /** Puts these configurations before the other elites, and drops the elites that failures have ruled out. */
    void putFirst(List<Configuration> first) {
        members = Stream.concat(first.stream(), members.stream().filter(elite -> !failures.rulesOut(elite)))
                .distinct()
                .toList();
    }

    /** Narrows the elites' sampling models, and samples up to {@code count} children. */
    Offspring sampleOffspring(int count, double progress) {

        members.forEach(elite -> models.put(elite, model(elite).narrowed(elite, count, progress, settings.elitist())));
        // The chance of being a parent falls linearly with rank.
        double[] weights = IntStream.range(0, members.size())
                .mapToDouble(rank -> members.size() - rank)
                .toArray();
        List<Configuration> parents = Stream.generate(() -> members.get(rng.nextWeighted(weights)))
                .limit(count)
                .toList();
        Set<Configuration> converged = settings.softRestart() ? converged(parents) : Set.of();
        converged.forEach(elite -> models.put(elite, model(elite).widened(count)));
        Map<Configuration, Configuration> children = new LinkedHashMap<>();
        for (Configuration parent : parents) {
            Optional<Configuration> child = sampler.near(parent, model(parent));
            if (child.isEmpty()) {
                break;
            }
            children.put(child.get(), parent);
            models.put(child.get(), model(parent));
        }
        return new Offspring(children, !converged.isEmpty());
    }

    /** The parents whose models are so narrow that a test draw repeats an elite or another draw. */
    private Set<Configuration> converged(List<Configuration> parents) {
        Set<Configuration> drawn = new HashSet<>(members);
        Set<Configuration> repeating = new HashSet<>();
        for (Configuration parent : parents) {
            if (!drawn.add(sampler.peek(parent, model(parent)))) {
                repeating.add(parent);
            }
        }
        return repeating;
    }

    private SamplingModel model(Configuration configuration) {
        return models.getOrDefault(configuration, widest);
    }
}
