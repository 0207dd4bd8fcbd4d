package antrace.tuner.history.study;

import antrace.tuner.history.Change;

/** Identifies an arm of a study within one of the study's groups. In a study without groups, {@code group} is empty. */
public record ArmId(String group, String name) {
    /** Ends the name of an arm that runs an entry's poor settings. */
    public static final String POOR = "-poor";

    /** The arm that differs from this one in running the poor settings. */
    public ArmId poor() {
        return new ArmId(group, name + POOR);
    }

    /** This change, as one within this arm. */
    public Change own(Change change) {
        return new Change(
                "arm " + this + ": " + change.description(),
                change.overridingSetting().map(setting -> "arms." + name + "." + setting));
    }

    @Override
    public String toString() {
        return group.isEmpty() ? name : name + " (" + group + ")";
    }
}
