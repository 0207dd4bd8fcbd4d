package antrace.tuner.scenario.yaml;

import antrace.core.text.InputException;
import antrace.core.text.TextFile;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.spec.Spec;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.YamlReader;
import java.nio.file.Path;
import java.util.List;

/** Reads a stored tuning's scenario again, for more runs of its target. */
public final class StoredScenario {
    private StoredScenario() {}

    /** A changed target, space or instance is refused. {@code folder} is where the scenario's files are now. */
    public static Testbed reread(ScenarioInfo stored, Path folder, TsplibFolders tsplib) {
        ScenarioFile file =
                new ScenarioFile(Format.YAML, stored.name(), folder, stored.text(), tree(stored), true, List.of());
        try {
            return matching(file, tsplib, stored, Precedent.of(stored, true));
        } catch (InputException e) {
            // One of several tunings does not know its test instances, and so takes those of a share for new files.
            return matching(file, tsplib, stored, Precedent.of(stored, false));
        }
    }

    /** The scenario or the study that a tuning was last launched with. */
    static Mapping tree(ScenarioInfo stored) {
        return YamlReader.parse(new TextFile(
                        "the stored scenario",
                        stored.origin().yaml().isEmpty()
                                ? stored.text()
                                : stored.origin().yaml()))
                .mapping("target: {algorithm: mmas}");
    }

    private static Testbed matching(ScenarioFile file, TsplibFolders tsplib, ScenarioInfo stored, Precedent precedent) {
        Testbed read = file.isStudy()
                ? StudyReader.read(file, tsplib, precedent).arms().stream()
                        .flatMap(arm -> arm.tunings().stream())
                        .map(Scenario::testbed)
                        .filter(own -> own.info().name().equals(stored.name()))
                        .findAny()
                        .orElseThrow()
                : ScenarioReader.testbed(file, tsplib, precedent);
        ScenarioInfo now = stored.instances(Phase.TEST).isEmpty() ? read.info().repetition(1, 0) : read.info();
        Spec then = stored.spec().withoutSearch();
        now.with(now.spec().withoutSearch().with(then.seed(), then.test())).changesSince(stored.with(then)).stream()
                .findFirst()
                .ifPresent(change -> {
                    throw new InputException(change.description() + ".");
                });
        return read;
    }
}
