package antrace.tuner.targets.command.reading;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Chooses the cost among the numbers of a line. The words beside a number tell what it is: "best 7" is a cost, and
 * "after 50 iterations" a counter. If no number is labelled as a cost, the first number is taken, unless it is labelled
 * as a counter or a time.
 */
final class CostLine {
    private static final String COSTS =
            "best|cost|obj(?:ective|val)?|score|loss|error|err|fitness|length|makespan|result"
                    + "|quality|value|accuracy|acc|optimum|incumbent|energy|distance|rmse|mse|mae|fun|fval";
    private static final String COUNTERS =
            "it|iter|iteration|epoch|step|gen|generation|round|restart|trial|try|run|seed"
                    + "|eval|evaluation|nfev|nit|node|conflict|decision|propagation|move|thread|worker|rank|pid|line|batch|fold|attempt";
    private static final String TIMES = "time|timestamp|ts|t|elapsed|took|runtime|cpu|wall|seconds|secs|duration|eta";
    private static final String FILLER = "(?:[ _-](?:is|was|of|found|so far|solution|tour|function))*+";
    private static final String SIGN = "[\"']?\\s*+(?:[:=]|->|=>)?\\s*+[\"'(#]?(?:np\\.float\\d++\\(|tensor\\()?$";

    private static final Pattern COST_BEFORE = before("(?:" + COSTS + ")" + FILLER);
    private static final Pattern COUNTER_BEFORE = before("(?:" + COUNTERS + ")s?");
    private static final Pattern TIME_BEFORE = before("(?:" + TIMES + ")(?: ?\\(m?s\\))?");
    private static final Pattern WORD_BEFORE = before("\\p{L}++");
    // In "12 nodes 7", the word belongs to the number after it.
    private static final Pattern COUNTER_AFTER =
            Pattern.compile("(?i) ?(?:(?:" + COUNTERS + ")s\\b(?!\\s*+[:=]?\\s*+\\d)|it/s|%\\|)");
    private static final Pattern ONLY_NUMBERS = Pattern.compile("(?i)(?:[\\s\\d,;|()\\[\\].+ed-]|inf|nan?)*+");
    private static final Pattern ANY_COST =
            Pattern.compile("(?i)(?<!\\p{L})(?:" + COSTS + ")" + FILLER + "[\"']?[\\s:=]++[+-]?\\.?\\d");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(?<!\\p{L})(?:mem(?:ory)?|(?:max)?rss|resident|heap|exit(?:ed|code)?|return ?code)(?!\\p{L})\\D*$");
    private static final Pattern TOTAL_TIME =
            Pattern.compile("(?i)(?<!\\p{L})(?:(?:run|cpu|wall)?time|elapsed)(?!\\p{L})\\D*$");
    private static final Pattern UNREADABLE_COST =
            Pattern.compile("(?i)(?<!\\p{L})(?:" + COSTS + ")[\"']?[\\s:=]++(?:\\d++[/:,]\\d|none|null|nil|n/a)");
    // A line such as "[42.5] 0.31" is ambiguous: the brackets may hold the cost as NumPy prints it, or a log's time
    // since the start. Brackets that are padded with spaces are a log's.
    private static final Pattern ARRAY_AND_NUMBERS =
            Pattern.compile("\\s*+\\[ ?-?\\d++\\.[\\d\\s.e+-]*+][\\s,]*+-?\\d[\\d\\s.e+-]*+");
    private static final int LONGEST_LABEL = 60;

    /** How to pick a cost that the tuner cannot find, as the end of a sentence. */
    static final String BY_PATTERN = "with a pattern for the result's line, as in cost: 'Result: (\\S+)'";

    private enum Role {
        COST,
        /** A counter or a time. */
        EFFORT,
        UNKNOWN
    }

    /**
     * The number that was chosen.
     *
     * @param hadChoice whether another number of the line might have been meant
     */
    record Choice(PrintedNumber number, boolean hadChoice) {
        /** Whether the number is labelled as a counter or a time. */
        boolean isEffort() {
            return role(number) == Role.EFFORT;
        }
    }

    private CostLine() {}

    /** Whether a line has a number that is labelled as a cost. */
    static boolean namesCost(String line) {
        return ANY_COST.matcher(line).find();
    }

