package antrace.tuner.targets.command;

import java.util.Locale;

/** What a command's arguments can name in braces, besides parameters. */
public enum Placeholder {
    PARAMETERS,
    /** All the parameters within one argument. */
    PARAMETERS_TEXT,
    /** The instance and its arguments within one argument. */
    INSTANCE_TEXT,
    INSTANCE,
    SEED,
    CUTOFF,
    /** The effort of the run. It is a placeholder only if the target has a fidelity. */
    FIDELITY,
    INSTANCE_ID,
    CONFIGURATION_ID,
    /** The scenario's folder. */
    FOLDER,
    /** An empty folder of this run alone. */
    RUN,
    /** The script that calls a Python target's function. */
    PYTHON_WORKER,
    /** For an evaluator only: the number of configurations that are compared. */
    CONFIGURATION_COUNT,
    /** For an evaluator only: the ids of the configurations that are compared. */
    CONFIGURATION_IDS;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return "{" + key() + "}";
    }
}
