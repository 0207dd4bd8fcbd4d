package antrace.tuner.scenario.yaml;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.text.InputException;
import antrace.core.text.Located;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.builtin.ColonyTwin;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.spec.AnytimeAxis;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Spec;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.builtin.AlgorithmChoice;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import antrace.tuner.targets.builtin.InstanceSources;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads one arm of a study as a scenario, with the limits, costs, values and instances that the study imposes. It so gets all of a scenario's checks. */
final class ArmReader {
    /** An arm that has been read, with each instance set as the arm's target has read it. */
    record Read(Arm arm, Map<String, InstanceSet> sets, EffectPlan.Role role, Place place) implements Located {
        Read withoutTraining() {
            Map<String, InstanceSet> tests = new LinkedHashMap<>(sets);
            tests.remove(InstanceSet.TRAIN);
            return new Read(arm, tests, role, place);
        }
    }

    /** What all arms share. */
    record Shared(
            ScenarioFile file,
            StudyInfo.Design design,
            InstanceSources sources,
            TraitsSection traits,
            Precedent precedent,
            Consumer<String> warn) {}

    private final Shared study;

    private final SetsSection sets;
    private final ArmSpec arm;
    private final ArmId id;
    private final ArmKeys keys;

    ArmReader(Shared study, GroupSpec group, ArmSpec arm) {
        this.study = study;

        this.sets = group.sets();
        this.arm = arm;
        this.id = new ArmId(group.name(), arm.name());
        this.keys = ArmKeys.of(arm, group, study.file, study.warn);
    }

    Read read() {
        // The values that the study fixes follow from the arm as it is written.
        ReadContext written = testing(sets.tests().get(0), Map.of(), Optional.empty());
        Map<Feature, Place> features =
                new HashMap<>(arm.search().isPresent() ? PortfolioSection.features(keys.root()) : Map.of());
        features.put(Feature.STUDY, arm.keys().place());
        FeaturesInUse.check(written, features);
        TargetSetup unfixed = TargetSetup.read(written);
        FixedValues fixed = FixedValues.of(arm, keys.root(), unfixed, usual(unfixed));
        Map<String, TargetSetup> setups = new LinkedHashMap<>();
        Optional<Spec.Space> stored = study.precedent.space(id.toString());
        List<ReadContext> contexts = new ArrayList<>();
        for (SetsSection.TestSet set : sets.tests()) {
            contexts.add(testing(set, fixed.values(), stored));
            setups.put(set.name(), withFixedValues(contexts.get(contexts.size() - 1), fixed));
        }
        Optional<Scenario> tuning = arm.search().map(strategy -> {
            contexts.add(training(fixed.values(), stored));
            return new ScenarioReader(study.file, id.toString(), contexts.get(contexts.size() - 1), Optional.empty())
                    .scenario(strategy, arm.keys().get("tune").place(), EarlierResults.NONE);
        });
        // Fixing a program's parameter takes its other values away, so the conditions that name them would get
        // warnings.
        ((arm.isTwin() && !arm.isAlgorithm()) ? List.of(written) : contexts)
                .forEach(context -> context.warnings().forEach(study.warn));
        TargetSetup setup = setups.values().iterator().next();
        ArmInfo info = new ArmInfo(
                id,
                isOnline(usual(setup)),
                tuning.map(this::spec).orElseGet(() -> untunedSpec(setup)),
                setup.types(),
                List.copyOf(setups.keySet()));
        // Arms are tuned alike if they were so before a twin's values were fixed.
        Optional<Object> howTuned = tuning.map(own -> List.of(
                own.info().target(),
                unfixed.spaceSpec(),
                unfixed.initial(),
                own.strategy(),
                own.problem().settings(),
                own.problem().guided(),
                own.problem().evolve(),
                Lists.filter(ColonyTwin.HEAD_START_AND_LOCAL_SEARCH, fixed.values()::containsKey)));
        List<Scenario> tunings = tuning.map(this::repetitions).orElse(List.of());
        Arm ready = new Arm(info, setup.space(), usual(setup), tunings, testTargets(setups));
        EffectPlan.Role role =
                new EffectPlan.Role(info, arm.entry(), untunedSpec(unfixed), howTuned, arm.isPoor(), fixed.twin());

        return new Read(ready, instanceSets(setups), role, arm.keys().place());
    }

