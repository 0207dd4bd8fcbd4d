package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Scoring;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds signs in a program's training runs that the tuner does not read the output as the user intends. */
public record RunWarnings(ScenarioInfo info, Budget budget, List<Run> runs) {
    private static final int FEWEST_RUNS = 10;
    private static final int FEWEST_NEAR_CUTOFF = 3;
    private static final double NEAR_CUTOFF = 0.95;

    public static RunWarnings of(History history) {
        return new RunWarnings(history.info(), history.budget(), history.runs(Phase.TRAIN));
    }

    /**
     * The warnings. None contains a count, so a warning's text stays the same as runs are added, and a warning that was
     * already shown can be recognised.
     */
    public List<String> sentences() {
        if (info.algorithm().isPresent()) {
            return List.of();
        }
        List<Run> done = Lists.filter(
                runs, run -> run.status() == Status.DONE && !run.outcome().has(RunNote.AWAITS_TIME));
        Set<RunNote> notes =
                new HashSet<>(Lists.flatMap(runs, run -> run.outcome().notes().flags()));
        if (!budget.countsSeconds() && info.target().cutoff().isEmpty()) {
            notes.remove(RunNote.CONVERTED_UNIT);
        }
        List<Run> withCost = Lists.filter(done, run -> !Double.isNaN(run.cost()));
        Stream<Optional<String>> seen =
                Stream.of(equalCosts(withCost), zeroTimes(done), cappingWithoutProgress(done), timesUnderCutoff(done));
        return Stream.concat(seen, notes.stream().sorted().map(RunWarnings::of))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> equalCosts(List<Run> done) {
        // If some runs ended in another way, as by a timeout, the configurations differ even though the costs are
        // equal.
        if (done.size() < FEWEST_RUNS
                || runs.stream().anyMatch(run -> run.status() != Status.DONE && run.status() != Status.FAILED)
                || done.stream().map(Run::configuration).distinct().count() < 2) {
            return Optional.empty();
        }
        String remedy =
                " Check that the target uses the parameters, and with `tuner check` that the right number is read.";
        if (info.criteria().hasSeveralObjectives()) {
            return Lists.first(
                            info.criteria().objectives(),
                            own -> Set.copyOf(Lists.map(done, run -> own.of(run.outcome())))
                                            .size()
                                    == 1)
                    .map(objective -> "The objective " + objective.name() + " is the same in all runs." + remedy);
        }
        if (done.stream().map(Run::cost).distinct().count() == 1) {
            return Optional.of("All costs are equal, at "
                    + Numbers.format(done.get(0).cost()) + ", so no configuration is better than another." + remedy);
        }
        Map<Case, Set<Double>> byCase = done.stream()
                .collect(Collectors.groupingBy(Run::on, Collectors.mapping(Run::cost, Collectors.toSet())));
        return (done.size() - byCase.size() >= FEWEST_RUNS
                        && byCase.values().stream().allMatch(costs -> costs.size() == 1))
                ? Optional.of(
                        "On each instance and seed, all configurations have equal costs, so none is better than another."
                                + remedy)
                : Optional.empty();
    }

    private Optional<String> cappingWithoutProgress(List<Run> done) {
        boolean caps = info.goal() != Goal.RUN_TIME
                && info.spec()
                        .search()
                        .flatMap(search -> search.race().capping())
                        .isPresent();
        return (caps
                        && done.size() >= FEWEST_RUNS
                        && done.stream().allMatch(run -> run.outcome().curve().isEmpty()))
                ? Optional.of("No run reports its progress, so none can be capped. Call Trial.progress.")
                : Optional.empty();
    }

    private Optional<String> zeroTimes(List<Run> done) {
        return (info.target().command().isPresent()
                        && done.size() >= FEWEST_RUNS
                        && done.stream().allMatch(run -> run.seconds() == 0))
                ? Optional.of("All reported times are zero. Have the program print its time with more decimals."
                        + (budget.countsSeconds()
                                ? " Until then, each run takes a thousandth of a second from the budget."
                                : ""))
                : Optional.empty();
    }

    /**
     * A solver that gives up by itself ends in the last 5% before the cutoff far more often than in the 5% before that.
     */
    private Optional<String> timesUnderCutoff(List<Run> done) {
        Optional<Scoring.RunTime> time = info.target()
                .runTime()
                .filter(own ->
                        own.unsolved().isEmpty() && own.unsolvedExitCodes().isEmpty());
        if (info.target().cutoff().isEmpty() || time.isEmpty()) {
            return Optional.empty();
        }
        double cutoff = info.target().cutoff().getAsDouble();
        List<Double> shares = Lists.map(done, run -> run.seconds() / cutoff);
        long near = Lists.count(shares, share -> share >= NEAR_CUTOFF);
        long below = Lists.count(shares, share -> share < NEAR_CUTOFF && share >= 2 * NEAR_CUTOFF - 1);
        return near >= FEWEST_NEAR_CUTOFF + 2 * below
                ? Optional.of(
                        "Many runs end just under the cutoff, and count as solved. If the solver gives up there, describe how it"
                                + " reports that in target.unsolved or target.unsolved_exit_codes.")
                : Optional.empty();
    }

    private static Optional<String> of(RunNote note) {
        String text = switch (note) {
            case SEVERAL_NUMBERS ->
                "The line with the cost holds several numbers, and the tuner chose one by the words beside it. `tuner check` shows which, and a pattern in target.cost settles it.";
            case STATISTIC_AS_COST ->
                "The cost is read from the last line of output, which seems to give a time, a memory size or an exit status. `tuner check` shows it, and a pattern in target.cost picks any line.";
            case CONVERTED_UNIT ->
                "The program prints durations in other units than seconds. They were converted to seconds, which the cutoff and the budget must then be in too.";
            case LATE_FIRST_SOLUTION ->
                "Some runs report their first solution after the anytime axis begins. Until then, each is charged twice that solution's cost, or a score of 0, which can favour a late and good first solution. Set target.anytime.worst, or a later target.anytime.from.";
            case KILLED_SILENT_PROCESSES ->
                "The program leaves processes behind that hold its output open. They were killed after 3 s of silence, so anything that they would have printed later is lost. Have the program wait for them, or send their output elsewhere.";
            default -> null;
        };
        return Optional.ofNullable(text);
    }
}
