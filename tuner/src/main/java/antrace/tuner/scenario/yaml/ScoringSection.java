package antrace.tuner.scenario.yaml;

import antrace.tuner.run.Goal;
import antrace.tuner.spec.Protocol;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Scoring;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.command.reading.ProgressLines;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the keys that say what a command's cost is. */
record ScoringSection(ReadContext context, Protocol protocol) {
    private static final String PROGRESS_EXAMPLE = "progress: 'time (?<time>\\S+) best (?<cost>\\S+)'";

    /** {@code takesCutoff} says whether the command is given {cutoff}, and so can stop itself early. */
    CappingSection.Offer capping(boolean takesCutoff) {
        if (context.isRunTime()) {
            return (isMeasured() || takesCutoff) ? CappingSection.Offer.TIME : CappingSection.Offer.NONE;
        }
        return context.target().has("progress")
                ? CappingSection.Offer.forQuality(qualityCost())
                : CappingSection.Offer.NONE;
    }

    /** The tuner stops the runs that it times itself, at the timeout if there is no cutoff. */
    OptionalDouble cutoff(OptionalDouble timeout) {
        OptionalDouble cutoff = RunTimeSection.seconds(context.target(), "cutoff");
        if (isMeasured() && timeout.orElse(Double.NaN) < cutoff.orElse(Double.NaN)) {
            throw context.target()
                    .get("timeout")
                    .error("the timeout is below the cutoff, at which runs are stopped anyway. Remove it.");
        }
        return (isMeasured() && cutoff.isEmpty()) ? timeout : cutoff;
    }

    Scoring read(Goal goal, OptionalDouble cutoff, RaceSettings race) {
        Mapping target = context.target();
        if (!target.has("progress") && (context.isCostFromProgress() || target.has("anytime"))) {
            throw (context.isCostFromProgress() ? context.cost().orElseThrow() : target.get("anytime"))
                    .error("this needs the program's progress lines. Add a pattern, as in " + PROGRESS_EXAMPLE + ".");
        }
        return RunTimeSection.read(context, cutoff, protocol == Protocol.IRACE).orElseGet(() -> {
            Scoring.Final atEnd = new Scoring.Final(
                    goal,
                    context.cost()
                            .filter(cost -> !context.isCostFromProgress() && !(cost instanceof Mapping))
                            .map(Node::pattern),
                    context.isCostFromProgress(),
                    OptionalDouble.empty());
            // A cutoff is a time, and so says nothing about where a count of work ends.
            return target.find("progress")
                    .map(lines -> AnytimeSection.read(
                            context, qualityCost(), atEnd, isOverTime(lines) ? cutoff : OptionalDouble.empty(), race))
                    .orElse(atEnd);
        });
    }

    private boolean isMeasured() {
        return context.isRunTime()
                && protocol != Protocol.IRACE
                && !context.target().has("time");
    }

    private ProgressScoring.Cost qualityCost() {
        return context.isCostFromProgress() ? AnytimeSection.cost(context) : ProgressScoring.Cost.FINAL;
    }

    private static boolean isOverTime(Node progress) {
        Pattern pattern = Pattern.compile(progress.pattern());
        boolean hasTime = ProgressLines.hasGroup(pattern, ProgressLines.TIME);
        if (!ProgressLines.hasGroup(pattern, ProgressLines.COST)
                || hasTime == ProgressLines.hasGroup(pattern, ProgressLines.WORK)) {
            throw progress.error(
                    "the pattern needs a group named cost, and one named time or else work. Write one like "
                            + PROGRESS_EXAMPLE + ".");
        }
        return hasTime;
    }
}
