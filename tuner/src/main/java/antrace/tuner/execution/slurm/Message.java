package antrace.tuner.execution.slurm;

import java.io.PrintWriter;
import java.util.Base64;
import java.util.Optional;

/**
 * A message between the tuner and an agent. It is one line of text, since srun forwards output line by line, and a
 * Slurm prolog may add lines of its own.
 */
final class Message {
    enum Kind {
        /** The agent has started. The content is its node's name. */
        READY,
        BATCH,
        REPLY,
        /** The agent requests an artifact. The id is the artifact's key. */
        NEED,
        ARTIFACT,
        /** The answer to NEED if the tuner did not offer that artifact. */
        ABSENT
    }

    private static final String MARK = "@antrace";

    final Kind kind;
    final String id;
    final byte[] content;

    Message(Kind kind, String id, byte[] content) {
        this.kind = kind;
        this.id = id;
        this.content = content;
    }

    Message(Kind kind, String id) {
        this(kind, id, new byte[0]);
    }

    /**
     * Parses a line. Empty if the line is not a message, such as a prolog's output.
     *
     * @throws IllegalArgumentException if the line is a message that is truncated or mixed with other output
     */
    static Optional<Message> parse(String line) {
        if (!line.contains(MARK)) {
            return Optional.empty();
        }
        String[] words = line.substring(line.indexOf(MARK)).split(" ", -1);
        if (words.length != 5 || !words[4].equals(".")) {
            throw new IllegalArgumentException("A message is broken.");
        }
        return Optional.of(new Message(
                Kind.valueOf(words[1]), words[2], Base64.getDecoder().decode(words[3])));
    }

    /** Write errors are ignored: the thread that reads from the other process notices a broken pipe. */
    void send(PrintWriter to) {
        to.println(String.join(" ", MARK, kind.name(), id, Base64.getEncoder().encodeToString(content), "."));
    }
}
