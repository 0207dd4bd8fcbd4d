package antrace.tuner.report;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.Advice;
import antrace.tuner.analysis.BudgetAdvice;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.analysis.Preference;
import antrace.tuner.analysis.RunWarnings;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.analysis.TrainingCosts;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.history.Decision;
import antrace.tuner.history.Front;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.Portfolio;
import antrace.tuner.history.Revision;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.page.Table;
import antrace.tuner.run.Case;
import antrace.tuner.run.Gap;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.SearchSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tuning's answer, in the words that both the terminal and the report use. */
public record Summary(History history) {
    /** The answer in a sentence. */
    public String verdict() {
        if (!history.finished()) {
            return "The tuning has not finished, so this is the best configuration so far, untested.";
        }
        String untested = "The winner is untested"
                + TestResult.whyUntested(history).map(", since "::concat).orElse("")
                + ". To learn whether it beats the default, give test instances"
                + (history.info().instances(Phase.TEST).isEmpty() ? "." : " that the tuning has not seen.");
        Optional<TestResult> test = TestResult.of(history);
        String ofWinner = FrontSummary.of(history)
                .map(FrontSummary::verdict)
                .or(() -> test.map(own -> own.sentence(FamilySection.but(history.info(), own))))
                .orElse(history.best() == History.DEFAULT ? TestResult.DEFAULT_WON : untested);
        return PortfolioSummary.of(history).map(own -> own.verdict(ofWinner)).orElse(ofWinner);
    }

    public String effort() {
        List<Run> runs = history.runs(Phase.TRAIN);
        return Words.count(runs.size(), "training run") + " of "
                + Words.count(runs.stream().map(Run::configuration).distinct().count(), "configuration") + " took "
                + Numbers.format(history.trainingSeconds(), 3)
                + (history.info().algorithm().isPresent() ? " CPU" : "") + " seconds, from a budget of "
                + history.budget() + "." + unusualStatuses(runs);
    }

    /** Whether training did not show that the winner meets the constraints, or the test has shown that it breaks one. */
    public boolean breaksConstraints() {
        return !history.meetsConstraints()
                || FrontResult.of(history)
                        .flatMap(front -> front.winner().test())
                        .filter(test -> !test.broken(history.info().criteria()).isEmpty())
                        .isPresent();
    }

    /** What the reader should know beside the verdict. */
    public List<String> caveats() {
        List<Run> own = Lists.filter(history.fullTrainingRuns(), run -> run.configuration() == history.best());
        long failed = Lists.count(own, run -> run.outcome().lacksCost());
        Stream<String> ofWinner = Stream.of(
                        Optional.of(
                                        "The winner itself has " + Words.count(failed, "failed training run")
                                                + ", but so has every rival that was tried there. Check those instances, or set retries.")
                                .filter(text -> failed > 0 && history.finished()),
                        Optional.of(
                                        "Every run of the winner reached the cutoff, so the race had little to go by. Raise the cutoff, or use easier instances.")
                                .filter(text ->
                                        !own.isEmpty() && own.stream().allMatch(run -> run.status() == Status.TIMEOUT)),
                        history.end().flatMap(Decision.SearchEnded::withheld).map(this::whyWithheld),
                        ShortRunSection.of(history).flatMap(ShortRunSection::caveat),
                        TestResult.of(history)
                                .filter(test -> history.search().portfolio().isEmpty()
                                        && history.front().isEmpty()
                                        && test.verdict() != TestResult.Verdict.WORSE)
                                .flatMap(test -> FamilySection.harmed(history.info(), test))
                                .map(harmed ->
                                        "The families prefer different parameters. To get a configuration for each, tune with portfolio: {size: "
                                                + Math.min(
                                                        3,
                                                        Math.max(
                                                                2,
                                                                history.info()
                                                                        .families()
                                                                        .size())) + "}."),
                        assumption(history.info()),
                        takeOver())
                .flatMap(Optional::stream);
        return Stream.concat(
                        RunWarnings.of(history).sentences().stream().map(warning -> "Warning: " + warning), ofWinner)
                .toList();
    }

    public static Optional<String> assumption(ScenarioInfo info) {
        return info.spec()
                .search()
                .flatMap(SearchSpec::assumedDefault)
                .map(names -> "No default is given for " + Words.printable(names)
                        + ", so the middle of a range, the first category or an equal weight stands in.");
    }

