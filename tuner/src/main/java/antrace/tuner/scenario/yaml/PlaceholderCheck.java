package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.Place;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Protocol;
import antrace.tuner.targets.command.ExitScorer;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Template;
import antrace.tuner.yaml.Mapping;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Checks that a command is given what its runs need, and nothing that the scenario lacks. */
record PlaceholderCheck(Mapping target, ProgramSection program, Consumer<String> warn) {
    /** {@code place} is that of the command. */
    void check(Template template, Place place, boolean noInstances, ExitScorer scoring) {
        if (scoring.format().protocol() == Protocol.JSON_LINES) {
            template.placeholderOfRun().ifPresent(name -> {
                throw place.error("the command is started once for many runs, so it cannot take {" + name
                        + "}. Remove it: each request has the instance, the seed and the parameters.");
            });
            return;
        }
        List<String> unplaced = program.declared.space().tunable().stream()
                .map(Parameter::name)
                .filter(name -> !template.places(name))
                .toList();
        if (!template.uses(Placeholder.PARAMETERS) && !unplaced.isEmpty()) {
            // A parameter may exist only to switch others on and off, so it is an error only if the command gets none.
            if (unplaced.size() == program.declared.space().tunable().size()) {
                throw place.error("the command is never given the parameters. Add \"{parameters}\" to it.");
            }
            warn.accept(place + ": the command is never given " + String.join(", ", unplaced)
                    + ". Add \"{parameters}\" to pass the rest.");
        }
        if (noInstances && template.uses(Placeholder.INSTANCE)) {
            throw place.error(
                    "the command takes {instance}, but the scenario has no instances. Add some, as in instances: {train: [data/*.cnf]}.");
        }
        if (!noInstances && !template.uses(Placeholder.INSTANCE) && !template.uses(Placeholder.INSTANCE_ID)) {
            warn.accept(place + ": the command is never given the instance. Add \"{instance}\" to it.");
        }
        if (program.fidelity.hasShortRuns() && !template.uses(Placeholder.FIDELITY)) {
            throw place.error(
                    "the command is never given the fidelity, so a short run would be a full one. Add \"{fidelity}\" to it.");
        }
        if (template.uses(Placeholder.CUTOFF)
                && Double.isInfinite(scoring.cutoff().time())) {
            throw place.error("the command takes {cutoff}, but the target has none. Add one, as in cutoff: 60.");
        }
        if (target.has("cutoff")
                && !template.uses(Placeholder.CUTOFF)
                && scoring.goal() != Goal.RUN_TIME
                && scoring.progress()
                        .filter(own -> own.scoring()
                                .axis()
                                .to()
                                .equals(OptionalDouble.of(scoring.cutoff().time())))
                        .isEmpty()) {
            warn.accept(target.get("cutoff").place()
                    + ": the cutoff has no effect. Pass it as {cutoff}, or give a timeout, at which a run is killed.");
        }
    }
}
