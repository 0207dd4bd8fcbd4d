package antrace.tuner.history;

/** Identifies an arm of a study within one of the study's groups. In a study without groups, {@code group} is empty. */
public record ArmId(String group, String name) {
    @Override
    public String toString() {
        return group.isEmpty() ? name : name + " (" + group + ")";
    }
}
