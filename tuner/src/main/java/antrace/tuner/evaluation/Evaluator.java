package antrace.tuner.evaluation;

import static java.util.Objects.requireNonNull;

import antrace.solver.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.Run;
import antrace.tuner.history.RunNote;
import antrace.tuner.store.Store;
import antrace.tuner.target.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Answers a search's requests, from the store where it can and from the executor otherwise, and keeps the budget. A
 * search cannot tell which, so it is a pure function of its seed and the results, and resuming is replaying.
 */
public final class Evaluator {
    private record Key(int configuration, Case on) {}

    private final Store store;
    private final Executor executor;
    private final Consumer<Run> onRun;
    private final ConfigurationIds ids;
    private final Ledger ledger;
    private final Map<Key, Run> stored = new HashMap<>();
    private final Map<Key, Integer> arrivals = new HashMap<>();
    private final Judgements judgements;
    private final Answers answers;

    /** The place in the order asked of each run that is admitted and not yet answered. */
    private final Map<Request, Long> positions = new HashMap<>();

    /** The position of each run that is under way. */
    private final Map<Key, Long> running = new HashMap<>();

    /** The training runs that are stored or admitted. */
    private long owed;

    /** The listener hears of each new run, once it is stored. */
    public Evaluator(Store store, Executor executor, Goal goal, Consumer<Run> onRun) {
        this.store = store;
        this.executor = executor;
        this.onRun = onRun;
        this.ids = new ConfigurationIds(store);
        this.ledger = new Ledger(store.budgets());
        this.judgements = new Judgements(store, executor, ids);
        this.answers = new Answers(goal, judgements);
        store.earlier()
                .ifPresent(history ->
                        history.runs().forEach(run -> stored.put(new Key(run.configuration(), run.on()), run)));
        store.arrivals().forEach(run -> arrivals.put(new Key(run.getKey(), run.getValue()), arrivals.size()));
        owed = arrivals.size();
    }

    public Ledger ledger() {
        return ledger;
    }

    public int id(Configuration configuration) {
        return ids.of(configuration);
    }

    public Configuration configuration(int id) {
        return ids.configuration(id);
    }

    public Answers answers() {
        return answers;
    }

    /**
     * Makes all these training runs known. It returns false if the budget got in the way: if they would pass it, or if it
     * was changed while an earlier launch made them. Only those made before the change are then known.
     */
    public boolean evaluate(List<Request> requests) {
        return evaluate(requests, Map.of());
    }

    /** The same, where some runs may be cut short after a time. A configuration that was capped must not be asked for again. */
    public boolean evaluate(List<Request> requests, Map<Request, Double> caps) {
        List<Request> fresh = requests.stream()
                .distinct()
                .filter(request -> !answers.knows(request))
                .toList();
        long change = ledger.nextChange();
        if (ledger.runs() + fresh.size() > change) {
            answer(fresh.stream()
                    .filter(request -> arrivals.getOrDefault(key(request), Integer.MAX_VALUE) < change)
                    .toList());
            ledger.change();
            return false;
        }
        if (!admit(fresh)) {
            return false;
        }
        complete(fresh, caps);
        answer(fresh);
        if (ledger.runs() == change) {
            ledger.change();
        }
        return true;
    }

    /**
     * Says which training runs the search will ask for next, so that they can start whenever a worker is free. None is
     * thrown away: the search must ask for them all.
     */
    public void promise(List<Request> requests) {
        // While an earlier budget is replayed, the next may still cut these off.
        if (ledger.nextChange() == Long.MAX_VALUE && ledger.hasRoomFor(owed + unowed(requests)) && admit(requests)) {
            start(requests, Map.of());
        }
    }

    /** Makes these test runs, outside the budget. */
    public void test(List<Request> requests) {
        IntStream.range(0, requests.size()).forEach(i -> positions.put(requests.get(i), i + 1L));
        complete(requests, Map.of());
        fetchTimes(requests);
        requests.forEach(request -> answers.add(request, storedRun(request).outcome()));
        requests.stream()
                .collect(Collectors.groupingBy(
                        Request::on,
                        LinkedHashMap::new,
                        Collectors.mapping(Request::configuration, Collectors.toList())))
                .forEach((on, configurations) -> answers.settle(configurations, on));
    }

    /** In the order asked, not the order finished, so that even a sum of seconds replays exactly. */
    private void answer(List<Request> requests) {
        fetchTimes(requests);
        for (Request request : requests) {
            Run run = storedRun(request);
            answers.add(request, run.outcome());
            ledger.charge(run);
            positions.remove(request);
        }
    }

    /** The budget is charged for each run at once, so a time that only the evaluator knows cannot wait for a comparison. */
    private void fetchTimes(List<Request> requests) {
        if (!executor.judges()) {
            return;
        }
        requests.stream()
                .filter(request -> storedRun(request).outcome().has(RunNote.AWAITS_TIME))
                .collect(Collectors.groupingBy(Request::on, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(onCase -> judgements
                        .timed(onCase, onCase.stream().map(this::storedRun).toList())
                        .forEach(run -> stored.put(new Key(run.configuration(), run.on()), run)));
    }

    private Run storedRun(Request request) {
        return requireNonNull(stored.get(key(request)));
    }

    private boolean admit(List<Request> requests) {
        long missing = unowed(requests);
        if (missing > 0 && !ledger.admits(owed + missing)) {
            return false;
        }
        owed += missing;
        requests.forEach(request -> positions.putIfAbsent(request, ledger.runs() + positions.size() + 1));
        return true;
    }

    private long unowed(List<Request> requests) {
        return requests.stream()
                .filter(request -> !positions.containsKey(request) && !stored.containsKey(key(request)))
                .count();
    }

    private void start(List<Request> requests, Map<Request, Double> caps) {
        List<Job> jobs = new ArrayList<>();
        for (Request request : requests) {
            Key key = key(request);
            if (!stored.containsKey(key) && running.putIfAbsent(key, requireNonNull(positions.get(request))) == null) {
                OptionalDouble cap =
                        caps.containsKey(request) ? OptionalDouble.of(caps.get(request)) : OptionalDouble.empty();
                jobs.add(new Job(request.configuration(), key.configuration, request.on(), cap));
            }
        }
        if (!jobs.isEmpty()) {
            store.commit();
            executor.start(jobs);
        }
    }

    private void complete(List<Request> requests, Map<Request, Double> caps) {
        start(requests, caps);
        for (Request request : requests) {
            for (Key wanted = key(request); !stored.containsKey(wanted); ) {
                Map.Entry<Job, Outcome> ended = executor.next();
                Key key = new Key(ended.getKey().id(), ended.getKey().on());
                Run run = new Run(key.configuration, key.on, requireNonNull(running.remove(key)), ended.getValue());
                store.add(run);
                stored.put(key, run);
                onRun.accept(run);
            }
        }
    }

    private Key key(Request request) {
        return new Key(id(request.configuration()), request.on());
    }
}