    private String whyWithheld(int favourite) {
        Map<Integer, Set<Case>> cases = history.fullTrainingRuns().stream()
                .collect(Collectors.groupingBy(Run::configuration, Collectors.mapping(Run::on, Collectors.toSet())));
        long shared = Lists.count(
                cases.getOrDefault(favourite, Set.of()), cases.getOrDefault(History.DEFAULT, Set.of())::contains);
        return (history.best() == History.DEFAULT ? "The default" : "An earlier best configuration")
                + " stays for lack of evidence: the search's favourite, #" + favourite + ", has run on "
                + Words.count(shared, "case")
                + " in common with the default, which did not show that it is better. A larger budget lets the tuning go on.";
    }

    private Optional<String> takeOver() {
        Revision revision = history.revision();
        return revision.afterRuns() == 0
                ? Optional.empty()
                : Optional.of("Another version of the search made the first "
                        + Words.count(revision.afterRuns(), "training run") + ". Revision " + revision.number()
                        + " went on from them, so a new tuning with this seed may end otherwise.");
    }

    private static String unusualStatuses(List<Run> runs) {
        boolean gaveUp = runs.stream().anyMatch(run -> run.outcome().has(RunNote.UNSOLVED));
        Function<Status, String> phrase = status -> switch (status) {
            case TIMEOUT -> gaveUp ? " reached the cutoff or gave up" : " reached the cutoff";
            case CAPPED -> " capped";
            case REJECTED -> " rejected";
            case MEMOUT -> " passed the memory limit";
            default -> " failed";
        };
        Map<Status, List<Run>> unusual = new TreeMap<>(Lists.groups(runs, Run::status));
        unusual.remove(Status.DONE);
        String listed =
                Lists.join(", ", unusual.entrySet(), own -> own.getValue().size() + phrase.apply(own.getKey()));
        return listed.isEmpty() ? "" : " Of these runs: " + listed + ".";
    }

    /** Says which member of the front best.yaml has. */
    public String preferred(Preference preference) {
        return FrontSummary.of(history).orElseThrow().preferred(preference);
    }