    private ReadContext testing(SetsSection.TestSet set, Map<String, Node> fixed, Optional<Spec.Space> stored) {
        Optional<Node> cost = set.cost()
                .or(() -> study.file.root().find("cost"))
                .or(() -> arm.keys().find("cost"));
        return context(sets.testing(set), new ReadContext.Imposed(limit(set.limit()), cost, fixed), stored);
    }

    private ReadContext training(Map<String, Node> fixed, Optional<Spec.Space> stored) {
        Mapping root = study.file.root();
        InstanceLists lists = sets.trainingAlone()
                .orElseThrow(() -> root.get("instances")
                        .error("the arm " + Words.quote(id.name())
                                + " is tuned, but there are no training instances. Add train."));
        root.require("budget", "{runs: 1000}");
        boolean hasOwnCost = arm.target() instanceof Mapping target && target.has("cost");
        return context(
                lists,
                new ReadContext.Imposed(
                        limit(sets.trainingLimit()),
                        arm.keys().find("cost").or(() -> root.find("cost").filter(cost -> !hasOwnCost)),
                        fixed),
                stored);
    }

    private ReadContext context(InstanceLists lists, ReadContext.Imposed imposed, Optional<Spec.Space> stored) {
        boolean countsSeconds =
                study.design.budget().filter(Budget::countsSeconds).isPresent();
        return new ReadContext(
                keys.root(),
                keys.folder(),
                study.sources,
                study.traits,
                Optional.of(lists),
                countsSeconds,
                imposed,
                stored,
                new ArrayList<>());
    }

    private Optional<RunLimit> limit(Optional<RunLimit> own) {
        return own.or(() -> Optional.of(study.file.root())
                .filter(root -> arm.isAlgorithm())
                .map(root -> AlgorithmChoice.readLimit(root.require("limit", "{seconds: 1}"))));
    }

    /** Reads an arm that is valid as it is written, so that an error can only come from the fixed values or from the test set. */
    private TargetSetup withFixedValues(ReadContext context, FixedValues fixed) {
        try {
            return TargetSetup.read(context);
        } catch (InputException e) {
            if (!arm.isTwin() || !arm.keys().has("forbidden")) {
                throw e;
            }
            throw arm.keys()
                    .get("forbidden")
                    .error(e.problem() + " The twin " + Words.quote(arm.name()) + " has " + fixed.text()
                            + ", which forbidden must allow.");
        }
    }

    /** The configuration that an untuned arm runs, or the one that a tuned arm's tunings start from. */
    private Configuration usual(TargetSetup setup) {
        return setup.initial().get(arm.keys().has("config") ? setup.initial().size() - 1 : 0);
    }

    private boolean isOnline(Configuration usual) {
        return !arm.isTwin()
                && arm.keys()
                        .find("online")
                        .map(Node::truth)
                        .orElseGet(() -> arm.isAlgorithm()
                                ? AlgorithmTarget.adaptsOnline(usual)
                                : arm.keys().has(ArmSpec.WITHOUT_ADAPTATION));
    }

    /** Each repetition of the tuning has its own seed, which all arms share. */
    private List<Scenario> repetitions(Scenario tuning) {
        Scenario own = new Scenario(
                tuning.testbed().with(tuning.info(), tuning.target().inStudy(false)),
                tuning.problem(),
                tuning.budget(),
                tuning.budgetPlace(),
                tuning.test());
        return IntStream.rangeClosed(1, study.design.repetitions(id.group()).tunings())
                .mapToObj(number -> own.repetition(
                        number,
                        CaseSeries.seeded(number, Rng.stream(study.design.seed(), -number))
                                .seed()))
                .toList();
    }

