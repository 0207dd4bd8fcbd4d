package antrace.tuner.execution.process;

import antrace.core.text.Words;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Strings in native memory, as the array of pointers that C takes for a program's arguments or its environment. */
final class CStrings implements AutoCloseable {
    /** The encoding of file names. If the locale allows only ASCII, UTF-8 is the best guess at what programs expect. */
    static final Charset ENCODING = Optional.ofNullable(System.getProperty("sun.jnu.encoding"))
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
            .orElse(StandardCharsets.UTF_8);

    private final Memory memory;

    CStrings(List<byte[]> texts) {
        int size = Long.BYTES * (texts.size() + 1);
        int start = size;
        for (byte[] text : texts) {
            size += text.length + 1;
        }
        memory = new Memory(size);
        ByteBuffer block = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
        for (byte[] text : texts) {
            block.putLong(Pointer.nativeValue(memory) + start).put(start, text);
            start += text.length + 1;
        }
        memory.write(0, block.array(), 0, size);
    }

    static CStrings of(List<String> texts) throws IOException {
        List<byte[]> encoded = new ArrayList<>();
        for (String text : texts) {
            if (text.indexOf(0) >= 0) {
                throw new IOException("an argument holds a null character");
            }
            if (!ENCODING.equals(StandardCharsets.UTF_8)
                    && !ENCODING.newEncoder().canEncode(text)) {
                throw new IOException("the locale's " + ENCODING + " lacks a character of " + Words.quote(text)
                        + ", so choose one with UTF-8");
            }
            encoded.add(text.getBytes(ENCODING));
        }
        return new CStrings(encoded);
    }

    Pointer array() {
        return memory;
    }

    Pointer text(int index) {
        return memory.getPointer((long) Long.BYTES * index);
    }

    @Override
    public void close() {
        memory.close();
    }
}
