package antrace.tuner.instances;

import java.nio.file.Path;

/** A file's modification time and length, which show that it is unchanged without reading it. */
public record FileStamp(long modified, long length) {
    public static FileStamp of(Path file) {
        return new FileStamp(file.toFile().lastModified(), file.toFile().length());
    }
}