    /**
     * Whether a number is labelled as the time, the memory or the exit status with which solvers end their statistics.
     * A program that prints nothing but a time can only mean it as its cost.
     */
    static boolean isClosingStatistic(PrintedNumber number, List<String> linesBefore) {
        Predicate<Pattern> labels =
                label -> label.matcher(number.line()).region(0, number.start()).find();
        return role(number) != Role.COST
                && (labels.test(STATISTIC)
                        || (!linesBefore.isEmpty() && labels.test(TOTAL_TIME))
                        || (role(number) == Role.EFFORT
                                && linesBefore.stream().anyMatch(line -> Numbers.isNumber(line.strip()))));
    }

    /**
     * Chooses the cost in a range of the line. Empty if the range holds no number. Throws {@link InputException} if the
     * choice would be a guess.
     */
    static Optional<Choice> choose(String line, int from, int to) {
        int start = from + LogStamps.end(line.substring(from, to));
        List<PrintedNumber> numbers = PrintedNumber.all(line, start, to, false);
        boolean lacksItsCost = numbers.size() == 1
                && role(numbers.get(0)) == Role.EFFORT
                && UNREADABLE_COST.matcher(line).region(start, to).find();
        if (lacksItsCost || ARRAY_AND_NUMBERS.matcher(line).region(from, to).matches()) {
            throw unclear(line, from);
        }
        if (numbers.size() < 2) {
            return numbers.stream().findAny().map(only -> new Choice(only, false));
        }
        PrintedNumber first = numbers.get(0);
        if (ONLY_NUMBERS.matcher(line).region(start, to).matches()) {
            return Optional.of(new Choice(first, false));
        }
        List<PrintedNumber> costs = withRole(numbers, Role.COST);
        List<PrintedNumber> unknown = withRole(numbers, Role.UNKNOWN);
        boolean startsBare = role(first) == Role.UNKNOWN
                && line.substring(start, first.start()).isBlank();
        if (!costs.isEmpty()) {
            if (startsBare
                    || costs.stream().map(PrintedNumber::value).distinct().count() > 1) {
                throw unclear(line, from);
            }
            return Optional.of(new Choice(costs.get(0), !costs.get(0).equals(first)));
        }
        // A pattern that spells out the label of a counter, as in 'conflicts:(.*)', asks for that counter.
        if (from > 0
                && line.substring(from, first.start()).isBlank()
                && (isAfter(COUNTER_BEFORE, first) || isAfter(TIME_BEFORE, first))) {
            return Optional.of(new Choice(first, false));
        }
        if (role(first) == Role.UNKNOWN) {
            return Optional.of(new Choice(first, unknown.size() > 1 && !startsBare));
        }
        // As in "iteration 50: 7.5".
        if (unknown.size() == 1 && !isAfter(WORD_BEFORE, unknown.get(0))) {
            return Optional.of(new Choice(unknown.get(0), true));
        }
        throw unclear(line, from);
    }

    private static List<PrintedNumber> withRole(List<PrintedNumber> numbers, Role role) {
        return numbers.stream().filter(number -> role(number) == role).toList();
    }

    private static Role role(PrintedNumber number) {
        if (COUNTER_AFTER
                .matcher(number.line())
                .region(number.end(), number.line().length())
                .lookingAt()) {
            return Role.EFFORT;
        }
        if (isAfter(COST_BEFORE, number)) {
            return Role.COST;
        }
        return (number.duration().isPresent() || isAfter(COUNTER_BEFORE, number) || isAfter(TIME_BEFORE, number))
                ? Role.EFFORT
                : Role.UNKNOWN;
    }

    private static boolean isAfter(Pattern label, PrintedNumber number) {
        // A capital starts a word too, as in bestCost.
        return label.matcher(number.line()
                        .substring(Math.max(0, number.start() - LONGEST_LABEL), number.start())
                        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .find();
    }

    private static Pattern before(String label) {
        return Pattern.compile("(?i)(?<!\\p{L})" + label + SIGN);
    }

    private static InputException unclear(String line, int from) {
        return new InputException("it is unclear which number in "
                + Words.quote(line.substring(from).strip())
                + " is the cost. Pick it " + BY_PATTERN + ".");
    }
}
