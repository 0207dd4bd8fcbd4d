package antrace.tuner.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An instance's file as it was when it was read.
 *
 * @param arguments those that go with the file, and so are part of its fingerprint
 */
public record InputFile(Path path, List<String> arguments, FileStamp stamp, String fingerprint) {
    public static InputFile of(Path path, List<String> arguments) {
        return new InputFile(path, arguments, FileStamp.of(path), Fingerprints.of(path, arguments));
    }

    /** The file as it is now, if it still has this content. It is read only if its stamp has changed. */
    public Optional<InputFile> unchanged() {
        if (FileStamp.of(path).equals(stamp)) {
            return Optional.of(this);
        }
        return Optional.of(path)
                .filter(Files::isRegularFile)
                .map(file -> of(file, arguments))
                .filter(now -> now.fingerprint.equals(fingerprint));
    }
}
