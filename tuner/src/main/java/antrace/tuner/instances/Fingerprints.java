package antrace.tuner.instances;

import antrace.core.collect.Lists;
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
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Digests by which a resume knows that a program and its instances are still the same. */
public final class Fingerprints {
    // Benchmark sets run to many gigabytes, and are read at every start. A checksum is many times as fast as a digest.
    private static final char BEFORE_CHECKSUM = '+';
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

    /** A digest of the file's size and content. Of a file over 8 MB, the middle gets a checksum, which follows the digest. */
    public static String of(Path file) {
        return ofEnds(file, BYTES_AT_EACH_END);
    }

    /** The fingerprint of a file together with the arguments that go with it. */
    public static String of(Path file, List<String> arguments) {
        String own = of(file);
        String digest = withoutChecksum(own);
        return of(Lists.concat(List.of(digest), arguments)) + own.substring(digest.length());
    }

    public static String withoutChecksum(String fingerprint) {
        int end = fingerprint.indexOf(BEFORE_CHECKSUM);
        return end < 0 ? fingerprint : fingerprint.substring(0, end);
    }

    /** Whether today's fingerprint is the stored one. Stores of format 5 and older have no checksums. */
    public static boolean matches(String now, String stored) {
        return now.equals(stored) || withoutChecksum(now).equals(stored);
    }

    /** Like {@link #of(Path)}, with a checksum only beyond 256 MB. */
    public static String ofProgram(Path file) {
        return ofEnds(file, PROGRAM_BYTES_AT_EACH_END);
    }

    private static String ofEnds(Path file, int bytesAtEachEnd) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            MessageDigest digest = sha256();
            digest.update((size + "\0").getBytes(StandardCharsets.UTF_8));
            long middle = size - 2L * bytesAtEachEnd;
            CRC32C checksum = new CRC32C();
            read(in, bytesAtEachEnd, digest::update);
            read(in, middle, checksum::update);
            read(in, bytesAtEachEnd, digest::update);
            return HexFormat.of().formatHex(digest.digest())
                    + (middle > 0 ? BEFORE_CHECKSUM + Long.toHexString(checksum.getValue()) : "");
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + Words.reason(e) + ".");
        }
    }

    private static void read(InputStream in, long bytes, Consumer<byte[]> reader) throws IOException {
        int chunk = 1 << 16;
        for (long left = bytes; left > 0; left -= chunk) {
            byte[] read = in.readNBytes((int) Math.min(left, chunk));
            if (read.length == 0) {
                return;
            }
            reader.accept(read);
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
