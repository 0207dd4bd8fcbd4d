package antrace.tuner.cli;

import antrace.core.text.Numbers;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.target.command.Placeholder;
import antrace.tuner.target.command.Template;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A command line as the user typed it for {@code tuner init}, with its options turned into parameters and its input
 * files into instances.
 */
final class TypedCommand {
    private static final Pattern JOINED = Pattern.compile("(-{0,2})([a-zA-Z][\\w.-]*)=(.+)");
    private static final Pattern SEED = Pattern.compile("(?:(?:random|rnd|rng)_?)?seed");
    private static final Pattern INPUT = Pattern.compile("i|f|in|(?:input|instance|inst|problem|data)(?:_?file)?|file");

    // Tuning these would make a run cheaper or quieter, and not better.
    private static final Pattern NOT_TUNED = Pattern.compile(
            "(?:\\w*_)?(?:threads?|jobs|cores|cpus|gpus?|workers|port|time|timeout|timelimit|limit|lim|cutoff|memory|verbose|verbosity|verb|quiet|debug|log|loglevel|log_level|out|output|format)|[joqv]");

    /** The command, with placeholders. */
    final List<String> words = new ArrayList<>();

    final List<GuessedParameter> parameters = new ArrayList<>();

    /** The input files as they were typed. */
    final List<String> instances = new ArrayList<>();

    TypedCommand(List<String> typed) {
        int at = wordsOfProgram(typed);
        words.addAll(typed.subList(0, at));
        List<String> files = inputFiles(typed, at);
        while (at < typed.size()) {
            String word = typed.get(at++);
            Matcher joined = JOINED.matcher(word);
            if (files.contains(word)) {
                addInstance("", word);
            } else if (joined.matches() && files.contains(joined.group(3))) {
                addInstance(word.substring(0, joined.start(3)), joined.group(3));
            } else if (joined.matches()) {
                words.add(word.substring(0, joined.start(3)) + placeholderOrValue(joined.group(2), joined.group(3)));
            } else if (Template.isSwitch(word)
                    && at < typed.size()
                    && isValue(typed.get(at))
                    && !files.contains(typed.get(at))) {
                words.add(word);
                words.add(placeholderOrValue(word, typed.get(at++)));
            } else {
                words.add(word);
            }
        }
    }

    boolean takes(Placeholder placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder.toString()));
    }

    /** How many words name the program: the first and, after an interpreter, all up to its script, module or class. */
    private static int wordsOfProgram(List<String> typed) {
        if (!ProgramLookup.isInterpreter(new File(typed.get(0)))) {
            return 1;
        }
        return 1
                + IntStream.range(1, typed.size())
                        .filter(i -> !typed.get(i).startsWith("-")
                                && !typed.get(i - 1).matches("-cp|--?class-?path"))
                        .findFirst()
                        .orElse(typed.size() - 1);
    }

    /** The value of an option such as --input, or else the last file that is no option's value, with any others of its kind that a shell's pattern has given. */
    private static List<String> inputFiles(List<String> typed, int from) {
        if (typed.stream().anyMatch(word -> word.contains(Placeholder.INSTANCE.toString()))) {
            return List.of();
        }
        List<String> operands = new ArrayList<>();
        List<String> afterSwitches = new ArrayList<>();
        for (int i = from; i < typed.size(); i++) {
            Matcher joined = JOINED.matcher(typed.get(i));
            String option = joined.matches()
                    ? nameOf(joined.group(2))
                    : Template.isSwitch(typed.get(i - 1)) ? nameOf(typed.get(i - 1)) : "";
            String value = joined.matches() ? joined.group(3) : typed.get(i);
            if (isFile(value) && INPUT.matcher(option).matches()) {
                return Stream.concat(
                                Stream.of(value),
                                typed.stream()
                                        .skip(i + 1L)
                                        .takeWhile(next ->
                                                isFile(next) && extension(next).equals(extension(value))))
                        .toList();
            }
            if (isFile(value) && option.isEmpty()) {
                operands.add(value);
            } else if (isFile(value) && !joined.matches() && !option.matches("o|\\w*(?:out|log|conf)\\w*")) {
                // The switch may take no value, as in --verbose input.cnf.
                afterSwitches.add(value);
            }
        }
        List<String> candidates = operands.isEmpty() ? afterSwitches : operands;
        // A file that does not exist may be where the program writes.
        List<String> existing =
                candidates.stream().filter(file -> new File(file).isFile()).toList();
        if (existing.isEmpty()) {
            return candidates.stream().limit(1).toList();
        }
        String kind = extension(existing.get(existing.size() - 1));
        return Stream.concat(afterSwitches.stream(), existing.stream())
                .filter(file -> new File(file).isFile() && extension(file).equals(kind))
                .distinct()
                .toList();
    }

    private void addInstance(String prefix, String file) {
        if (instances.isEmpty()) {
            words.add(prefix + Placeholder.INSTANCE);
        }
        instances.add(file);
    }

    private String placeholderOrValue(String option, String value) {
        String name = nameOf(option);
        if (SEED.matcher(name).matches() && Numbers.isNumber(value)) {
            return Placeholder.SEED.toString();
        }
        boolean isTaken = Arrays.stream(Placeholder.values())
                        .anyMatch(placeholder -> placeholder.key().equals(name))
                || parameters.stream().anyMatch(parameter -> parameter.name().equals(name));
        if (isTaken || NOT_TUNED.matcher(name).matches() || isFile(value) || value.matches(".*[{}/\\\\].*")) {
            return value;
        }
        parameters.add(GuessedParameter.of(name, value));
        return "{" + name + "}";
    }

    /** A name that conditions can use. */
    private static String nameOf(String option) {
        return option.replaceFirst("^-+", "").replaceAll("\\W", "_");
    }

    private static boolean isValue(String word) {
        return Numbers.isNumber(word)
                || !(word.startsWith("-")
                        || word.isEmpty()
                        || JOINED.matcher(word).matches());
    }

    /** Whether the word names a file, or looks like the name of one. */
    private static boolean isFile(String word) {
        return !Numbers.isNumber(word)
                && (new File(word).isFile() || word.matches("[^-\\s{][^\\s{]*\\.[a-zA-Z]\\w{0,4}"));
    }

    private static String extension(String file) {
        return new File(file).getName().replaceFirst("^.*\\.|^[^.]*$", "");
    }
}
