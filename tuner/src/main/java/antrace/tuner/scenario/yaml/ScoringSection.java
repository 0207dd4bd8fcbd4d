package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.target.command.Cutoff;
import antrace.tuner.target.command.ProgramProgress;
import antrace.tuner.target.command.ResourceLimits;
import antrace.tuner.target.command.Scoring;
import antrace.tuner.target.command.reading.Durations;
import antrace.tuner.target.command.reading.OutputFormat;
import antrace.tuner.target.command.reading.ProgressLines;
import antrace.tuner.target.command.reading.Protocol;
import antrace.tuner.target.progress.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The keys of a command target that say how a run is scored. */
final class ScoringSection {
    private static final double DEFAULT_PENALTY = 10;
    private static final int DEFAULT_DIGITS = 3;
    private static final int MOST_DIGITS = 15;
    private static final int HIGHEST_STATUS = 255;
    private static final String PROGRESS_EXAMPLE = "progress: 'time (?<time>\\S+) best (?<cost>\\S+)'";

    private final Mapping target;
    private final Protocol protocol;
    private final boolean irace;

    ScoringSection(Mapping target, Protocol protocol) {
        this.target = target;
        this.protocol = protocol;
        this.irace = protocol == Protocol.IRACE;
    }

    boolean isRunTime() {
        return target.find("cost").filter(cost -> cost.text().equals("time")).isPresent();
    }

    /** {@code takesCutoff} says whether the command is given {cutoff}, and so can stop itself early. */
    CappingSection.Offer capping(boolean takesCutoff) {
        if (isRunTime()) {
            return (isMeasured() || takesCutoff) ? CappingSection.Offer.TIME : CappingSection.Offer.NONE;
        }
        return target.has("progress") ? CappingSection.Offer.forQuality(qualityCost()) : CappingSection.Offer.NONE;
    }

    /** Whether the tuner times the runs, and so can stop them. */
    private boolean isMeasured() {
        return isRunTime() && !irace && !target.has("time");
    }

    /** The objectives, measures and constraints. {@code stated} is the goal that {@code maximize} gives the cost. */
    Criteria criteria(Goal stated) {
        for (String key : List.of("cost", "progress", "protocol")) {
            if (target.has("objectives") && target.has(key) && (irace || !key.equals("protocol"))) {
                throw target.get(key)
                        .place()
                        .error("objectives take the place of the cost, so they cannot go with " + key
                                + ". Remove one of the two.");
            }
        }
        for (String key : List.of("objectives", "measures", "constraints", "fidelity")) {
            if (target.has("evaluator") && target.has(key)) {
                throw target.get(key)
                        .place()
                        .error(key + " cannot go with an evaluator, which gives only a cost. Remove one of the two.");
            }
        }
        if (protocol == Protocol.JSON_LINES) {
            refuseKeysThatRepliesReplace();
        }
        return CriteriaSection.read(
                target,
                isRunTime() ? Goal.RUN_TIME : stated,
                protocol == Protocol.JSON_LINES
                        ? CriteriaSection.Sources.OF_REPLY
                        : CriteriaSection.Sources.OF_COMMAND);
    }

    private void refuseKeysThatRepliesReplace() {
        for (String key : List.of("cost", "exit_codes", "unsolved_exit_codes", "evaluator", "switch")) {
            if (target.has(key) && !(key.equals("cost") && (isRunTime() || isCostFromProgress()))) {
                throw target.get(key)
                        .place()
                        .error("under " + protocol
                                + ", the program gets a request and gives its result in a reply, so this " + key
                                + " has no use. Remove it.");
            }
        }
    }

    Scoring read(Goal stated, Criteria criteria, boolean needsTime) {
        if (isRunTime() && stated == Goal.MAXIMIZE) {
            throw target.get("maximize").place().error("a run time is always minimised. Remove maximize.");
        }
        for (String key : List.of("penalty", "cutoff_digits", "unsolved", "unsolved_exit_codes")) {
            if (target.has(key) && !isRunTime()) {
                throw target.get(key).place().error(key + " is for tuning the run time. Remove it, or add cost: time.");
            }
        }
        OutputFormat format = new OutputFormat(
                target.find("cost")
                        .filter(cost -> !isRunTime() && !isCostFromProgress())
                        .map(ScoringSection::pattern),
                target.find("time").map(ScoringSection::pattern),
                target.find("unsolved").map(ScoringSection::pattern),
                protocol,
                CriteriaSection.patterns(criteria));
        ResourceLimits resources =
                ResourcesSection.read(target, target.has("time") || (irace && (isRunTime() || needsTime)));
        Cutoff cutoff = cutoff(resources.timeout());
        for (String key : List.of("unsolved", "unsolved_exit_codes")) {
            if (target.has(key) && Double.isInfinite(cutoff.time())) {
                throw target.get(key)
                        .place()
                        .error(
                                "an unsolved run costs a multiple of the cutoff, and the target has none. Add one, as in cutoff: 60.");
            }
        }
        Set<Integer> exitCodes = codes("exit_codes");
        return new Scoring(
                isRunTime() ? Goal.RUN_TIME : stated,
                format,
                exitCodes.isEmpty() ? Set.of(0) : exitCodes,
                codes("unsolved_exit_codes"),
                resources,
                cutoff,
                irace && needsTime,
                criteria.usesTime(),
                target.has("evaluator"),
                progress(stated, cutoff));
    }

