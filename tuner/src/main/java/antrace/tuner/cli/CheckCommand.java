package antrace.tuner.cli;

import antrace.core.collect.Lists;
import antrace.core.space.ParameterSpace;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.RunWarnings;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.cli.terminal.SpaceView;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Json;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.report.Summary;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.Status;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Study;
import antrace.tuner.scenario.yaml.DeclaredSpace;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.StudyReader;
import antrace.tuner.search.racing.FrontRace;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spending;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.spec.Timing;
import antrace.tuner.targets.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tuner check}: validates a scenario, a study or a parameter space, and shows what a tuning would do. */
@Command(
        name = "check",
        description =
                "Validate a scenario or a study, show its plan, and try one run. Also checks a file that holds only parameters.",
        sortOptions = false,
        footer = ScenarioOptions.IRACE_NOTE,
        modelTransformer = IraceFlags.class)
final class CheckCommand extends ConsoleCommand {

    private static final int SEEDS = 3;
    private static final double LONGEST_REPEATED_SECONDS = 10;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = "--strategy",
            paramLabel = "SEARCH",
            completionCandidates = StrategyNames.class,
            description = "The search whose plan is shown: guided, classic, random or evolve.")
    private @Nullable String strategy;

    @Option(names = "--no-run", description = "Skip the trial run.")
    private boolean noRun;

    @Option(
            names = "--pilot",
            paramLabel = "SECONDS",
            description = "The CPU time that a study's pilot may take; 0 for no pilot. Default: 20.")
    private double pilotSeconds = 20;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public void run() {
        ScenarioFile file = options.file();
        if (file.isStudy()) {
            if (!(pilotSeconds >= 0)) {
                throw new InputException("--pilot is " + pilotSeconds + ". Give 0 or more seconds.");
            }
            Study study = StudyReader.read(file, console().tsplib(), Precedent.NONE);
            study.warnings().forEach(console()::warn);
            StudyCheck check = new StudyCheck(study, !noRun, pilotSeconds);
            console().out().print(json ? Json.pretty(check.json()) : check.text());
            return;
        }
        if (file.isSpaceAlone()) {
            checkSpace(file);
            return;
        }
        Scenario scenario = ScenarioOptions.loader(file, strategy, console()).fresh();
        ScenarioOptions.warn(scenario.testbed(), file, console());
        int workers = LocalWorkers.orAllCores(scenario.testbed().workers());
        Job job = new Job(scenario.problem().initial().get(0), History.DEFAULT, new Case(1, 1));
        Optional<CheckRun> trial =
                noRun ? Optional.empty() : Optional.of(CheckRun.of(scenario.target(), job, "the trial run"));
        trial.ifPresent(trialRun -> new RunWarnings(
                        scenario.info(),
                        scenario.budget(),
                        List.of(new Run(Phase.TRAIN, job.id(), job.on(), 1, trialRun.outcome())))
                .sentences()
                .forEach(console()::warn));
        if (trial.filter(first -> ignoresSeed(scenario, job, first)).isPresent()) {
            console()
                    .warn(
                            "the default has the same result with " + SEEDS
                                    + " seeds. If the seed never matters, add deterministic: true to the target, so that no run is spent on a repeat. Otherwise, check that the seed reaches the solver.");
        }
        console().out().print(json ? Json.pretty(json(scenario, trial)) : text(scenario, trial, workers));
    }

    /** A colony often finds the same optimum with any seed, and a measured time always differs. */
    private static boolean ignoresSeed(Scenario scenario, Job job, CheckRun first) {
        TargetSpec target = scenario.info().target();
        Function<CheckRun, List<Double>> figures = run -> Lists.map(
                Lists.filter(target.criteria().outputs(), own -> own.source() != Output.Source.TIME),
                own -> own.of(run.outcome()));
        if (target.deterministic()
                || target.algorithm().isPresent()
                || (target.runTime().isPresent() && target.timing() != Timing.REPORTED)
                || first.outcome().status() != Status.DONE
                || first.outcome().wallSeconds() > LONGEST_REPEATED_SECONDS) {
            return false;
        }
        return IntStream.rangeClosed(2, SEEDS)
                .allMatch(seed -> figures.apply(CheckRun.of(
                                scenario.target(),
                                new Job(job.configuration(), job.id(), new Case(1, seed)),
                                "the trial run with the seed " + seed))
                        .equals(figures.apply(first)));
    }

    private void checkSpace(ScenarioFile file) {
        List<String> warnings = new ArrayList<>(file.warnings());
        ParameterSpace space = DeclaredSpace.read(file.root(), warnings::add).space();
        warnings.forEach(console()::warn);
        Json figures = json(file.name(), space).put("warnings", warnings);
        String counts = Words.count(space.parameters().size(), "parameter") + ", "
                + space.tunable().size();
        String text = Words.printable(file.name()) + ": " + counts + " to tune." + table(space);
        console().out().print(json ? Json.pretty(figures) : text + "The space is valid.\n");
    }

    private static Json json(String name, ParameterSpace space) {
        return new Json()
                .put("name", name)
                .put("parameters", SpaceView.json(space))
                .put("forbidden", Lists.map(space.forbidden(), String::valueOf));
    }

    private static String table(ParameterSpace space) {
        return "\n\n" + SpaceView.ranges(space) + "\n\n"
                + Lists.join(
                        "", space.forbidden(), clause -> "Forbidden: " + Words.printable(clause.toString()) + "\n");
    }

    private static Json json(Scenario scenario, Optional<CheckRun> trial) {
        ScenarioInfo info = scenario.info();
        Json instances = new Json().put("train", info.instances(Phase.TRAIN).size());
        return json(info.name(), scenario.problem().space())
                .put("algorithm", info.algorithm())
                .put(
                        "instances",
                        instances.put("test", info.instances(Phase.TEST).size()))
                .put("budget", scenario.budget().limits())
                .put("plan", plan(scenario, trial))
                .put("warnings", scenario.testbed().warnings())
                .put("trial", trial.map(run -> run.json(info)));
    }

    private static String text(Scenario scenario, Optional<CheckRun> trial, int workers) {
        ScenarioInfo info = scenario.info();
        int tested = info.instances(Phase.TEST).size();
        StringBuilder text = new StringBuilder(ScenarioOptions.describe(scenario))
                .append(table(scenario.problem().space()));
        Summary.assumption(info).ifPresent(note -> text.append(note + "\n"));
        info.target().anytime().ifPresent(axis -> text.append("Cost: the anytime cost, " + axis + ".\n"));
        Criteria criteria = info.criteria();
        if (criteria.hasSeveralObjectives()) {
            text.append("Objectives: "
                    + Lists.join(
                            ", ",
                            criteria.objectives(),
                            objective ->
                                    (objective.goal() == Goal.MAXIMIZE ? "maximize " : "minimize ") + objective.name())
                    + ".\n");
        } else {
            text.append("Goal: " + (info.goal() == Goal.MAXIMIZE ? "more" : "less") + " is better.\n");
        }
        criteria.constraints().forEach(constraint -> text.append("Constraint: the mean of " + constraint + ".\n"));

        Optional.of(info.families())
                .filter(names -> names.size() > 1)
                .ifPresent(names -> text.append("Families: "
                        + Words.printable(Lists.join(
                                ", ",
                                names,
                                name -> (name.isEmpty() ? "none" : name) + " ("
                                        + Lists.count(
                                                info.trainingTraits(),
                                                own -> own.family().equals(name)) + ")"))
                        + ".\n"));
        info.spec()
                .instances()
                .features()
                .ifPresent(source -> text.append(
                        "Features: " + info.traits(info.instance(1)).names().size() + " for each instance.\n"));
        info.spec()
                .search()
                .flatMap(SearchSpec::portfolio)
                .ifPresent(own -> text.append("Portfolio: up to " + own.size() + " configurations, "
                        + (own.runsSideBySide() ? "to run side by side" : "with a rule that chooses") + ".\n"));
        plan(scenario, trial).ifPresent(plan -> text.append("Plan: " + plan + "\n"));
        String rival = criteria.hasSeveralObjectives() ? "a front of up to " + FrontRace.MOST_MEMBERS : "winner";
        String test = rival + " and default, " + Words.count(scenario.testbed().repetitions(), "run") + " each on "
                + Words.count(tested, "instance");
        String none = "none, so nothing will show whether the winner beats the default";
        text.append("Test: " + (tested == 0 ? none : test) + ".\n");
        trial.ifPresent(trialRun -> {
            Outcome run = trialRun.outcome();
            double seconds = seconds(scenario.budget(), run.seconds(), workers)
                    + (double) scenario.mostTested()
                            * tested
                            * scenario.testbed().repetitions()
                            * run.seconds();
            text.append("Trial: the default "
                    + trialRun.result(criteria)
                    + (info.hasInstances()
                            ? " on " + Words.printable(info.instance(1).name())
                            : "")
                    + ", in " + Numbers.format(run.seconds(), 2) + " s. At that pace, " + Words.count(workers, "worker")
                    + " would take "
                    + ReportFormat.duration(info.repetitions()
                            * Math.min(seconds / workers, scenario.budget().limit(Budget.Unit.WALL_SECONDS)))
                    + ".\n" + trialRun.excerptLines());
        });
        return text.append("The scenario is valid.\n").toString();
    }

    /** The search's plan. With a budget in seconds, the number of runs is only known from a timed trial run. */
    private static Optional<String> plan(Scenario scenario, Optional<CheckRun> trial) {
        Budget budget = scenario.budget();
        int workers = LocalWorkers.orAllCores(scenario.testbed().workers());
        Optional<Double> runs = budget.isTimed()
                ? trial.map(run -> runs(budget, run.outcome().seconds(), workers))
                : Optional.of(budget.amount());
        return runs.map(
                count -> scenario.search().plan(scenario.problem(), Math.min(Budget.MAX_RUNS, count.longValue())));
    }

    /** The sum of the seconds of a tuning's runs. */
    static double seconds(Budget budget, double secondsEach, int workers) {
        return runs(budget, secondsEach, workers) * secondsEach;
    }

    /** How many runs of this length the budget allows. */
    private static double runs(Budget budget, double secondsEach, int workers) {
        Spending each = new Spending(1, secondsEach, 0);
        double seconds = Math.min(budget.limit(Budget.Unit.SECONDS), workers * budget.limit(Budget.Unit.WALL_SECONDS));
        return Math.min(budget.limit(Budget.Unit.RUNS), seconds / each.in(Budget.Unit.SECONDS));
    }
}