    /** The study stores no set for a group's own training instances, so a resume checks them in the spec. */
    private Spec spec(Scenario tuning) {
        Spec spec = tuning.info().spec();
        List<String> fingerprints =
                Lists.map(tuning.info().instances(), instance -> Fingerprints.withoutChecksum(instance.fingerprint()));
        Optional<String> train = Optional.of(Words.count(fingerprints.size(), "instance") + " with the checksum "
                        + Integer.toHexString(fingerprints.hashCode()))
                .filter(unused -> sets.hasOwnTraining());
        Spec.Instances use = spec.instances();
        return new Spec(
                spec.target(),
                spec.space(),
                new Spec.Instances(
                        use.blockSize(), use.shuffle(), use.traffic(), use.features(), use.reference(), train),
                0,
                spec.test(),
                spec.search());
    }

    private Spec untunedSpec(TargetSetup setup) {
        Map<String, String> values = new LinkedHashMap<>();
        usual(setup).values().forEach((name, value) -> values.put(name, Domain.format(value)));
        return new Spec(
                setup.spec().onAnyTestSet(),
                new Spec.Space(values, Optional.empty()),
                Spec.Instances.USUAL,
                0,
                Spec.Test.ONCE,
                Optional.empty());
    }

    private Map<String, Arm.TestTarget> testTargets(Map<String, TargetSetup> setups) {
        Map<String, Arm.TestTarget> targets = new LinkedHashMap<>();
        for (SetsSection.TestSet set : sets.tests()) {
            List<String> lengths = sets.tests().stream()
                    .filter(other -> other.entry().equals(set.entry()))
                    .map(SetsSection.TestSet::name)
                    .toList();
            if (!arm.isAlgorithm() && !lengths.equals(List.of(set.entry()))) {
                Conflict.check(Map.of(
                        Feature.LENGTHS,
                        set.sources().place(),
                        Feature.PROGRAM,
                        arm.keys().place()));
            }
            // An entry's sets are in the order of their lengths, and the longest gives the runs of the others.
            List<String> shorter =
                    lengths.subList(0, set.name().equals(lengths.get(lengths.size() - 1)) ? lengths.size() - 1 : 0);
            TargetSetup setup = requireNonNull(setups.get(set.name()));
            Target own = setup.target().inStudy(true);
            List<Target> others =
                    Lists.map(shorter, name -> requireNonNull(setups.get(name)).target());
            Target target = own instanceof AlgorithmTarget builtIn ? builtIn.alsoGiving(others) : own;
            int skipped = setup.instances().count(Phase.TRAIN);
            targets.put(
                    set.name(),
                    new Arm.TestTarget(
                            target,
                            skipped,
                            set.entry(),
                            shorter,
                            setup.instances().traits().stream().skip(skipped).toList()));
        }
        return targets;
    }

    private Map<String, InstanceSet> instanceSets(Map<String, TargetSetup> setups) {
        Map<String, InstanceSet> seen = new LinkedHashMap<>();
        for (SetsSection.TestSet set : sets.tests()) {
            TargetSetup setup = requireNonNull(setups.get(set.name()));
            RunLimit limit =
                    setup.spec().algorithm().map(Runner.Algorithm::limit).orElse(RunLimit.NONE);
            String anytime = setup.spec().anytime().map(AnytimeAxis::toString).orElse("");
            List<InstanceSet.Member> members = setup.instances().members(Phase.TEST);
            seen.put(set.name(), new InstanceSet(set.name(), limit, anytime, set.crossover(), members));
        }
        if (sets.training().isPresent()) {
            List<InstanceSet.Member> members =
                    setups.values().iterator().next().instances().members(Phase.TRAIN);
            seen.put(InstanceSet.TRAIN, new InstanceSet(InstanceSet.TRAIN, RunLimit.NONE, "", false, members));
        }
        return seen;
    }
}
