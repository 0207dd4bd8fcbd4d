package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.execution.process.NativeSupport;
import antrace.tuner.spec.Clock;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys of a command target that need the tuner to sample its processes: clock and memory. */
final class ResourcesSection {
    private static final Pattern SIZE =
            Pattern.compile("(\\d++(?:\\.\\d++)?) ?([KMGT])(?:i?B)?", Pattern.CASE_INSENSITIVE);

    private ResourcesSection() {}

    /** {@code reportsTime} says whether the program prints a time that counts. */
    static Clock clock(Mapping target, boolean reportsTime) {
        Node node = target.get("clock");
        Clock clock = node.choice("clock", Clock.values(), Clock.WALL);
        if (clock == Clock.CPU) {
            Conflict.check(
                    reportsTime
                            ? Map.of(Feature.REPORTED_TIME, node.place(), Feature.CPU_CLOCK, node.place())
                            : Map.of());
            requireSampling(node, "clock");
        }
        return clock;
    }

    /** In bytes. A bare number is refused, since tools disagree on whether it means bytes or megabytes. */
    static OptionalDouble memory(Mapping target) {
        return target.number("memory", node -> {
            Matcher size = SIZE.matcher(node.text());
            if (!size.matches() || Numbers.real(size.group(1)) == 0) {
                throw node.error(Words.quote(node.text())
                        + " is no amount of memory. Write one with its unit, like 500M or 2G.");
            }
            requireSampling(node, "memory");
            return Math.scalb(
                    Numbers.real(size.group(1)),
                    10 * (1 + "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT))));
        });
    }

    private static void requireSampling(Node node, String key) {
        NativeSupport.unavailableReason().ifPresent(reason -> {
            throw node.error(
                    "this system cannot measure a run's CPU time or memory: " + reason + ". Remove " + key + ".");
        });
    }
}
