package antrace.tuner.search.racing;

import antrace.core.text.Words;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.spec.RaceSettings;

/**
 * How a budget is split over iterations, and how many configurations each can race (López-Ibáñez et al., 2016, sections
 * 3.2 and 3.4).
 *
 * @param iterations the number of the last planned iteration. Unless the scenario sets that number, more iterations
 *     follow if runs are left over
 * @param survivors how many elites an iteration keeps
 */
public record IterationSchedule(SearchProblem problem, int iterations, int survivors) {
    /** The schedule for the {@code runs} that are left after {@code iterationsDone} iterations. */
    static IterationSchedule of(SearchProblem problem, long runs, int iterationsDone) {
        RaceSettings.Sizes sizes = problem.settings().sizes();
        // 2 + log2 of the number of parameters.
        int usual = 2
                + 31
                - Integer.numberOfLeadingZeros(
                        Math.max(1, problem.space().tunable().size()));
        int survivors = sizes.survivors() > 0 ? sizes.survivors() : usual;
        long each = runsEach(problem, iterationsDone + 1);
        // Where irace would refuse a small budget, plan fewer iterations, and then fewer elites.
        long entrants = sizes.configurations() > 0
                ? sizes.configurations()
                : Math.max(2L * survivors, problem.initial().size() + 1);
        long iterations = sizes.iterations() > 0
                ? Math.min(sizes.iterations(), runs / problem.minimumRuns())
                : sizes.iterationRuns() > 0
                        ? runs / Math.max(sizes.iterationRuns(), problem.minimumRuns())
                        : Math.min(usual, runs / (each * entrants));
        iterations = Math.max(1, iterations);
        long room = sizes.configurations() > 0 ? sizes.configurations() : runs / iterations / each;
        int elites = (int) Math.max(1, Math.min(survivors, sizes.survivors() > 0 ? room - 1 : room / 2));
        return new IterationSchedule(problem, iterationsDone + (int) iterations, elites);
    }

    /**
     * The runs of one iteration. Unless the scenario fixes their number, this is an equal share of the runs left, so
     * runs that one race saves go to the later races.
     */
    long runsOf(int iteration, long runsLeft) {
        int fixed = problem.settings().sizes().iterationRuns();
        return fixed > 0
                ? Math.min(runsLeft, Math.max(fixed, problem.minimumRuns()))
                : runsLeft / Math.max(1, iterations - iteration + 1);
    }

    /**
     * How many configurations an iteration races. Later iterations race fewer configurations on more cases, since their
     * configurations are harder to tell apart.
     */
    long entrants(int iteration, long iterationRuns, int elites, InstanceOrder order) {
        long reused = elites * problem.runsFor(order.revisited());
        return entrants(iteration, iterationRuns + reused, problem.runsFor(order.planned()));
    }

    private long entrants(int iteration, long runs, long planned) {
        RaceSettings settings = problem.settings();
        long most = runs / Math.max(problem.runsFor(settings.firstTest()), planned);
        if (settings.sizes().configurations() > 0) {
            return Math.min(settings.sizes().configurations(), most);
        }
        long usual = runs / Math.max(runsEach(problem, iteration), planned);
        // However many blocks are planned, the first race needs enough configurations to compare.
        return iteration == 1 ? Math.max(usual, Math.min(most, SearchProblem.FEWEST_CONFIGURATIONS)) : usual;
    }

    /** The share of all iterations that are finished when this iteration starts. */
    double progress(int iteration) {
        return (iteration - 1.0) / Math.max(iterations, iteration);
    }

    String describe(long runs) {
        long iterationRuns = runsOf(1, runs);
        return Words.count(iterations, "iteration") + " of "
                + (problem.settings().elitist() ? "elitist" : "non-elitist")
                + " racing, each keeping up to " + Words.count(survivors, "elite") + ". The first has " + iterationRuns
                + " runs for up to " + entrants(1, iterationRuns, 0) + " configurations.";
    }

    private static long runsEach(SearchProblem problem, int iteration) {
        return problem.runsFor(Math.max(
                        problem.settings().firstTest(),
                        problem.settings().sizes().plannedBlocks())
                + (long) problem.settings().eachTest() * Math.min(5, iteration));
    }
}
