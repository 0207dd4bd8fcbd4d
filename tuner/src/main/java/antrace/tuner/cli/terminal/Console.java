package antrace.tuner.cli.terminal;

import antrace.core.text.Words;
import antrace.tuner.targets.builtin.TsplibFolders;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/**
 * The output streams and the environment variables of a command.
 *
 * @param terminalWidth the terminal's width in columns, or 0 if standard error is not a terminal
 */
public record Console(PrintWriter out, PrintWriter err, Map<String, String> environment, int terminalWidth) {

    public static Console ofProcess() {
        // Java cannot tell whether standard error is a terminal, so bin/tuner passes the width in this property.
        int width = Integer.getInteger("antrace.terminal", 0);
        return new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv(), width);
    }

    public void warn(String warning) {
        err.println("warning: " + Words.printable(warning));
    }

    public TsplibFolders tsplib() {
        return TsplibFolders.of(environment);
    }

    /** The file that a path or {@code tsplib:NAME} stands for. */
    public Path locate(String written) {
        return written.startsWith(TsplibFolders.PREFIX) ? tsplib().find(written) : Path.of(written);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
