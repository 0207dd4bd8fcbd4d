package antrace.tuner.cli.serve;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.output.Json;
import antrace.tuner.report.ResultJson;
import antrace.tuner.report.Summary;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunFailure;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.FidelityRange;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** The lines that {@code tuner serve --events} prints beside the requests, for a client that shows progress and results. */
final class Events implements ProgressListener {
    private final PrintWriter out;
    private Json progress = new Json();

    Events(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void note(String text) {
        print(new Json().put("note", text));
    }

    @Override
    public void warn(String text) {
        print(new Json().put("warning", text));
    }

    @Override
    public void advanced(Phase phase, double done, Budget total) {
        progress = new Json()
                .put("phase", phase)
                .put("done", done)
                .put("total", total.amount())
                .put("unit", total.unit());
    }

    /** Says that all requests so far have been printed. */
    void waiting() {
        print(new Json().put("waiting", progress));
    }

    void result(History history) {
        List<Json> runs = Lists.map(history.runs(), run -> row(history, run));
        print(new Json()
                .put("result", ResultJson.of(history))
                .put("summary", new Summary(history).text())
                .put("runs", runs));
    }

    private static Json row(History history, Run run) {
        Json outputs = new Json();
        history.info().criteria().outputs().forEach(output -> outputs.put(output.name(), output.of(run.outcome())));
        return new Json()
                .put("phase", run.phase())
                .put("configuration", run.configuration())
                .put("instance", history.info().instance(run.on().instance()).name())
                .put("seed", run.on().seed())
                .put("status", run.status())
                .put("seconds", run.seconds())
                .put(
                        "fidelity",
                        Optional.of(history.info().target().fidelity())
                                .filter(FidelityRange::hasShortRuns)
                                .map(range -> range.effort(run.on().fidelity())))
                .put("reason", run.outcome().failure().map(RunFailure::reason))
                .put("traceback", run.outcome().failure().map(RunFailure::stderr))
                .put("outputs", outputs)
                .put("parameters", history.typedValues(run.configuration()));
    }

    private void print(Json line) {
        out.print(Json.line(line) + "\n");
    }
}
