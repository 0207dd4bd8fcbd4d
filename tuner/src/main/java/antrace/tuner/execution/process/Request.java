package antrace.tuner.execution.process;

import java.util.Set;
import java.util.function.Function;

/**
 * One run of a long-lived program: the tuner writes a line to it, and the program replies with a line.
 *
 * @param classifier tells the reply from the program's other lines
 * @param isLast whether no request follows. The process is then ended, which shows at once whether it replies twice
 */
public record Request(String line, Function<String, LineKind> classifier, boolean isLast) {
    /** What a line on the program's standard output is. */
    public sealed interface LineKind {
        /** The line has a result. With other fields than the protocol's, it may also be a log. */
        record Reply(Set<String> otherFields) implements LineKind {
            boolean hasOtherFields() {
                return !otherFields.isEmpty();
            }
        }

        enum Other implements LineKind {
            /** The line is no reply, but may have been meant as one. */
            MALFORMED_REPLY,
            LOG
        }
    }
}
