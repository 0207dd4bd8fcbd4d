package antrace.tuner.history.study;

import antrace.tuner.history.Change;

/** Identifies an arm of a study within one of the study's groups. In a study without groups, {@code group} is empty. */
public record ArmId(String group, String name) {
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
