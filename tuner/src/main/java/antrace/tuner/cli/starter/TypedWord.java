package antrace.tuner.cli.starter;

import antrace.core.text.Numbers;
import antrace.tuner.targets.command.Template;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the arguments that the user has typed.
 *
 * @param prefix the option in a word such as {@code --depth=3}, with its equals sign; otherwise empty
 * @param option the option that this value follows or is joined to, without its dashes; empty if there is none
 */
record TypedWord(int position, String prefix, String value, String option) {
    private static final Pattern JOINED = Pattern.compile("-{0,2}([a-zA-Z][\\w.-]*)=(.+)");
    private static final Pattern INPUT =
            Pattern.compile("i|f|in|(?:input|instance|inst|problem|data)s?(?:_?files?)?|files?");
    private static final Pattern NO_INSTANCE = Pattern.compile(
            "o|(?:\\w*_)?(?:out\\w*|sol|solution\\w*|results?|save\\w*|write\\w*|log|logfile|dump|export|proof|conf|config\\w*)(?:_\\w*)?");
    private static final Pattern SEED = Pattern.compile("\\w*seed_?\\d*|rng|(?:random|rand|rnd|rng)_?state");
    // Tuning these would make a run luckier, cheaper or quieter, and not better.
    private static final Pattern NOT_TUNED = Pattern.compile(
            "[joqv]|(?:\\w*_)?(?:"
                    + "(?:n|num|max)?(?:seeds?|thread\\w*|jobs|cores|cpus?|gpus?|procs?|processes|processors|workers?|parallel(?:ism)?|concurrency|devices?)(?:_\\w*)?"
                    + "|np|nt|port|time|timeout|timelimit|limit|lim|cutoff|memory|verbose|verbosity|verb|quiet|debug|log|loglevel|log_level|out|output|format)");

    static List<TypedWord> of(List<String> typed, int from) {
        List<TypedWord> words = new ArrayList<>();
        for (int at = from; at < typed.size(); at++) {
            String word = typed.get(at);
            Matcher joined = JOINED.matcher(word);
            boolean isValue = Numbers.isNumber(word) || !(word.startsWith("-") || word.isEmpty());
            if (joined.matches() && !new File(word).isFile()) {
                words.add(new TypedWord(at, word.substring(0, joined.start(2)), joined.group(2), joined.group(1)));
            } else {
                boolean followsSwitch = isValue && at > from && Template.isSwitch(typed.get(at - 1));
                words.add(new TypedWord(
                        at, "", word, followsSwitch ? typed.get(at - 1).replaceFirst("^-+", "") : ""));
            }
        }
        return words;
    }

    /** A name for the option that conditions can use. */
    String name() {
        return option.replaceAll("\\W", "_");
    }

    boolean isFile() {
        return new File(value).isFile();
    }

    boolean followsInputOption() {
        return optionMatches(INPUT);
    }

    /** Whether the option says that its file is written, or holds settings. */
    boolean followsOtherFileOption() {
        return optionMatches(NO_INSTANCE);
    }

    /** Whether the file's own name says so. */
    boolean isNamedLikeOtherFile() {
        return NO_INSTANCE
                .matcher(new File(value).getName().replaceFirst("\\..*", "").toLowerCase(Locale.ROOT))
                .matches();
    }

    boolean isSeed() {
        return optionMatches(SEED) && Numbers.isNumber(value) && !optionMatches(Pattern.compile("(?:n|num)_?seed"));
    }

    boolean isTunable() {
        boolean mayBeSeedOrThreads = option.matches("[sStT]") && value.matches("\\d+");
        boolean isPath =
                !Numbers.isNumber(value) && (isFile() || value.matches(".*[{}/\\\\].*|\\S+\\.[a-zA-Z]\\w{0,4}"));
        return !option.isEmpty() && !optionMatches(NOT_TUNED) && !optionMatches(SEED) && !mayBeSeedOrThreads && !isPath;
    }

    /** Matches the option as words in lower case with _ between them, however it is spelt. */
    private boolean optionMatches(Pattern names) {
        String words = name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_");
        return names.matcher(words.length() > 1 ? words.toLowerCase(Locale.ROOT) : words)
                .matches();
    }
}
