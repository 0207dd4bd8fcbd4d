package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.tuner.cli.solve.AlgorithmsCommand;
import antrace.tuner.cli.solve.EvaluateCommand;
import antrace.tuner.cli.solve.InstancesCommand;
import antrace.tuner.cli.solve.SolveCommand;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Version;
import antrace.tuner.store.StoreReader;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code tuner} command. */
@Command(
        name = "tuner",
        description =
                "Tunes the parameters of any program with iterated racing, and solves problems with ant colonies.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            RaceCommand.class,
            EvolveCommand.class,
            StudyCommand.class,
            TestCommand.class,
            ServeCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            StatusCommand.class,
            WatchCommand.class,
            ReportCommand.class,
            ExplainCommand.class,
            SelectCommand.class,
            SolveCommand.class,
            EvaluateCommand.class,
            AlgorithmsCommand.class,
            InstancesCommand.class,
            CompletionCommand.class);
    private static final int SECONDS_TO_STOP = 5;

    private Main() {}

    public static void main(String[] arguments) {
        ProcessLauncher.preferVfork();
        if (arguments.length > 0
                && arguments[0].matches("race|evolve|study|test|status|watch|report|explain|select|serve")) {
            StoreReader.loadLibraries();
        }
        // picocli would look for Groovy, and load converters for dates and SQL that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Standard output is for results, whatever a Java target prints.
        System.setOut(System.err);
        Thread main = Thread.currentThread();
        AtomicBoolean signalled = new AtomicBoolean();
        CountDownLatch ended = new CountDownLatch(1);
        // On Ctrl-C or a scheduler's SIGTERM, give the command a moment to print its result so far.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            signalled.set(true);
            main.interrupt();
            try {
                boolean unused = ended.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        int status;
        try {
            status = run(Console.ofProcess(), arguments);
        } finally {
            ended.countDown();
        }
        // After a signal the JVM is already shutting down, and exits with that signal's status.
        if (status != ErrorHandler.INTERRUPTED || !signalled.get()) {
            System.exit(status);
        }
    }

    /** Returns the exit status. */
    public static int run(Console console, String... arguments) {
        CommandLine line = commandLine(console, arguments);
        ErrorHandler errorHandler = new ErrorHandler(console);
        line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Long.class, new Converter<>(Numbers::whole))
                .registerConverter(long.class, new Converter<>(Numbers::whole))
                .registerConverter(Double.class, new Converter<>(Numbers::real))
                .setParameterExceptionHandler(errorHandler)
                .setExecutionExceptionHandler(errorHandler);
        line.getCommandSpec().version("AntRace " + Version.current());
        try {
            int status = line.execute(arguments);
            return (status == 0 && console.out().checkError())
                    ? errorHandler.failure(new Failure("cannot write to standard output."))
                    : status;
        } catch (OutOfMemoryError e) {
            return errorHandler.failure(
                    new Failure("out of memory. Use fewer --workers, or more memory, as in JAVA_OPTS=-Xmx8g."));
        }
    }

    /** Builds the parser with the subcommand that the arguments name, or with all subcommands if they name none. */
    static CommandLine commandLine(Console console, String... arguments) {
        CommandLine line = new CommandLine(new Main(), new Factory(console));
        // Reading the annotations of a command takes longer than many commands run, so only the named command's are
        // read.
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named)
                .forEach(type -> line.addSubcommand(new CommandLine(type, new Factory(console))));
        return line;
    }

    // These are records because Java 17 crashes when it archives a lambda that implements a picocli interface. See
    // ClassArchiveTraining.
    private record Factory(Console console) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            K made = CommandLine.defaultFactory().create(type);
            if (made instanceof ConsoleCommand command) {
                command.attach(console);
            }
            return made;
        }
    }

    private record Converter<T>(Function<String, T> reader) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return reader.apply(text);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.problem());
            }
        }
    }
}
