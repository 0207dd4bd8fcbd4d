package antrace.tuner.cli.serve;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.spi.Objective;
import antrace.spi.Trial;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.process.Request;
import antrace.tuner.history.History;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.output.Json;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.TuningReport;
import antrace.tuner.run.Outcome;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.JavaCode;
import antrace.tuner.targets.Retries;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.command.JsonRequest;
import antrace.tuner.targets.command.reading.JsonReply;
import antrace.tuner.targets.java.JavaTarget;
import antrace.tuner.targets.java.JobTrial;
import antrace.tuner.tuning.ManualTuning;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Prints a tuning's trials as the requests of {@code protocol: json-lines}, and takes the replies in any order. */
public final class Server {
    // A client cannot end the input while a process that it has forked holds the pipe too.
    private static final Pattern END = Pattern.compile("\\s*\\{\\s*\"end\"\\s*:\\s*true\\s*}\\s*");

    private final Scenario scenario;
    private final Console console;
    private final OutputFolder folder;
    private final Optional<Events> events;
    private final ProgressListener progress;
    private final Set<String> outstanding = new LinkedHashSet<>();

    /** With events, {@code display} is not used. */
    public Server(
            Scenario scenario, OutputFolder folder, Console console, boolean withEvents, ProgressListener display) {
        this.scenario = scenario;
        this.folder = folder;
        this.console = console;
        this.events = Optional.of(new Events(console.out())).filter(unused -> withEvents);
        this.progress = events.isPresent() ? events.get() : display;
    }

    /**
     * Serves until the tuning or the input ends, and writes the output files. Empty if no run has a result yet.
     *
     * @param code a digest of the client's code. If the stored runs had another, some of them are requested again
     */
    public Optional<History> serve(InputStream in, boolean restart, Optional<String> code) {
        InputLines input = new InputLines(in);
        Scenario served = code.map(digest -> withClient(digest, input)).orElse(scenario);
        scenario.testbed().warnings().forEach(progress::warn);
        Optional<History> finished;
        try (ManualTuning tuning = ManualTuning.open(
                served,
                Optional.of(folder.path()),
                restart,
                store -> code.ifPresent(digest -> refuseChange(served, digest, store)),
                progress)) {
            for (int number = 1; tuning.history().isEmpty(); number++) {
                request(tuning);
                Optional<String> line = next(input);
                if (line.isEmpty()) {
                    break;
                }
                take(tuning, line.get(), number);
            }
            finished = tuning.history();
        } catch (CancellationException e) {
            finished = Optional.empty();
        }
        Optional<History> history = finished.or(this::reportSoFar);
        history.ifPresent(own -> events.ifPresent(lines -> lines.result(own)));
        console.out().flush();
        return history;
    }

    private static Optional<String> next(InputLines input) {
        return input.next().filter(END.asMatchPredicate().negate());
    }

    /** The scenario with an objective that asks the client, for the check of stored runs. */
    private Scenario withClient(String digest, InputLines input) {
        Objective asking = trial -> {
            print("check", (JobTrial) trial);
            flush();
            JsonReply reply = JsonReply.of(next(input).orElseThrow(InterruptedException::new))
                    .orElseThrow();
            return cost(reply, trial);
        };
        JavaTarget own = (JavaTarget) scenario.target();
        Target target = new JavaTarget(
                () -> asking,
                own.spec(),
                own.names(),
                new Retries(0, 0),
                own.instances(),
                false,
                new JavaCode(digest, own.code().isVersioned()));
        return new Scenario(
                scenario.testbed().with(scenario.info(), target),
                scenario.problem(),
                scenario.budget(),
                scenario.budgetPlace(),
                scenario.test());
    }

    private void refuseChange(Scenario served, String digest, Store store) {
        List<ProgramDigest> programs = store.programs().all();
        store.results()
                .filter(unused ->
                        programs.stream().noneMatch(own -> own.digest().equals(digest)))
                .ifPresent(stored -> {
                    try (LocalWorkers one = new LocalWorkers(1)) {
                        new TargetCheck(one, progress::warn).refuseChange(served.testbed(), stored, programs, folder);
                    }
                });
    }

    private Optional<History> reportSoFar() {
        Optional<History> history =
                StoreReader.find(folder.store()).filter(own -> !own.runs().isEmpty());
        history.ifPresent(own -> new TuningReport(own, Optional.empty()).write(folder));
        return history;
    }

    private void request(ManualTuning tuning) {
        tuning.handOut(scenario.testbed().workers().orElse(1) - outstanding.size())
                .forEach((id, trial) -> {
                    outstanding.add(id);
                    print(id, trial);
                });
        flush();
    }

    private void print(String id, JobTrial trial) {
        JsonRequest request = new JsonRequest(
                List.of(trial.instance()),
                trial.seed(),
                Json.line(scenario.info().types().typed(trial.parameters())),
                DoubleStream.of(trial.cutoff()).filter(Double::isFinite).findAny(),
                DoubleStream.of(trial.fidelity())
                        .filter(unused -> scenario.info().target().fidelity().hasShortRuns())
                        .findAny());
        console.out().print(request.line(new Json().put("id", id)) + "\n");
    }

    private void flush() {
        events.ifPresent(Events::waiting);
        console.out().flush();
    }

    private void take(ManualTuning tuning, String line, int number) {
        try {
            // As under protocol: json-lines, other lines are the client's log.
            if (JsonReply.classify(line) == Request.LineKind.Other.LOG) {
                return;
            }
            JsonReply reply = JsonReply.of(line)
                    .orElseThrow(() -> new InputException(
                            Words.quote(line) + " is no reply. Write one like {\"id\": \"...\", \"cost\": 1.5}."));
            String id = reply.text("id").orElseGet(this::onlyOutstanding);
            if (!tuning.tell(id, trial -> outcome(reply, trial))) {
                throw new InputException("the trial " + id + " already has a result, which is kept.");
            }
            outstanding.remove(id);
        } catch (InputException e) {
            if (events.isEmpty() || tuning.isClosed()) {
                throw tuning.isClosed() ? e : new Place("standard input", number, 0).error(e.problem());
            }
            console.out().print(Json.line(new Json().put("refused", e.problem())) + "\n");
        }
    }

    private String onlyOutstanding() {
        if (outstanding.size() != 1) {
            throw new InputException("this reply has no id, and " + outstanding.size()
                    + " trials are outstanding. Give it the id of its request.");
        }
        return outstanding.iterator().next();
    }

    /** Also reports the reply's named outputs to the trial. */
    private double cost(JsonReply reply, Trial trial) {
        Criteria criteria = scenario.info().criteria();
        reply.check();
        criteria.reported()
                .forEach(name -> trial.report(name, reply.output(name).value()));
        return criteria.storedAsCost()
                .filter(Output::isFromProgram)
                .map(own -> reply.output(own.name()))
                .orElseGet(reply::cost)
                .value();
    }

    private Outcome outcome(JsonReply reply, JobTrial trial) {
        try {
            return trial.outcome(cost(reply, trial));
        } catch (InputException e) {
            return trial.failed(e.problem(), reply.traceback().orElse(""));
        }
    }
}
