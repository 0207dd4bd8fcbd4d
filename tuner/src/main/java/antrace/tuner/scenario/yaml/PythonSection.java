package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.instances.Globs;
import antrace.tuner.targets.command.Placeholder;
import antrace.tuner.targets.command.Template;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a target that is a Python function, as the long-lived command that calls it. */
final class PythonSection {
    private static final Pattern FUNCTION = Pattern.compile("(.+):([\\p{L}_][\\w.]*)");

    private PythonSection() {}

    /** The command line of the worker. */
    static Node command(ReadContext context) {
        Mapping target = context.target()
                .requireKnownKeys(
                        "a Python target",
                        "python, interpreter, cost, objectives, measures, constraints, valid, fidelity, maximize, clock, memory, directory, environment, timeout, retries, cutoff, penalty, cutoff_digits, deterministic, version");
        Node named = target.require("python", "train.py:objective");
        Matcher parts = FUNCTION.matcher(named.text());
        if (!parts.matches()) {
            throw named.error(
                    Words.quote(named.text())
                            + " names no function. Write a file or a module with the function's name, as in train.py:objective.");
        }
        String module = parts.group(1);
        // The package's own command passes its interpreter, which may be in an environment that is not on the PATH.
        String interpreter = target.find("interpreter")
                .map(Node::text)
                .orElse(System.getenv().getOrDefault("ANTRACE_PYTHON", "python3"));
        Optional<Path> file = module.endsWith(".py")
                ? Optional.of(named.locate(() -> Globs.file(context.folder(), module)))
                : Optional.empty();
        List<String> objectives = List.copyOf(target.get("objectives")
                .mapping("{error: reported, seconds: time}")
                .entries()
                .keySet());
        return MappingBuilder.list(
                Lists.concat(
                        List.of(interpreter, Placeholder.PYTHON_WORKER.toString()),
                        file.map(own -> List.of(
                                        Template.escape(Globs.absolute(own).toString())))
                                .orElse(List.of("-m", module)),
                        List.of(parts.group(2)),
                        objectives),
                named.place());
    }
}
