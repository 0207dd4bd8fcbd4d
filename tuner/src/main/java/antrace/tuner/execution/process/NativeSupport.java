package antrace.tuner.execution.process;

import com.sun.jna.Platform;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Tells whether runs can be started through the C library, which is needed to measure their CPU time and memory. */
public final class NativeSupport {
    private static final Set<String> PROCESSORS = Set.of("amd64", "aarch64", "ppc64le", "s390x", "riscv64");
    private static final Optional<String> OBSTACLE = load();

    private NativeSupport() {}

    /**
     * Why the C library cannot be used here, as a clause for a message. Empty if it can. The first call loads the
     * library.
     */
    public static Optional<String> unavailableReason() {
        return OBSTACLE;
    }

    private static Optional<String> load() {
        if (System.getProperty("antrace.native", "true").equals("false")) {
            return Optional.of("-Dantrace.native=false switches it off");
        }
        if (!System.getProperty("os.name").equals("Linux") || !PROCESSORS.contains(System.getProperty("os.arch"))) {
            return Optional.of("it needs 64-bit Linux");
        }
        if (ProcFiles.stat(ProcessHandle.current().pid()).isEmpty()) {
            return Optional.of("it needs /proc, which is not mounted");
        }
        // For a user without an entry in /etc/passwd, the home folder is "?", where JNA would make its cache.
        if (!Path.of(System.getProperty("user.home")).isAbsolute()) {
            System.getProperties().putIfAbsent("jna.tmpdir", System.getProperty("java.io.tmpdir"));
        }
        try {
            useUnpackedLibrary();
            Libc.load();
            return Optional.empty();
        } catch (LinkageError e) {
            return Optional.of("the JNA library does not load (" + e.getMessage() + ")");
        }
    }

    /**
     * Points JNA at its already unpacked native library. JNA otherwise copies the library to a temporary folder at each
     * start, and that folder may not allow execution.
     */
    private static void useUnpackedLibrary() {
        try {
            Path folder = Path.of(Platform.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("com/sun/jna/" + Platform.RESOURCE_PREFIX);
            if (Files.isDirectory(folder)) {
                System.getProperties().putIfAbsent("jna.boot.library.path", folder.toString());
            }
        } catch (URISyntaxException e) {
            // JNA then unpacks its library itself.
        }
    }
}
