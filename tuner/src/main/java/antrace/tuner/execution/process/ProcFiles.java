package antrace.tuner.execution.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads Linux's /proc. Each method finds nothing if the process has ended, is another user's, or this is not Linux. */
final class ProcFiles {
    // Linux reports CPU times to programs in ticks of 1/100 s, whatever the kernel's own tick rate is.
    private static final double TICKS_PER_SECOND = 100;

    private ProcFiles() {}

    /**
     * The fields of /proc/PID/stat that the tuner uses.
     *
     * @param started the start time, which distinguishes the process from a later one with the same pid
     * @param ownSeconds the CPU time of all its threads
     * @param childSeconds the CPU time of the children that it has waited for
     */
    record Stat(
            long pid,
            String name,
            boolean isZombie,
            long parent,
            long started,
            double ownSeconds,
            double childSeconds) {}

    static LongStream pids() {
        return numbersIn("");
    }

    static LongStream numbersIn(String folder) {
        return Stream.ofNullable(new File("/proc", folder).list())
                .flatMap(Arrays::stream)
                .filter(name -> Character.isDigit(name.charAt(0)))
                .mapToLong(Long::parseLong);
    }

    static Optional<Stat> stat(long pid) {
        String line = text(pid, "stat");
        int nameEnd = line.lastIndexOf(')');
        if (nameEnd < 0) {
            return Optional.empty();
        }
        // proc(5) numbers the fields from 1, and the first field after the name is number 3.
        String[] fields = line.substring(nameEnd + 2).split(" ", -1);
        IntToLongFunction field = number -> Long.parseLong(fields[number - 3]);
        return Optional.of(new Stat(
                pid,
                line.substring(line.indexOf('(') + 1, nameEnd),
                fields[0].equals("Z") && field.applyAsLong(20) <= 1,
                field.applyAsLong(4),
                field.applyAsLong(22),
                (double) (field.applyAsLong(14) + field.applyAsLong(15)) / TICKS_PER_SECOND,
                (double) (field.applyAsLong(16) + field.applyAsLong(17)) / TICKS_PER_SECOND));
    }

    /** For each of the process's threads, the kernel's function in which it waits, or 0 while it runs. */
    static Stream<String> waits(long pid) {
        return numbersIn(pid + "/task").mapToObj(thread -> text(pid, "task/" + thread + "/wchan"));
    }

    /** The process's environment, as a map from each name to its whole NAME=VALUE entry. */
    static Map<String, byte[]> environment(long pid) {
        Map<String, byte[]> variables = new LinkedHashMap<>();
        for (String entry : text(pid, "environ").split("\0", -1)) {
            if (entry.indexOf('=') > 0) {
                variables.putIfAbsent(
                        entry.substring(0, entry.indexOf('=')), entry.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return variables;
    }

    static Optional<String> variable(long pid, String name) {
        return between("\0" + text(pid, "environ"), "\0" + name + "=", '\0');
    }

    static List<String> arguments(long pid) {
        String all = new String(bytes(pid, "cmdline"), CStrings.ENCODING);
        return all.isEmpty() ? List.of() : List.of(all.split("\0", 0));
    }

    /** The value in a line such as {@code VmRSS: 12 kB} of a file's text. */
    static Optional<String> field(String text, String name) {
        return between(text, "\n" + name + ":", '\n').map(String::strip);
    }

    /** Like {@link #field}, for an amount of memory, which is returned in bytes. */
    static OptionalLong memory(String text, String name) {
        return field(text, name).stream()
                .mapToLong(value -> 1024 * Long.parseLong(value.substring(0, value.indexOf(' '))))
                .findAny();
    }

    /** Makes the process's peak of resident memory start again from what it holds now, if the system allows that. */
    static void resetPeakMemory(long pid) {
        try (OutputStream out = new FileOutputStream("/proc/" + pid + "/clear_refs")) {
            out.write('5');
        } catch (IOException ignored) {
            // The peak then includes the process's earlier runs, none of which has passed the limit.
        }
    }

    static Optional<String> link(long pid, String name) {
        try {
            return Optional.of(
                    Files.readSymbolicLink(Path.of("/proc/" + pid + "/" + name)).toString());
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    static String text(long pid, String name) {
        return new String(bytes(pid, name), StandardCharsets.ISO_8859_1);
    }

    private static byte[] bytes(long pid, String name) {
        // A stream, since an interrupt would close a channel.
        try (InputStream in = new FileInputStream("/proc/" + pid + "/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private static Optional<String> between(String text, String before, char after) {
        int start = text.indexOf(before);
        int end = start < 0 ? -1 : text.indexOf(after, start + before.length());
        return end < 0 ? Optional.empty() : Optional.of(text.substring(start + before.length(), end));
    }
}
