package antrace.tuner.instances;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Digests by which a resume knows that a program and its instances are still the same. */
public final class Fingerprints {
    // Benchmark sets run to many gigabytes, and are read at every start.
    private static final int BYTES_AT_EACH_END = 4 << 20;

    // A rebuilt program may differ in a few bytes anywhere.
    private static final int PROGRAM_BYTES_AT_EACH_END = 128 << 20;

    private Fingerprints() {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    public static String of(List<String> texts) {
        return of(String.join("\0", texts).getBytes(StandardCharsets.UTF_8));
    }

    /** A digest of the file's size and content. Of a file over 8 MB, only the first and the last 4 MB are read. */
    public static String of(Path file) {
        return ofEnds(file, BYTES_AT_EACH_END);
    }

    /**
     * A digest of a program's size and content. The file is read whole up to 256 MB, and beyond that only its two ends.
     */
    public static String ofProgram(Path file) {
        return ofEnds(file, PROGRAM_BYTES_AT_EACH_END);
    }

    private static String ofEnds(Path file, int bytesAtEachEnd) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            MessageDigest digest = sha256();
            digest.update((size + "\0").getBytes(StandardCharsets.UTF_8));
            update(digest, in, bytesAtEachEnd);
            in.skipNBytes(Math.max(0, size - 2L * bytesAtEachEnd));
            update(digest, in, bytesAtEachEnd);
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + Words.reason(e) + ".");
        }
    }

    private static void update(MessageDigest digest, InputStream in, int bytes) throws IOException {
        int chunk = 1 << 16;
        for (int left = bytes; left > 0; left -= chunk) {
            byte[] read = in.readNBytes(Math.min(left, chunk));
            if (read.length == 0) {
                return;
            }
            digest.update(read);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
