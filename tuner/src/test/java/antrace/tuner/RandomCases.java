package antrace.tuner;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** How many of their seeded cases the dearest random tests run: a quarter, or the multiple in antrace.cases, which .ci/run sets to 1. */
public final class RandomCases implements AroundPropertyHook {
    public static int of(int all) {
        return (int) Math.ceil(all * Double.parseDouble(System.getProperty("antrace.cases", "0.25")));
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        context.attributes().tries().ifPresent(all -> context.attributes().setTries(of(all)));
        return property.execute();
    }
}
