package antrace.tuner.targets.command.reading;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.execution.process.OutputListener;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import antrace.tuner.spec.Protocol;
import antrace.tuner.spec.RunFiles;
import antrace.tuner.targets.Excerpt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows one run's output line by line, and then gives its cost and its time. */
public final class OutputParser implements OutputListener {
    // Colours, cursor movements, and the changes of character set that tput prints with them.
    private static final Pattern ESCAPE = Pattern.compile("\u001b(?:\\[[\\d;?]*+[a-zA-Z]|\\(B)");
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,300}+(?:\\.\\d++)?");

    private final OutputFormat format;
    private final Optional<LastMatch> costMatch;
    private final Optional<LastMatch> timeMatch;
    private final Optional<LastMatch> unsolvedMatch;
    private final Optional<ProgressLines> progress;
    private final NamedOutputs named;
    private final LastLines out = new LastLines();
    private final LastLines err = new LastLines();
    private final List<Excerpt> excerpts = new ArrayList<>();
    private final Set<RunNote> notes = new TreeSet<>();
    private final Map<String, String> sizeUnits = new TreeMap<>();

    private Optional<JsonReply> reply = Optional.empty();
    private Map<String, ResultFile> files = Map.of();
    private Consumer<Path> freshness = file -> {};

    OutputParser(OutputFormat format, Optional<ProgressLines> progress) {
        this.format = format;
        this.progress = progress;
        this.named = new NamedOutputs(format.named());
        this.costMatch = format.cost().map(LastMatch::new);
        this.timeMatch = format.time().map(LastMatch::new);
        this.unsolvedMatch = format.unsolved().map(LastMatch::new);
    }

    @Override
    public synchronized void stdout(String raw) {
        String line = plain(raw);
        if (!line.isBlank()) {
            out.accept(line);
            named.stdout(line);
            progress.ifPresent(lines -> lines.accept(line));
            costMatch.ifPresent(match -> match.accept(line));
            timeMatch.ifPresent(match -> match.accept(line));
            unsolvedMatch.ifPresent(match -> match.accept(line));
        }
    }

    @Override
    public synchronized void reply(String raw) {
        reply = JsonReply.of(plain(raw));
    }

    @Override
    public synchronized void stderr(String raw) {
        String line = plain(raw);
        if (!line.isBlank()) {
            err.accept(line);
            named.stderr(line);
            progress.ifPresent(lines -> lines.accept(line));
            unsolvedMatch.ifPresent(match -> match.accept(line));
        }
    }

    @Override
    public CompletableFuture<?> stopRequest() {
        return progress.isPresent() ? progress.get().capping() : new CompletableFuture<>();
    }

    /** Takes these figures from files, by their outputs' names. {@code check} throws if a file is not of this run. */
    public synchronized OutputParser withFiles(Map<String, ResultFile> results, Consumer<Path> check) {
        files = results;
        freshness = check;
        return this;
    }

    /** The traceback that came with a reply's error. */
    public synchronized Optional<String> traceback() {
        return reply.flatMap(JsonReply::traceback);
    }

    /** The run's progress, if the target has a pattern for it. */
    public Optional<ProgressLines> progress() {
        return progress;
    }

    public synchronized boolean isUnsolved() {
        return unsolvedMatch.filter(LastMatch::isFound).isPresent();
    }

    /**
     * Whether a target runner has printed one number on each stream, so that only their order tells the cost from the
     * time.
     */
    public synchronized boolean isSplitOverStreams() {
        return format.irace() && out.isOneNumberOnEachOf(1) && err.isOneNumberOnEachOf(1);
    }

    /** Throws {@link InputException} if the protocol calls for a reply, and there is none or it reports an error. */
    public synchronized void checkReply() {
        if (format.protocol() == Protocol.JSON_LINES) {
            reply.orElseThrow(() -> JsonReply.missing(out.last())).check();
        }
    }

    /** The cost that the program printed. Throws {@link InputException} if there is none, or it is ambiguous. */
    public synchronized double cost() {
        if (reply.isPresent()) {
            return format.named()
                    .givesCost()
                    .map(reply.get()::output)
                    .map(Excerpt::value)
                    .orElseGet(() -> take(reply.orElseThrow().cost()));
        }
        ResultFile file = files.get(format.named().givesCost().orElse(RunFiles.COST));
        if (file != null) {
            return format.named().givesCost().isPresent() ? read(file, "").value() : take(read(file, "cost"));
        }
        if (format.named().givesCost().isPresent()) {
            return named.number(format.named().givesCost().get())
                    .number()
                    .checked(0)
                    .value();
        }
        if (costMatch.isPresent()) {
            return take("cost", costMatch.get().number(false));
        }
        if (format.irace() ? runnerStream().isEmpty() : out.isEmpty()) {
            throw new InputException("it printed nothing on standard output, where the cost is expected.");
        }
        return take("cost", format.irace() ? new CostLine.Choice(runnerNumbers().get(0), false) : lastLinesCost());
    }

    /**
     * The time that the program reported, if the format expects one. Throws {@link InputException} if the time's
     * pattern matches no line.
     */
    public synchronized OptionalDouble time(boolean afterCost) {
        Optional<CostLine.Choice> time = timeMatch.map(match -> match.number(true));
        if (time.isEmpty() && format.irace() && !runnerStream().isEmpty()) {
            time = runnerNumbers().stream()
                    .skip(afterCost ? 1 : 0)
                    .findFirst()
                    .map(number -> new CostLine.Choice(number, false));
        }
        if (time.isPresent() && time.get().number().value() < 0) {
            throw new InputException(
                    "it reported a time of " + time.get().number().text() + ", which is below zero.");
        }
        return time.stream().mapToDouble(choice -> take("time", choice)).findAny();
    }

    /** The objectives and measures that the program printed. Throws {@link InputException} if one is missing or ambiguous. */
    public synchronized Map<String, Double> outputs() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String name : outputNames()) {
            values.put(name, takeOutput(name));
        }
        return values;
    }

    /** Those of the {@link #outputs} that are there, and are finite. */
    public synchronized Map<String, Double> readableOutputs() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String name : outputNames()) {
            try {
                values.put(name, takeOutput(name));
            } catch (InputException ignored) {
                // The reports count the runs that lack an output.
            }
        }
        values.values().removeIf(Outcome::isInfinite);
        return values;
    }

    /** Where the numbers were read, as far as {@link #cost}, {@link #time} and {@link #outputs} have been called. */
    public synchronized List<Excerpt> excerpts() {
        return Stream.concat(progress.stream().flatMap(lines -> lines.excerpts().stream()), excerpts.stream())
                .toList();
    }

    /** How the figures were read. */
    public synchronized Notes notes() {
        return new Notes(new TreeSet<>(notes), new TreeMap<>(sizeUnits), Map.of());
    }

    private CostLine.Choice lastLinesCost() {
        String line = out.last();
        if (PLAIN.matcher(line).matches()) {
            return new CostLine.Choice(
                    new PrintedNumber(line, 0, line.length(), Double.parseDouble(line), Optional.empty()), false);
        }
        CostLine.Choice choice = CostLine.choose(line, 0, line.length())
                .orElseThrow(() ->
                        new InputException("its last line, " + Words.quote(line) + ", holds no number. Pick the cost "
                                + CostLine.BY_PATTERN + ", or tune for speed with cost: time."));
        choice.number().checked(line.length());
        Optional<String> earlier =
                choice.isEffort() ? out.beforeLast().filter(CostLine::namesCost).findFirst() : Optional.empty();
        if (earlier.isPresent()) {
            throw new InputException("it is unclear whether the cost is in its last line, " + Words.quote(line)
                    + ", or in " + Words.quote(earlier.get())
                    + ". Pick it " + CostLine.BY_PATTERN + ".");
        }
        if (CostLine.isClosingStatistic(choice.number(), out.beforeLast().toList())) {
            throw new InputException(
                    "its last line, " + Words.quote(line) + ", gives a time, a count, a memory size or an exit status."
                            + " Pick the cost " + CostLine.BY_PATTERN + ", or tune for speed with cost: time.");
        }
        return choice;
    }

    /**
     * The stream with a target runner's result. irace reads both streams as one. Here standard error counts only if
     * standard output is empty, and is otherwise taken for a log.
     */
    private LastLines runnerStream() {
        return (out.isEmpty() && err.endsWithNumbers()) ? err : out;
    }

    /** A number in an error message is not a cost, so a target runner's last line must consist of numbers only. */
    private List<PrintedNumber> runnerNumbers() {
        LastLines stream = runnerStream();
        if (!stream.endsWithNumbers()) {
            throw new InputException("its last line, " + Words.quote(stream.last()) + ", is not one or two numbers.");
        }
        String answer = stream.last().replaceFirst("^\\s*\\[1] ", "");
        if (stream.isOneNumberOnEachOf(2)) {
            notes.add(RunNote.COST_AND_TIME_LINES);
            answer = stream.beforeLast().findFirst().orElseThrow().replace('\u2212', '-') + " " + answer;
        } else if (stream.endsWithSeveralNumberLines()) {
            notes.add(RunNote.MANY_NUMBER_LINES);
        }
        return PrintedNumber.all(answer, 0, answer.length(), false);
    }

    private List<String> outputNames() {
        return Lists.concat(
                named.names(),
                Lists.filter(format.named().inFiles(), files::containsKey),
                Lists.filter(format.named().inReply(), name -> reply.isPresent()));
    }

    private Excerpt read(ResultFile file, String figure) {
        freshness.accept(file.file());
        return file.read(figure);
    }

    private double takeOutput(String name) {
        if (files.containsKey(name)) {
            return take(read(files.get(name), "output " + name));
        }
        return reply.isPresent() ? take(reply.get().output(name)) : take("output " + name, named.number(name), name);
    }

    private double take(Excerpt excerpt) {
        excerpts.add(excerpt);
        return excerpt.value();
    }

    private double take(String figure, CostLine.Choice choice) {
        return take(figure, choice, "");
    }

    private double take(String figure, CostLine.Choice choice, String name) {
        PrintedNumber number = choice.number().checked(0);
        if (choice.hadChoice()) {
            notes.add(RunNote.SEVERAL_NUMBERS);
        }
        if (number.duration().filter(Durations.Found::isConverted).isPresent()) {
            notes.add(RunNote.CONVERTED_UNIT);
        }
        number.sizeUnit().ifPresent(unit -> sizeUnits.put(name, unit));
        excerpts.add(new Excerpt(figure, number.line(), number.text(), number.value()));
        return number.value();
    }

    /** The line without escape codes. */
    static String plain(String line) {
        return line.indexOf('\u001b') < 0 ? line : ESCAPE.matcher(line).replaceAll("");
    }
}
