package antrace.tuner.targets.command.reading;

import antrace.core.collect.Lists;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A program's named outputs.
 *
 * @param byName the patterns of the outputs that the program prints
 * @param inReply the outputs that the program gives in its {@link JsonReply}
 * @param inFiles the outputs that it writes to {@linkplain ResultFile files}
 * @param givesCost the output that is stored as the run's cost, if the scenario lists objectives in place of a cost
 */
public record OutputPatterns(
        Map<String, Pattern> byName, List<String> inReply, List<String> inFiles, Optional<String> givesCost) {
    public static final OutputPatterns NONE = new OutputPatterns(Map.of(), List.of(), List.of(), Optional.empty());

    public static OutputPatterns of(Criteria criteria) {
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        criteria.outputs()
                .forEach(output ->
                        output.pattern().ifPresent(text -> patterns.put(output.name(), Pattern.compile(text))));
        return new OutputPatterns(
                patterns,
                criteria.reported(),
                Lists.map(
                        Lists.filter(criteria.outputs(), output -> output.source() == Output.Source.FILE),
                        Output::name),
                criteria.storedAsCost().filter(Output::isFromProgram).map(Output::name));
    }

    public boolean isEmpty() {
        return byName.isEmpty() && inReply.isEmpty() && inFiles.isEmpty();
    }
}
