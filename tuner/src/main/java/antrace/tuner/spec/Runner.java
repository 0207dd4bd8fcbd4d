package antrace.tuner.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What makes a target's runs. The components have the names of a scenario's keys, which docs/scenario.md explains. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Runner.Algorithm.class, name = "algorithm"),
    @JsonSubTypes.Type(value = Runner.Command.class, name = "command"),
    @JsonSubTypes.Type(value = Runner.JavaClass.class, name = "class")
})
public sealed interface Runner {
    /** The algorithm, program or class. */
    String name();

    /** What a resume must match, since the results of another build may not be comparable. */
    default String version() {
        return "";
    }

    record Algorithm(@JsonProperty("algorithm") String name, RunLimit limit) implements Runner {}

    /**
     * An external program.
     *
     * @param switches those that differ from the usual one, by their parameters' names
     * @param memory in bytes
     */
    record Command(
            List<String> command,
            Protocol protocol,
            Map<String, String> environment,
            Map<String, String> switches,
            List<Integer> exitCodes,
            Optional<String> time,
            Optional<String> progress,
            Clock clock,
            OptionalDouble timeout,
            OptionalDouble memory,
            List<String> evaluator,
            Optional<RunFiles> files,
            String version)
            implements Runner {
        @Override
        public String name() {
            return command.get(0);
        }

        /** Whether the program prints its own time, or may do so. */
        public boolean reportsTime() {
            return time.isPresent() || protocol == Protocol.IRACE;
        }
    }

    record JavaClass(@JsonProperty("class") String name, String version) implements Runner {}
}
