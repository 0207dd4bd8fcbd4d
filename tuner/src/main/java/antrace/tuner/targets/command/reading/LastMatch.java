package antrace.tuner.targets.command.reading;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Keeps the last match of a scenario's pattern in a run's output, so that a solver may print each improvement. */
final class LastMatch {
    private static final Pattern WHOLE_NUMBER = Pattern.compile(
            "(?<![\\d.:-])-?\\d++(?:\\.\\d++)?+(?:e[+-]?\\d++)?+(?![.:ed][+-]?\\d|\\d)", Pattern.CASE_INSENSITIVE);
    private static final int MOST_SHAPES = 1000;

    private final Pattern pattern;
    private final Optional<String> groupName;
    private Optional<Match> last = Optional.empty();
    private boolean overflowed;

    /**
     * The shapes of matches that have passed all checks with nothing but a number in their group, each with whether a unit of time
     * follows. A run may print thousands of progress lines that differ only in their digits.
     */
    private final Map<Match, Boolean> plainShapes = new HashMap<>();

    /**
     * {@code from} and {@code to} enclose the pattern's first group, or the whole match if it has no group. {@code end}
     * is the end of the whole match.
     */
    private record Match(String line, int from, int to, int end) {
        Match shape() {
            char[] letters = line.toCharArray();
            for (int i = 0; i < letters.length; i++) {
                letters[i] = (letters[i] >= '0' && letters[i] <= '9') ? '0' : letters[i];
            }
            return new Match(new String(letters), from, to, end);
        }
    }

    LastMatch(Pattern pattern) {
        this(pattern, Optional.empty());
    }

    /** With a group's name, the number is read from that group. */
    LastMatch(Pattern pattern, Optional<String> groupName) {
        this.pattern = pattern;
        this.groupName = groupName;
    }

    void accept(String line) {
        try {
            for (Matcher matcher = pattern.matcher(line); matcher.find(); ) {
                Optional<Match> match =
                        groupName.isPresent() ? named(line, matcher, groupName.get()) : firstGroup(line, matcher);
                if (match.isPresent()) {
                    last = match;
                    overflowed = false;
                }
            }
        } catch (StackOverflowError e) {
            // A repeated group has overflowed the stack on a very long line. The rest of the output must still be
            // drained.
            overflowed = true;
        }
    }

    /** Like {@link #accept}, but forgets the earlier lines. */
    void acceptOnly(String line) {
        last = Optional.empty();
        overflowed = false;
        accept(line);
    }

    private static Optional<Match> named(String line, Matcher matcher, String name) {
        return Optional.of(new Match(line, matcher.start(name), matcher.end(name), matcher.end()))
                .filter(match -> match.from >= 0);
    }

    private static Optional<Match> firstGroup(String line, Matcher matcher) {
        return IntStream.rangeClosed(Math.min(1, matcher.groupCount()), matcher.groupCount())
                .filter(group -> matcher.start(group) >= 0)
                .mapToObj(group -> new Match(line, matcher.start(group), matcher.end(group), matcher.end()))
                .findFirst();
    }

    /** Whether no line has matched, and none was too long to tell. */
    boolean isSilent() {
        return last.isEmpty() && !overflowed;
    }

    boolean isFound() {
        return last.isPresent();
    }

    /** The number in the last match. Throws {@link InputException} if there is none, or it is ambiguous. */
    CostLine.Choice number(boolean isTime) {
        if (overflowed) {
            throw new InputException(
                    "a line of its output is too long for " + quoted() + ". Use a pattern without a repeated group.");
        }
        Match match =
                last.orElseThrow(() -> new InputException("no line of its standard output matches " + quoted() + "."));
        Match shape = match.shape();
        Boolean hasUnit = plainShapes.get(shape);
        if (hasUnit != null) {
            String text = match.line.substring(match.from, match.to);
            return new CostLine.Choice(
                    hasUnit
                            ? PrintedNumber.of(match.line, match.from, text, isTime)
                            : new PrintedNumber(
                                    match.line, match.from, match.to, Double.parseDouble(text), Optional.empty()),
                    false);
        }
        CostLine.Choice choice = read(match, isTime);
        if (plainShapes.size() < MOST_SHAPES
                && choice.number().start() == match.from
                && Durations.onClock(shape.line, match.from).isEmpty()
                && WHOLE_NUMBER
                        .matcher(match.line)
                        .region(match.from, match.to)
                        .useTransparentBounds(true)
                        .matches()) {
            plainShapes.put(shape, choice.number().duration().isPresent());
        }
        return choice;
    }

    private CostLine.Choice read(Match match, boolean isTime) {
        String line = match.line.replace('\u2212', '-');
        String taken = line.substring(match.from, match.to);
        int first = match.from + taken.length() - taken.stripLeading().length();
        Optional<Durations.Found> clock = Durations.onClock(line, first)
                .filter(found ->
                        found.end() >= match.from + taken.stripTrailing().length() - 1);
        if (clock.isPresent() && (clock.get().end() <= match.to || match.end == match.to)) {
            return new CostLine.Choice(PrintedNumber.of(line, first, clock.get()), false);
        }
        CostLine.Choice choice = (isTime
                        ? PrintedNumber.all(line, match.from, match.to, true).stream()
                                .findFirst()
                                .map(time -> new CostLine.Choice(time, false))
                        : CostLine.choose(line, match.from, match.to))
                .orElseThrow(() ->
                        new InputException(quoted() + " matches " + Words.quote(taken) + ", which is not a number."));
        PrintedNumber number = choice.number();
        refusePart(number.withoutUnit(), match);
        // If the pattern spells out what follows its group, such as a unit or a comma, the user has chosen how to read
        // the number, so that text is not interpreted.
        boolean spelledOut = spellsOut(line.substring(match.to, Math.max(match.to, match.end)));
        return new CostLine.Choice(
                spelledOut
                        ? (number.end() > match.to ? number.withoutUnit() : number).checked(match.to)
                        : number.checked(line.length()),
                choice.hadChoice());
    }

    /**
     * Whether the pattern contains the first word or symbol of {@code after} literally, right after a group, and
     * neither as optional nor as one of several alternatives.
     */
    private boolean spellsOut(String after) {
        Matcher next = Pattern.compile("\\s*+(\\p{L}++|[^\\s\\p{L}])").matcher(after);
        return next.lookingAt()
                && Pattern.compile("\\)(?:\\\\[sh\\\\]?|[ *+?])*" + Pattern.quote(next.group(1)) + "(?![?|])")
                        .matcher(pattern.pattern())
                        .find();
    }

    /**
     * Refuses a match of only part of a number, as when (\d+) takes 12 from 12.5, or ([\d.]+) takes 1.5 from -1.5e-3.
     */
    private void refusePart(PrintedNumber number, Match match) {
        for (PrintedNumber found :
                PrintedNumber.all(number.line(), 0, number.line().length(), false)) {
            PrintedNumber whole = found.withoutUnit();
            if (whole.start() > number.start() || whole.end() < number.end() || whole.value() == number.value()) {
                continue;
            }
            String before = number.line().substring(whole.start(), number.start());
            boolean negatesOnPurpose = before.equals("-") && pattern.pattern().contains("-(");
            if ((!before.isEmpty() && !negatesOnPurpose) || whole.end() > match.end) {
                throw new InputException(quoted() + " takes only " + number.text() + " of the number " + whole.text()
                        + ". Write (\\S+) for the number.");
            }
        }
    }

    private String quoted() {
        return Words.quote(pattern.pattern());
    }
}
