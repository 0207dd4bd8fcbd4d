package antrace.core.text;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The text of a user's file; all such files are decoded here. Decoding handles gzip, byte-order marks, UTF-16, the line ends of Windows and old Macs, and the invisible characters in text pasted from a web page.
 *
 * @param isCodePageGuessed whether the file was in no Unicode encoding, and was read as Windows-1252. Keywords and
 *     numbers are ASCII in every code page, so a wrong guess can only garble a name or a comment.
 */
public record TextFile(String source, String text, boolean isCodePageGuessed) {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    // The decoder does not look at the last few bytes of its buffer.
    private static final int PADDING = 8;

    public TextFile(String source, String text) {
        this(source, text, false);
    }

    public static TextFile read(Path file, int maxMegabytes) {
        Place place = Place.of(file.toString());
        if (Files.isDirectory(file)) {
            throw place.error("this is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.isRegularFile(file) && exceeds(file, (long) maxMegabytes << 20)) {
                throw tooLarge(place, maxMegabytes);
            }
            return withinMemory(place.source(), () -> read(place.source(), in, maxMegabytes));
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    /**
     * Runs a file's reader, and turns an {@link OutOfMemoryError} into an error that names the file. Catching the error
     * is safe, because everything that the reader has built is garbage by then.
     */
    public static <T> T withinMemory(String source, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw Place.of(source)
                    .error("reading this file takes more than the "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use. If it is the right file, allow more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    /**
     * Whether the file's content is larger than {@code bytes}. A gzipped file is unpacked without keeping the data, so
     * that a file of any size is refused in little memory.
     */
    private static boolean exceeds(Path file, long bytes) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = unzipped(raw)) {
            if (!(in instanceof GZIPInputStream)) {
                return Files.size(file) > bytes;
            }
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = 0; read >= 0 && size <= bytes; read = in.read(buffer)) {
                size += read;
            }
            return size > bytes;
        } catch (EOFException | ZipException e) {
            // The damage is reported later, when the file is read.
            return false;
        }
    }

    /** Reads a stream that may be gzipped. The size limit applies to the unpacked data. */
    public static TextFile read(String source, InputStream raw, int maxMegabytes) {
        try (InputStream in = unzipped(raw)) {
            byte[] bytes = in.readNBytes(maxMegabytes << 20);
            if (in.read() >= 0) {
                throw tooLarge(Place.of(source), maxMegabytes);
            }
            return decode(source, bytes);
        } catch (EOFException | ZipException e) {
            throw Place.of(source).error("the gzip data is cut short or damaged. Copy or download the file again.");
        } catch (IOException e) {
            throw unreadable(Place.of(source), e);
        }
    }

    public static TextFile decode(String source, byte[] bytes) {
        Charset charset = new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + PADDING), CODE_PAGE).guessEncoding();
        String text = new String(bytes, charset);
        if (text.endsWith("\0") || text.endsWith("\u001a")) {
            // Removes trailing zero padding and the end-of-file mark of DOS.
            text = text.replaceFirst("(?<![\\x00\\x1a])[\\x00\\x1a]++\\z", "");
        }
        if (text.indexOf(0) >= 0 || text.startsWith("PK\u0003\u0004")) {
            throw Place.of(source)
                    .error("this is not a text file. Unpack it, or save it as plain text or CSV, in UTF-8.");
        }
        return new TextFile(
                source,
                text.replace("\r\r\n", "\n")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace("\ufeff", "")
                        .replace("\u200b", "")
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' '),
                charset.equals(CODE_PAGE));
    }

    public Lines lines() {
        return new Lines(this);
    }

    private static InputException tooLarge(Place place, int maxMegabytes) {
        return place.error(
                "the file is larger than " + maxMegabytes + " MB, the limit for its kind. Is it the right file?");
    }

    private static InputException unreadable(Place place, IOException e) {
        return place.error("cannot read it: " + Words.reason(e) + ". Check the path.");
    }

    private static InputStream unzipped(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 2);
        byte[] magic = in.readNBytes(2);
        in.unread(magic);
        return Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(in, 1 << 16) : in;
    }
}
