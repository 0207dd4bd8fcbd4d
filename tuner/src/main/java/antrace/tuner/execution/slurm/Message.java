package antrace.tuner.execution.slurm;

import java.io.PrintWriter;
import java.util.Base64;
import java.util.Optional;

/** A line between the tuner and an agent. It is text, since srun passes output on by lines, and a prolog may add its own. */
final class Message {
    enum Kind {
        /** The agent has started. The content is its node's name. */
        READY,
        BATCH,
        REPLY,
        /** The agent lacks a parcel. */
        NEED,
        PARCEL,
        /** In place of a parcel that was not offered. */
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
     * Empty for another's line.
     *
     * @throws IllegalArgumentException for one of ours that was cut short, or cut into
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

    /** A broken pipe shows at the reading end. */
    void send(PrintWriter to) {
        to.println(String.join(" ", MARK, kind.name(), id, Base64.getEncoder().encodeToString(content), "."));
    }
}
