package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.output.Failure;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns an exception into an error message and an exit status. */
record ErrorHandler(Console console)
        implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    /** Carries the exit status of a command that has already printed all that it has to say. */
    static final class Exited extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int status;

        Exited(int status) {
            this.status = status;
        }
    }

    static final int BROKEN_CONSTRAINTS = 3;
    static final int INTERRUPTED = 130;

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Override
    public int handleParseException(ParameterException e, String[] arguments) {
        CommandLine command = e.getCommandLine();
        console.err().println("tuner: " + e.getMessage());
        if (!command.getSubcommands().isEmpty()
                && e.getMessage() != null
                && e.getMessage().startsWith("Missing")) {
            command.usage(console.err());
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
            if (List.of(arguments).contains("--check")) {
                console.err().println("irace's --check is `tuner check`.");
            }
            if (List.of(arguments).contains("--init")) {
                console.err().println("irace's --init is `tuner init`.");
            }
            console.err().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return BAD_INPUT;
    }

    @Override
    public int handleExecutionException(Exception e, CommandLine command, CommandLine.ParseResult parsed) {
        return e instanceof ParameterException misuse ? handleParseException(misuse, new String[0]) : failure(e);
    }

    int failure(Exception e) {
        if (e instanceof Exited exited) {
            return exited.status;
        }
        if (e instanceof CancellationException) {
            return INTERRUPTED;
        }
        if (e instanceof InputException input) {
            console.err().println((input.isLocated() ? "" : "tuner: ") + input.getMessage());
            return BAD_INPUT;
        }
        if (e instanceof InvalidPathException path) {
            console.err()
                    .println("tuner: " + Words.quote(path.getInput()) + " is not a path: " + path.getReason() + ".");
            return BAD_INPUT;
        }
        if (e instanceof Failure) {
            console.err().println("tuner: " + e.getMessage());
        } else {
            console.err().println("tuner: this is a fault in AntRace. Please report it with what follows.");
            e.printStackTrace(console.err());
        }
        return FAILED;
    }
}
