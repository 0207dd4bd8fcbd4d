package antrace.tuner.execution.process;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds a program, and explains the usual reasons why it would not start, for which the system would only say "not
 * found".
 */
public final class ProgramLookup {
    private static final int HEAD_BYTES = 512;
    private static final Pattern INTERPRETER = Pattern.compile(
            "(?:ba|da|z|k|c|tc|fi)?sh|(?:python|pypy|perl|ruby|lua|php|tclsh)[\\d.]*|Rscript|R|node|julia|java|[gmn]?awk|octave.*");
    private static final Pattern TOOL = Pattern.compile(
            "busybox|coreutils|env|nice|nohup|setsid|stdbuf|taskset|numactl|flock|time|timeout|sleep|xargs|cat|tee|head|tail|cut|tr"
                    + "|sort|uniq|wc|sed|[ef]?grep|bc|dc|expr|echo|printf|true|false|test|seq|date|od|dd|yes|ls|cp|mv|rm|ln|mkdir|mktemp"
                    + "|touch|find|dirname|basename|readlink|realpath|jq|ssh|srun|make");

    private ProgramLookup() {}

    /** A name with a slash is a path from the folder. Any other name is looked up in the search path. */
    public static Path find(String written, Path folder, String searchPath) {
        if (isPath(written)) {
            return runnable(
                    Path.of(folder.toAbsolutePath()
                            .resolve(written.replace('\\', '/'))
                            .toString()
                            .replace("/./", "/")),
                    searchPath);
        }
        return runnable(
                lookUp(written, folder, searchPath)
                        .orElseThrow(() ->
                                new InputException("there is no program " + Words.quote(written) + " on the PATH. "
                                        + (Files.exists(folder.resolve(written))
                                                ? "For the one beside the scenario, write ./" + written + "."
                                                : written.contains(" ")
                                                        ? "Give each argument as an item of its own."
                                                        : "Install it, or give its path."))),
                searchPath);
    }

    public static boolean isPath(String written) {
        return written.contains("/") || written.contains("\\");
    }

    /**
     * Whether a program only runs the user's scripts, so that updating the program does not count as a change of the
     * solver.
     */
    public static boolean isInterpreter(File program) {
        return INTERPRETER.matcher(program.getName()).matches();
    }

    /** Whether a program is an interpreter, or one of the system tools that wrapper scripts commonly call. */
    public static boolean isGeneralTool(File program) {
        return isInterpreter(program)
                || (TOOL.matcher(program.getName()).matches()
                        && program.getPath().matches("(?:/usr)?/s?bin/.*"));
    }

    /**
     * The file that an interpreter's command line runs: its first operand, unless the code is given inline, as with -c.
     */
    static Optional<String> script(List<String> words) {
        if (words.get(0).endsWith("awk")) {
            return words.contains("-f")
                    ? words.stream().skip(words.indexOf("-f") + 1L).findFirst()
                    : Optional.empty();
        }
        return words.stream()
                .skip(1)
                .takeWhile(word -> !word.matches("-\\w?[cm]|-E|--args"))
                .map(word -> word.replaceFirst("^--file=", ""))
                .filter(word -> !word.startsWith("-"))
                .findFirst();
    }

    /** Finds a program in the search path, whose relative entries are resolved against the folder. */
    public static Optional<Path> lookUp(String name, Path folder, String searchPath) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(searchPath)
                .flatMap(entry ->
                        Stream.of(name, name + ".exe").map(folder.resolve(entry).toAbsolutePath()::resolve))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private static Path runnable(Path file, String searchPath) {

        if (!Files.exists(file)) {
            throw new InputException("there is no program " + file + ". Paths are relative to the scenario file.");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name the program in it.");
        }
        if (!Files.isExecutable(file)) {
            throw new InputException(
                    file + " is not executable. Allow it with: chmod +x " + ShellWords.quote(file.toString()));
        }
        checkFirstLine(file, searchPath);
        return file;
    }

    private static void checkFirstLine(Path file, String searchPath) {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        } catch (IOException e) {
            // A program need not be readable.
            return;
        }
        if (head.startsWith("\ufeff#!")) {
            throw new InputException(file + " has a byte-order mark before its #! line. Save it as UTF-8 without one.");
        }
        if (!head.startsWith("#!")) {
            return;
        }
        String line = head.substring(2).replaceFirst("(?s)\n.*", "");
        if (line.contains("\r")) {
            throw new InputException(
                    file + " has Windows line ends (CRLF), so its #! line names no program. Convert it with: dos2unix "
                            + ShellWords.quote(file.toString()));
        }
        List<String> words = List.of(line.strip().split("\\s+", -1));
        boolean looksUp = words.size() == 2
                && words.get(0).endsWith("/env")
                && words.get(1).matches("\\w[\\w.-]*");
        if (looksUp
                ? lookUp(words.get(1), Path.of(""), searchPath).isEmpty()
                : words.get(0).startsWith("/") && !new File(words.get(0)).exists()) {
            throw new InputException("the #! line of " + file + " names " + Words.quote(words.get(looksUp ? 1 : 0))
                    + ", which is not installed. Install it, or correct the line.");
        }
    }
}