    /** How to pick another member of the front of the tuning in this folder. Empty if there is no other. */
    public Optional<String> howToPrefer(String folder) {
        List<Output> objectives = history.info().criteria().objectives();
        Output last = objectives.get(objectives.size() - 1);
        // The example's limit is rounded outwards, so that the other member meets it.
        MathContext outwards =
                new MathContext(3, last.goal() == Goal.MAXIMIZE ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return FrontResult.of(history).stream()
                .flatMap(front -> front.members().stream().skip(1))
                .map(member -> member.means().of(last).value())
                .filter(Double::isFinite)
                .findFirst()
                .map(mean -> "To pick another member: tuner report " + ShellWords.quote(folder) + " --prefer '"
                        + new Constraint(
                                last, new BigDecimal(mean).round(outwards).doubleValue(), false) + "'");
    }

    /** How to apply the rule of the portfolio in this folder, if it has one. */
    public Optional<String> howToSelect(String folder) {
        return Optional.of("Use the portfolio: tuner select " + ShellWords.quote(folder) + " INSTANCE")
                .filter(text -> history.severalMembers().isPresent());
    }

    /** Which limit or rule ended the search. Empty until the tuning has finished. */
    Optional<String> ending() {
        Budget budget = history.budget();
        return history.stoppedBy().map(reason -> switch (reason) {
            case RUNS -> "The budget of runs ended the search.";
            case SECONDS -> "The budget of seconds ended the search.";
            case WALL_SECONDS -> "The deadline ended the search.";
            case COST ->
                "The search stopped early: new runs confirmed that the winner reaches a mean cost of "
                        + Numbers.format(budget.stop().cost().orElseThrow()) + ".";
            case STAGNATION ->
                "The search stopped on stagnation: "
                        + Words.count(budget.stop().stagnation().orElseThrow(), "run")
                        + " brought no clear improvement.";
            case SEARCH ->
                "The search ended with budget to spare, since it found no more to try or no room for another race.";
        });
    }

    /** The training costs of the winner and the default, in a sentence. */
    Optional<String> trainingCosts() {
        return TrainingCosts.of(history)
                .filter(unused -> history.finished() || history.best() != History.DEFAULT)
                .map(costs ->
                        "Mean training " + history.info().goal().noun() + " (optimistic, since these runs chose the "
                                + (history.finished() ? "winner): winner " : "best): best so far ")
                                + cost(costs.best().getAverage()) + ", default "
                                + cost(TrainingCosts.mean(costs.byDefault()))
                                + (costs.arePaired()
                                        ? ", on " + Words.count(costs.best().getCount(), "shared case") + "."
                                        : ", on different cases."));
    }

    /** The times of the winner and the default, where a limit of work has left time free. */
    Optional<String> runTimes() {
        return WinnerTime.of(history).map(WinnerTime::sentence);
    }

    /** A command line that runs the winner as the scenario did. A Java target has none. */
    public Optional<String> command(String configFile) {
        if (history.info().algorithm().isEmpty()) {
            return history.incumbents().stream()
                    .reduce((earlier, later) -> later)
                    .map(Incumbent::command)
                    .filter(command -> !command.isEmpty());
        }
        return Optional.of(SolveLine.of(
                        configFile,
                        history.info().target().algorithm().orElseThrow().limit())
                + traffic());
    }

    /** A configuration's command with all values written out, for a report that is passed on without best.yaml. */
    public Optional<String> fullCommand(int id) {
        List<Front.Member> members = history.front()
                .map(Front::members)
                .or(() -> history.portfolio().map(Portfolio::members))
                .orElse(List.of());
        Optional<String> ofMember = Lists.first(
                        members,
                        own -> own.configuration() == id && !own.command().isEmpty())
                .map(Front.Member::command);
        Optional<Runner.Algorithm> algorithm = history.info().target().algorithm();
        return algorithm
                .map(own -> SolveLine.of(own.name(), history.values(id), own.limit()) + traffic())
                .or(() -> id == history.best() ? command("") : ofMember);
    }

    private String traffic() {
        return SolveLine.flags(history.info().spec().instances().traffic());
    }

    public String text() {

        String means = TestResult.of(history)
                .map(test -> "Mean test " + history.info().goal().noun() + ": winner " + arm(test, TestResult.Row::best)
                        + ", default " + arm(test, TestResult.Row::byDefault) + "." + unlikeScales(test) + "\n")
                .orElse("");
        String others = history.runs(Phase.TEST).stream()
                .map(Run::configuration)
                .distinct()
                .filter(id -> !means.isEmpty() && id != history.best() && id != History.DEFAULT)
                .map(id -> "#" + id + " " + cost(TestResult.meanOf(history, id).orElseThrow()))
                .collect(joining(", "));
        String failure = history.firstFailure()
                .map(fault -> "In the first run that failed, " + fault.text() + "\n")
                .orElse("");
        Optional<PortfolioSummary> portfolio = PortfolioSummary.of(history);
        List<Table> tables = Lists.concat(
                portfolio.map(PortfolioSummary::tables).orElse(List.of()),
                FamilySection.of(history).map(FamilySection::table).stream().toList());
        return new WinnerTable(history, history.best()).text() + "\n\n" + effort()
                + ending().map(" "::concat).orElse("") + "\n"
                + ShortRunSection.of(history)
                        .map(section -> section.sentence() + "\n")
                        .orElse("") + failure
                + trainingCosts().map(line -> line + "\n").orElse("")
                + FrontSummary.of(history)
                        .map(front -> front.table(history.best()))
                        .map(front -> "\n" + front.title() + ". " + front.caption() + "\n" + front.text() + "\n\n")
                        .orElse(means + (others.isEmpty() ? "" : "Other configurations tested: " + others + ".\n"))
                + runTimes().map(line -> line + "\n").orElse("")
                + portfolio
                        .flatMap(PortfolioSummary::means)
                        .map(line -> line + "\n")
                        .orElse("")
                + (tables.isEmpty()
                        ? ""
                        : "\n" + Lists.join("", tables, table -> table.title() + "\n" + table.text() + "\n\n"))
                + verdict()
                + Lists.join("", Lists.concat(caveats(), advice()), sentence -> "\n" + sentence);
    }

    private List<String> advice() {
        TrainingSummary training = new TrainingSummary(history);
        return Lists.concat(
                new Advice(history, training).sentences(),
                BudgetAdvice.of(history, training).map(BudgetAdvice::sentence).stream()
                        .toList());
    }

    /** Explains means that point the other way than the change. */
    private static String unlikeScales(TestResult test) {
        return (test.mean(TestResult.Row::best) - test.mean(TestResult.Row::byDefault))
                                * test.changes().percent()
                        < 0
                ? " The largest instances decide these means, whereas the verdict counts all alike."
                : "";
    }

    private static String arm(TestResult test, ToDoubleFunction<TestResult.Row> cost) {
        return cost(test.mean(cost), test.meanGap(cost));
    }

    static String cost(double cost, OptionalDouble gap) {
        return Double.isNaN(cost) ? "failed" : Gap.describe(cost, gap);
    }

    static String cost(double cost) {
        return cost(cost, OptionalDouble.empty());
    }
}
