package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.text.Words;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.Repetitions;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.spec.Budget;
import antrace.tuner.statistics.Correction;
import antrace.tuner.targets.builtin.InstanceSources;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a study's tree, and checks all of it. */
public final class StudyReader {
    static final List<String> KEYS = List.of(
            "name, arms, groups, instances, limit, lengths, cost, budget, stop, repetitions, checkpoints, statistics, race, guided, evolve, seed, workers"
                    .split(", ", -1));

    private static final int MOST_ARMS = 200;

    private static final long MOST_TEST_RUNS = 2_000_000;
    private static final int MOST_CHECKPOINTS = 30;
    private static final int LONGEST_NAME = 80;

    private static final List<Double> DEFAULT_SHARES = List.of(1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0);

    private final ScenarioFile file;
    private final Mapping root;
    private final Set<String> warnings;

    private StudyReader(ScenarioFile file) {
        this.file = file;
        this.root = file.root().requireKnownKeys("a study", KEYS);
        this.warnings = new LinkedHashSet<>(file.warnings());
    }

    public static Study read(ScenarioFile file, TsplibFolders tsplib, Precedent precedent) {
        if (!file.isStudy() && (file.format() != Format.YAML || file.root().has("target"))) {
            throw file.root().error("this is not a study, since it has no arms. A scenario runs with `tuner race`.");
        }
        return new StudyReader(file).read(tsplib, precedent);
    }

