package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.Decision;
import antrace.tuner.history.Front;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.Portfolio;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.Revision;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.CostEvaluator;
import antrace.tuner.search.InheritedRuns;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchListener;
import antrace.tuner.search.Trial;
import antrace.tuner.search.stopping.EarlyStopping;
import antrace.tuner.spec.Budget;
import antrace.tuner.targets.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** All that it takes to run a search: no session, no store and no threads. It knows only limits of runs. */
final class Storeless implements SearchListener {
    private final Scenario scenario;
    private final Map<Configuration, Integer> ids = new LinkedHashMap<>();
    private final RunHistory history =
            new RunHistory(Goal.MINIMIZE, CostEvaluator.NONE, c -> ids.computeIfAbsent(c, unused -> ids.size() + 1));
    private final BudgetTracker budget;
    private final List<Run> runs = new ArrayList<>();
    private final List<RaceRecord> races = new ArrayList<>();
    private final List<Incumbent> incumbents = new ArrayList<>();
    private Optional<Front> front = Optional.empty();
    private Optional<Portfolio> portfolio = Optional.empty();

    private Storeless(Scenario scenario) {
        this.scenario = scenario;
        this.budget = new BudgetTracker(scenario.budget());
        history.id(scenario.testbed().byDefault());
    }

    static History search(Scenario scenario, SearchFactory strategy) {
        return new Storeless(scenario).search(strategy);
    }

    private History search(SearchFactory strategy) {
        EarlyStopping search = new EarlyStopping(
                new SearchContext(scenario.problem(), history, budget, this, InheritedRuns.NONE), strategy);
        for (Optional<Batch> batch = search.ask(); batch.isPresent(); batch = search.ask()) {
            search.tell(run(batch.get()));
        }
        Decision.SearchEnded end =
                new Decision.SearchEnded(search.reason(), search.settleWinner().map(history::id));
        Map<Integer, Map<String, Object>> configurations = new HashMap<>();
        ids.forEach((configuration, id) -> configurations.put(id, configuration.values()));
        return new History(
                scenario.info(),
                true,
                List.of(),
                List.of(new Revision(strategy.revision(), 0)),
                new TreeMap<>(Map.of(0L, scenario.budget())),
                configurations,
                runs,
                races,
                incumbents,
                new TreeMap<>(),
                Optional.of(end),
                front,
                portfolio,
                Optional.empty());
    }

    private BatchResult run(Batch batch) {
        batch.upcoming().forEach(trial -> history.id(trial.configuration()));
        Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
        for (Trial trial : batch.trials()) {
            if (!history.has(trial)) {
                int id = history.id(trial.configuration());
                history.add(trial, scenario.target().run(new Job(trial.configuration(), id, trial.on())));
                budget.charge(trial, history.outcome(trial).seconds());
                runs.add(new Run(Phase.TRAIN, id, trial.on(), runs.size() + 1L, history.outcome(trial)));
            }
            outcomes.put(trial, history.outcome(trial));
        }
        assertThat((double) budget.worth())
                .isLessThanOrEqualTo(scenario.budget().limit(Budget.Unit.RUNS));
        return new BatchResult(outcomes, true);
    }

    @Override
    public void incumbentIs(Configuration best) {
        incumbents.add(new Incumbent(budget.runs(), history.id(best), "", Optional.empty()));
    }

    @Override
    public int nextRaceNumber() {
        return races.size() + 1;
    }

    @Override
    public void raceEnded(RaceRecord race) {
        races.add(race);
    }

    @Override
    public void frontIs(List<Configuration> members, List<Case> cases, boolean meetsConstraints) {
        front = Optional.of(new Front(
                members.stream()
                        .map(member -> new Front.Member(history.id(member), ""))
                        .toList(),
                cases,
                meetsConstraints));
    }

    @Override
    public void portfolioIs(List<Configuration> members, Function<List<Front.Member>, Portfolio> chosen) {
        portfolio = Optional.of(chosen.apply(Lists.map(members, member -> new Front.Member(history.id(member), ""))));
    }
}
