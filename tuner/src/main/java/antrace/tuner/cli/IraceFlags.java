package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.tuner.scenario.peers.IraceOption;
import antrace.tuner.scenario.yaml.Setting;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** irace's command-line options, which {@code race} and {@code check} take without listing them all in their help. */
final class IraceFlags implements CommandLine.IModelTransformer {
    // The tuner has these three flags itself, with the same meaning as in irace.
    private static final Set<IraceOption> SHARED =
            Set.of(IraceOption.SEED, IraceOption.QUIET, IraceOption.SCENARIO_FILE);
    private static final Map<IraceOption, String> SHORT =
            Map.of(IraceOption.PARAMETER_FILE, "-p", IraceOption.LOG_FILE, "-l", IraceOption.ELITIST, "-e");
    private static final Map<IraceOption, String> KEYS = Map.of(
            IraceOption.MAX_EXPERIMENTS,
            "budget.runs",
            IraceOption.MAX_TIME,
            "budget.seconds",
            IraceOption.PARALLEL,
            "workers");

    @Override
    public CommandSpec transform(CommandSpec command) {
        options()
                .forEach(option -> command.addOption(CommandLine.Model.OptionSpec.builder(
                                Stream.concat(Stream.of(option.flag()), Stream.ofNullable(SHORT.get(option)))
                                        .toArray(String[]::new))
                        .type(String.class)
                        .paramLabel("VALUE")
                        .hidden(true)
                        .build()));
        return command;
    }

    static Map<IraceOption, String> given(CommandSpec command) {
        CommandLine.ParseResult parsed = command.commandLine().getParseResult();
        Map<IraceOption, String> flags = new EnumMap<>(IraceOption.class);
        options()
                .filter(option -> parsed.hasMatchedOption(option.flag()))
                .forEach(option -> flags.put(option, parsed.matchedOptionValue(option.flag(), "")));
        return flags;
    }

    /** Translates an irace flag for a YAML scenario, which accepts only the flags in {@link #KEYS}. */
    static Setting asSetting(IraceOption option, String value) {
        String key = KEYS.get(option);
        if (key == null) {
            throw new InputException(
                    option.flag() + " is for irace's scenario.txt. For this scenario, use --set KEY=VALUE.");
        }
        return new Setting(option.flag(), key, (option == IraceOption.PARALLEL && value.equals("0")) ? "1" : value);
    }

    private static Stream<IraceOption> options() {
        return Arrays.stream(IraceOption.values()).filter(option -> !SHARED.contains(option));
    }
}
