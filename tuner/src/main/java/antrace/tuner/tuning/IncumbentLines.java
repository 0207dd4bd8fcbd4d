package antrace.tuner.tuning;

import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.session.ProgressListener;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a line of progress when the best configuration changes. Noise changes it often, so the lines keep a distance, and each shows the newest. */
final class IncumbentLines {
    private static final double LEAST_SHARE_BETWEEN_LINES = 0.06;
    private static final double SECONDS_FOR_ANOTHER_LINE = 60;
    private static final int MOST_CHANGES = 4;

    private final ScenarioInfo info;
    private final Map<String, Object> byDefault;
    private final ProgressListener progress;
    private Optional<String> waiting = Optional.empty();
    private int shown = History.DEFAULT;
    private int newest = History.DEFAULT;
    private double shareAtLastLine = Double.NEGATIVE_INFINITY;
    private Stopwatch sinceLastLine = Stopwatch.start();

    IncumbentLines(ScenarioInfo info, Configuration byDefault, ProgressListener progress) {
        this.info = info;
        this.byDefault = byDefault.values();
        this.progress = progress;
    }

    void changed(Incumbent incumbent, Configuration configuration) {
        newest = incumbent.configuration();
        String best = newest == History.DEFAULT
                ? "the default again."
                : "#" + newest
                        + incumbent.gain().map(gain -> ", " + gain.phrase()).orElse("") + ": "
                        + changes(configuration.values());
        waiting = Optional.of("After " + Words.count(incumbent.afterRuns(), "run") + ", the "
                        + (info.criteria().hasSeveralObjectives() ? "compromise" : "best") + " is " + best)
                .filter(line -> newest != shown);
    }

    /** Writes the waiting line if the last one is long enough ago. {@code share} is the share of the budget that is spent. */
    void showIfDue(double share) {
        if (waiting.isPresent()
                && (share - shareAtLastLine >= LEAST_SHARE_BETWEEN_LINES
                        || sinceLastLine.seconds() >= SECONDS_FOR_ANOTHER_LINE)) {
            shareAtLastLine = share;
            show();
        }
    }

    /** Writes the waiting line, if there is one. */
    void show() {
        waiting.map(Words::printable).ifPresent(progress::note);
        waiting = Optional.empty();
        shown = newest;
        sinceLastLine = Stopwatch.start();
    }

    /** The values that differ from the default's, those that are furthest from it first. */
    private String changes(Map<String, Object> values) {
        List<String> changed = info.parameters().stream()
                .filter(parameter -> values.containsKey(parameter.name())
                        && !Objects.equals(values.get(parameter.name()), byDefault.get(parameter.name())))
                .sorted(Comparator.comparingDouble(parameter -> -distance(parameter, values)))
                .map(parameter -> parameter.name() + "=" + Domain.format(values.getOrDefault(parameter.name(), "")))
                .toList();
        return changed.stream().limit(MOST_CHANGES).collect(Collectors.joining(" "))
                + (changed.size() > MOST_CHANGES ? " and " + (changed.size() - MOST_CHANGES) + " more" : "");
    }

    /** From 0 to 1. Another category is as far as can be. A parameter that the default lacks follows from another change, and so comes last. */
    private double distance(ParameterInfo parameter, Map<String, Object> values) {
        if (!byDefault.containsKey(parameter.name())) {
            return 0;
        }
        return parameter.isOrdered() ? Math.abs(parameter.unit(values) - parameter.unit(byDefault)) : 1;
    }
}
