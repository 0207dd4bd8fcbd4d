package antrace.tuner.execution.remote;

import antrace.core.text.Words;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.output.Failure;
import antrace.tuner.targets.Artifacts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The artifacts (files and large objects) that the tuner has offered to its workers. An artifact is read or serialised
 * only when it is requested.
 */
final class ArtifactRegistry {
    private static final long LARGEST_FILE = 256L << 20;

    private final IdentityHashMap<Object, String> objects = new IdentityHashMap<>();
    private final Map<Path, Artifacts.File> files = new HashMap<>();
    private final Map<String, Supplier<byte[]>> serializers = new HashMap<>();

    /**
     * Collects the artifacts of one remote task. Each artifact that the task adds is put into the map, under its key.
     */
    Artifacts artifacts(Map<String, Supplier<byte[]>> into) {
        return new Artifacts() {
            @Override
            public String add(Object value, Supplier<String> key) {
                return offer(objects.computeIfAbsent(value, unused -> register(value, key.get())));
            }

            @Override
            public Artifacts.File add(Path path) {
                Artifacts.File file =
                        files.computeIfAbsent(path.toAbsolutePath().normalize(), ArtifactRegistry.this::register);
                offer(file.key());
                return file;
            }

            private String offer(String key) {
                Optional.ofNullable(serializers.get(key)).ifPresent(serializer -> into.put(key, serializer));
                return key;
            }
        };
    }

    private String register(Object value, String key) {
        serializers.put(key, () -> MessageCodec.write(value));
        return key;
    }

    private Artifacts.File register(Path path) {
        if (Files.isDirectory(path)) {
            byte[] jar = classes(path);
            String key = Fingerprints.of(jar);
            serializers.put(key, () -> jar);
            return new Artifacts.File(path.resolve(key + ".jar"), key, false);
        }
        String key = digest(path, Files.isExecutable(path));
        if (path.toFile().length() <= LARGEST_FILE) {
            serializers.put(key, () -> bytes(path));
        }
        return new Artifacts.File(path, key, Files.isExecutable(path));
    }

    /** A worker must not take its own copy of a program for this one if the two differ only in the middle. */
    static String digest(Path file, boolean executable) {
        return executable ? Fingerprints.ofProgram(file) : Fingerprints.of(file);
    }

    private static byte[] classes(Path folder) {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(jar);
                Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(path -> path.toString().matches(".*\\.(class|properties)"))
                    .sorted()
                    .toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
                zip.write(bytes(file));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Failure("cannot read the classes in " + folder + ": " + e.getMessage() + ".", e);
        }
        return jar.toByteArray();
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Failure("cannot read " + file + ": " + Words.reason(e) + ".", e);
        }
    }
}
