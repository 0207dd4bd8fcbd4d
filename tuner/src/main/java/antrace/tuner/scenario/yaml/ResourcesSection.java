package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.execution.process.NativeSupport;
import antrace.tuner.history.Definition;
import antrace.tuner.target.command.Clock;
import antrace.tuner.target.command.ResourceLimits;
import antrace.tuner.target.command.reading.Durations;
import antrace.tuner.yaml.Mapping;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys of a command target that say how its runs are timed and limited: clock, timeout and memory. */
final class ResourcesSection {
    private static final Pattern SIZE =
            Pattern.compile("(\\d++(?:\\.\\d++)?) ?([KMGT])(?:i?B)?", Pattern.CASE_INSENSITIVE);

    private ResourcesSection() {}

    /** @param reportsTime whether the program prints its own time, which then counts in place of any clock */
    static ResourceLimits read(Mapping target, boolean reportsTime) {
        Clock clock = target.find("clock")
                .map(node -> node.as(Parameter.categorical("clock", Clock.WALL, List.of(Clock.values()))::parse))
                .orElse(Clock.WALL);
        if (clock == Clock.CPU && reportsTime) {
            throw target.get("clock")
                    .place()
                    .error(
                            "this program reports its own time, so the tuner's clock would have no effect. Remove clock.");
        }
        ResourceLimits resources = new ResourceLimits(
                clock,
                target.find("timeout")
                        .map(node -> node.positive("the timeout", Durations::seconds))
                        .orElse(Double.POSITIVE_INFINITY),
                target.find("memory")
                        .map(node -> node.as(ResourcesSection::bytes))
                        .orElse(Double.POSITIVE_INFINITY));
        if (resources.needsSampling()) {
            String key = clock == Clock.CPU ? "clock" : "memory";
            NativeSupport.unavailableReason().ifPresent(unavailableReason -> {
                throw target.get(key)
                        .place()
                        .error("this system cannot measure a run's CPU time or memory: " + unavailableReason
                                + ". Remove " + key + ".");
            });
        }
        return resources;
    }

    /** Defaults are left out, so that a tuning stored without these keys still resumes. */
    static void describe(ResourceLimits resources, Map<String, String> settings) {
        if (Double.isFinite(resources.timeout())) {
            settings.put("target.timeout", Numbers.format(resources.timeout()));
        }
        if (resources.clock() != Clock.WALL) {
            settings.put(Definition.CLOCK, resources.clock().toString());
        }
        if (Double.isFinite(resources.bytes())) {
            settings.put(Definition.MEMORY, Numbers.format(resources.bytes() / (1 << 20)) + "M");
        }
    }

    /** A bare number is refused, since tools disagree on whether it means bytes or megabytes. */
    private static double bytes(String text) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches() || Numbers.real(size.group(1)) == 0) {
            throw new InputException(
                    Words.quote(text) + " is no amount of memory. Write one with its unit, like 500M or 2G.");
        }
        return Math.scalb(
                Numbers.real(size.group(1)),
                10 * (1 + "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT))));
    }
}