    /** The checked name of an arm, a group or a test set. */
    static String name(Mapping.Entry entry) {
        String name = entry.key();
        if (name.isBlank() || name.length() > LONGEST_NAME || !name.equals(Words.printable(name))) {
            throw entry.error(
                    Words.quote(name) + " is not a valid name. Give one line of 1 to " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    private Study read(TsplibFolders tsplib, Precedent precedent) {
        Mapping arms = root.require("arms", "{mmas: {algorithm: mmas, tune: race}, haaco: {algorithm: haaco}}")
                .mapping("mmas: {algorithm: mmas}");
        List<ArmSpec> specs = ArmSpec.all(arms, file.folder());
        checkArmCount(arms, specs.size(), specs.size());
        SetsSection sets = SetsSection.read(root);
        Repetitions repetitions = RepetitionsSection.read(root, RepetitionsSection.DEFAULTS);
        List<GroupSpec> groups = GroupSpec.all(root, specs, sets, repetitions);
        checkArmCount(
                arms,
                specs.size(),
                groups.stream().mapToInt(group -> group.arms().size()).sum());
        StudyInfo.Design design = design(specs, repetitions, groups);
        List<Double> checkpoints = design.budget().map(this::checkpoints).orElse(List.of(0.0));
        OptionalInt workers = ScenarioReader.workers(root);
        InstanceSources sources = new InstanceSources(file.folder(), tsplib, precedent.instances(), warnings::add);
        ArmReader.Shared shared = new ArmReader.Shared(
                file,
                design,
                sources,
                new TraitsSection(file.folder(), tsplib, workers, warnings::add),
                precedent,
                warnings::add);
        List<ArmReader.Read> read = new ArrayList<>();
        List<PlannedEffect> effects = new ArrayList<>();
        for (GroupSpec group : groups) {
            List<ArmReader.Read> own = Lists.map(group.arms(), arm -> new ArmReader(shared, group, arm).read());
            FairnessCheck.checkHeldOut(FairnessCheck.sameInstances(own), group.sets());
            effects.addAll(EffectPlan.of(Lists.map(own, ArmReader.Read::role), group.margin()));
            // A group's own training instances are stored with its tunings alone.
            own.forEach(arm -> read.add(group.sets().hasOwnTraining() ? arm.withoutTraining() : arm));
        }
        warnOfUntunedRanges(specs);
        List<Arm> made = Lists.map(read, ArmReader.Read::arm);
        List<InstanceSet> merged = FairnessCheck.sameInstances(read);
        checkSize(made, merged, design, checkpoints.size());
        FairnessCheck.checkGoals(read);
        List<String> unfair = FairnessCheck.warnings(made, merged, effects, design);
        warnings.addAll(unfair);
        StudyInfo info = new StudyInfo(
                file.title(), file.text(), design, Lists.map(made, Arm::info), merged, List.copyOf(effects), unfair);
        return new Study(info, made, checkpoints, workers, List.copyOf(warnings));
    }

    private static void checkArmCount(Mapping arms, int named, int inAllGroups) {
        if (named < 2 || inAllGroups > MOST_ARMS) {
            throw arms.error("a study compares 2 to " + MOST_ARMS + " arms, counted over all groups, and this has "
                    + inAllGroups + ".");
        }
    }

    private StudyInfo.Design design(List<ArmSpec> arms, Repetitions usual, List<GroupSpec> groups) {
        List<String> names = Lists.map(arms, ArmSpec::name);
        Map<String, Repetitions> own = new LinkedHashMap<>();
        Lists.filter(groups, group -> !group.repetitions().equals(usual))
                .forEach(group -> own.put(group.name(), group.repetitions()));
        Mapping statistics = root.get("statistics")
                .mapping("{confidence: 0.95}")
                .requireKnownKeys("statistics", "confidence, correction, control, margin, equal_time");
        return new StudyInfo.Design(
                ScenarioReader.seed(root),
                (root.has("budget") || root.has("stop")) ? Optional.of(BudgetSection.read(root)) : Optional.empty(),
                usual,
                own,
                statistics.find("confidence").map(RaceSection::confidence).orElse(0.95),
                statistics.find("correction").map(StudyReader::correction).orElse(Correction.HOLM),
                statistics
                        .find("control")
                        .map(node -> node.as(Parameter.categorical("control", names.get(0), names)::parse))
                        .orElse(""),
                !statistics.find("equal_time").map(Node::truth).orElse(true));
    }

    private static Correction correction(Node node) {
        return node.text().equalsIgnoreCase("bonferroni")
                ? Correction.BONFERRONI
                : node.as(Parameter.categorical(
                        "correction",
                        Correction.HOLM,
                        List.of(Correction.HOLM, Correction.HOCHBERG, Correction.BONFERRONI))::parse);
    }

    /** The checkpoints in ascending order. Any beyond the budget are dropped, so that --budget can lower the budget. */
    private List<Double> checkpoints(Budget budget) {
        List<Node> given = root.get("checkpoints").list();
        if (given.size() > MOST_CHECKPOINTS) {
            throw root.get("checkpoints")
                    .error("there are " + given.size() + " checkpoints. Give at most " + MOST_CHECKPOINTS + ".");
        }
        Stream<Double> inner = root.has("checkpoints")
                ? given.stream()
                        .map(node -> budget.unit() != Budget.Unit.RUNS
                                ? node.positive("a checkpoint")
                                : (double) node.whole("a checkpoint", 0, Budget.MAX_RUNS))
                : DEFAULT_SHARES.stream()
                        .map(share -> budget.unit() != Budget.Unit.RUNS
                                ? share * budget.amount()
                                : Math.floor(share * budget.amount()));
        return Stream.concat(Stream.of(0.0, budget.amount()), inner)
                .filter(amount -> amount <= budget.amount())
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Warns of a range in an arm that is not tuned, which most likely lacks its {@code tune} key. There is no warning
     * if a tuned arm shares the range through a YAML anchor.
     */
    private void warnOfUntunedRanges(List<ArmSpec> arms) {
        List<Mapping> specs = Lists.map(arms, ArmSpec::keys);
        for (Mapping spec : specs) {
            if (spec.has("algorithm") && spec.get("parameters") instanceof Mapping parameters) {
                parameters.entries().values().stream()
                        .filter(entry -> entry.value() instanceof Node.Sequence
                                || (entry.value() instanceof Mapping range && !range.has("default")))
                        .filter(entry -> specs.stream()
                                .noneMatch(other -> other.has("tune")
                                        && other.get("parameters") instanceof Mapping theirs
                                        && theirs.entries().containsValue(entry)))
                        .forEach(
                                entry -> warnings.add(
                                        entry.place() + ": " + entry.key()
                                                + " has a range, but its arm is not tuned, so it runs with the default. Add tune: race, or give one value."));
            }
        }
    }

    private void checkSize(List<Arm> arms, List<InstanceSet> sets, StudyInfo.Design design, int checkpoints) {
        long runs = 0;
        for (InstanceSet set : sets) {
            for (Arm arm : arms) {
                runs += !arm.runsOn(set)
                        ? 0
                        : (long) set.members().size()
                                * design.runsOf(arm.info())
                                * Math.max(1, arm.tunings().size() * (set.crossover() ? checkpoints : 1));
            }
        }
        if (runs > MOST_TEST_RUNS) {
            throw root.get("repetitions")
                    .error("the study could need " + runs + " test runs, and is limited to " + MOST_TEST_RUNS
                            + ". Use fewer repetitions, checkpoints, instances or arms.");
        }
    }
}
