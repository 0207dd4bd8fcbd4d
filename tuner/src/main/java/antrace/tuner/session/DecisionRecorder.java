package antrace.tuner.session;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.Decision;
import antrace.tuner.history.Front;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.Portfolio;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchListener;
import antrace.tuner.search.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Turns what a search asks and reports into entries of the log, and remembers its incumbent, its front and its races. */
final class DecisionRecorder implements SearchListener {
    private final SessionSpec spec;
    private final DecisionLog log;
    private final ConfigurationIds ids;
    private final BudgetTracker budget;
    private final GainEstimator gains;
    private final List<RaceRecord> races;
    private List<Integer> front;
    private int incumbent;
    private boolean hasLoggedIncumbent;

    DecisionRecorder(
            SessionSpec spec,
            Resumption resumption,
            DecisionLog log,
            ConfigurationIds ids,
            BudgetTracker budget,
            GainEstimator gains) {
        this.gains = gains;
        this.spec = spec;
        this.log = log;
        this.ids = ids;
        this.budget = budget;
        this.races = new ArrayList<>(resumption.inheritedRaces());
        this.front = resumption.inheritedFront();
        this.incumbent = resumption.inheritedIncumbent();
    }

    int incumbent() {
        return incumbent;
    }

    List<Integer> front() {
        return front;
    }

    List<RaceRecord> races() {
        return List.copyOf(races);
    }

    void asked(List<Trial> trials, Map<Trial, Cap> caps) {
        if (!trials.isEmpty()) {
            log.add(
                    budget.runs(),
                    new Decision.TrialsAsked(Lists.map(
                            trials,
                            trial -> new Decision.AskedTrial(
                                    ids.of(trial),
                                    caps.containsKey(trial) ? caps.get(trial).timeLimit() : OptionalDouble.empty()))));
        }
    }

    @Override
    public void incumbentIs(Configuration best) {
        if (ids.of(best) != incumbent || !hasLoggedIncumbent) {
            incumbent = ids.of(best);
            hasLoggedIncumbent = true;
            Incumbent found = new Incumbent(
                    budget.runs(),
                    incumbent,
                    spec.commandOf().apply(best),
                    spec.problem().criteria().hasSeveralObjectives() ? Optional.empty() : gains.of(best));
            log.add(budget.runs(), new Decision.IncumbentChanged(incumbent, found.command(), found.gain()));
            spec.onIncumbent().accept(found, best);
        }
    }

    @Override
    public void gainsAre(Function<Configuration, OptionalDouble> estimate) {
        gains.use(estimate);
    }

    @Override
    public int nextRaceNumber() {
        return races.size() + 1;
    }

    @Override
    public void raceEnded(RaceRecord race) {
        log.add(budget.runs(), new Decision.RaceEnded(race));
        races.add(race);
        spec.onRace().accept(race);
    }

    @Override
    public void frontIs(List<Configuration> members, List<Case> cases, boolean meetsConstraints) {
        Front chosen = new Front(Lists.map(members, this::member), cases, meetsConstraints);
        front = chosen.ids();
        log.add(budget.runs(), new Decision.FrontChosen(chosen));
    }

    @Override
    public void portfolioIs(List<Configuration> members, Function<List<Front.Member>, Portfolio> chosen) {
        Portfolio portfolio = chosen.apply(Lists.map(members, this::member));
        front = portfolio.ids();
        log.add(budget.runs(), new Decision.PortfolioChosen(portfolio));
    }

    private Front.Member member(Configuration member) {
        return new Front.Member(ids.of(member), spec.commandOf().apply(member));
    }
}
