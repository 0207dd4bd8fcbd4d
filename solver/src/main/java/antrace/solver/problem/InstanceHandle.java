package antrace.solver.problem;

/** The internal superclass of the API's {@code Problem}. It lets the tuner reach the instance, which the API does not show. */
public abstract class InstanceHandle {
    private final Instance instance;

    protected InstanceHandle(Instance instance) {
        this.instance = instance;
    }

    /** Internal, and not part of the supported API. */
    public static Instance unwrap(InstanceHandle handle) {
        return handle.instance;
    }
}