    private ProgressScoring.Cost qualityCost() {
        return isCostFromProgress() ? AnytimeSection.cost(target.get("cost")) : ProgressScoring.Cost.FINAL;
    }

    private boolean isCostFromProgress() {
        return target.find("cost")
                .filter(cost -> Set.of("anytime", "final").contains(cost.text().toLowerCase(Locale.ROOT)))
                .isPresent();
    }

    private Optional<ProgramProgress> progress(Goal goal, Cutoff cutoff) {
        if (!target.has("progress")) {
            if (isCostFromProgress() || target.has("anytime")) {
                throw target.get(isCostFromProgress() ? "cost" : "anytime")
                        .place()
                        .error("this needs the program's progress lines. Add a pattern, as in " + PROGRESS_EXAMPLE
                                + ".");
            }
            return Optional.empty();
        }
        Node node = target.get("progress");
        if (isRunTime() || irace || target.has("evaluator")) {
            throw node.place()
                    .error("progress cannot go with cost: time, an evaluator or irace's protocol. Remove one of them.");
        }
        Pattern pattern = pattern(node);
        if (!ProgressLines.hasGroup(pattern, ProgressLines.COST)
                || ProgressLines.hasGroup(pattern, ProgressLines.TIME)
                        == ProgressLines.hasGroup(pattern, ProgressLines.WORK)) {
            throw node.place()
                    .error("the pattern needs a group named cost, and one named time or else work. Write one like "
                            + PROGRESS_EXAMPLE + ".");
        }

        // A cutoff is a time, and so says nothing about where a count of work ends.
        OptionalDouble runLength = DoubleStream.of(cutoff.time())
                .filter(time -> Double.isFinite(time) && ProgressLines.hasGroup(pattern, ProgressLines.TIME))
                .findAny();
        return Optional.of(new ProgramProgress(
                pattern, AnytimeSection.read(target, goal, qualityCost(), runLength), isCostFromProgress()));
    }

    /** Adds every key that affects a run's outcome to the settings that a resume compares. */
    static void describe(Scoring scoring, Map<String, String> settings) {
        scoring.format().cost().ifPresent(pattern -> settings.put("target.cost", pattern.pattern()));
        scoring.format().time().ifPresent(pattern -> settings.put("target.time", pattern.pattern()));
        scoring.progress().ifPresent(progress -> {
            settings.put("target.progress", progress.pattern().pattern());
            if (progress.givesFinalCost()) {
                settings.put("target.cost", "from the progress");
            }
        });
        settings.put("target.exit_codes", scoring.exitCodes().toString());
        scoring.format().unsolved().ifPresent(pattern -> settings.put(Definition.UNSOLVED, pattern.pattern()));
        if (!scoring.unsolvedCodes().isEmpty()) {
            settings.put(Definition.UNSOLVED_CODES, scoring.unsolvedCodes().toString());
        }
        ResourcesSection.describe(scoring.resources(), settings);

        Cutoff cutoff = scoring.cutoff();
        if (Double.isFinite(cutoff.time())) {
            settings.put(Definition.CUTOFF, Numbers.format(cutoff.time()));
            cutoff.penalty().ifPresent(penalty -> settings.put("target.penalty", Numbers.format(penalty)));
        }
        if (scoring.goal() == Goal.RUN_TIME) {
            settings.put("target.cutoff_digits", String.valueOf(cutoff.digits()));
        }
    }

    private Cutoff cutoff(double timeout) {
        double time = (isMeasured() && !target.has("cutoff")) ? timeout : seconds("cutoff");
        if (isMeasured() && timeout < time) {
            throw target.get("timeout")
                    .place()
                    .error("the timeout is below the cutoff, at which runs are stopped anyway. Remove it.");
        }
        OptionalDouble penalty = target.find("penalty").stream()
                .mapToDouble(node -> node.positive("the penalty"))
                .findAny();
        if (penalty.isPresent() && (penalty.getAsDouble() < 1 || !Double.isFinite(penalty.getAsDouble() * time))) {
            throw target.get("penalty")
                    .place()
                    .error(
                            "a penalty multiplies the cutoff, by 1 or more. Give both, as in cutoff: 60 and penalty: 10.");
        }
        return new Cutoff(
                time,
                // No default penalty under irace's protocol, since a target runner may apply its own.
                (penalty.isEmpty() && isRunTime() && !irace) ? OptionalDouble.of(DEFAULT_PENALTY) : penalty,
                target.find("cutoff_digits")
                        .map(node -> (int) node.whole("the number of digits", 0, MOST_DIGITS))
                        .orElse(DEFAULT_DIGITS));
    }

    private Set<Integer> codes(String key) {
        return target.get(key).list().stream()
                .map(code -> (int) code.whole("an exit code", 0, HIGHEST_STATUS))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private double seconds(String key) {
        return target.find(key)
                .map(node -> node.positive("the " + key, Durations::seconds))
                .orElse(Double.POSITIVE_INFINITY);
    }

    static Pattern pattern(Node node) {
        try {
            return Pattern.compile(node.exact().isEmpty() ? node.text() : node.exact());
        } catch (PatternSyntaxException e) {
            throw node.place()
                    .error(Words.quote(node.text()) + " is not a regular expression: " + e.getDescription()
                            + ". Write one like 'Best (\\S+)'.");
        }
    }
}
