package antrace.tuner.execution.remote;

import antrace.tuner.output.Failure;
import antrace.tuner.output.Records;
import antrace.tuner.targets.builtin.SolverTypes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Encodes messages with Java's serialisation, extended to trees of records that do not implement {@link Serializable}.
 * Both ends run the same build, and nothing in this form is ever stored.
 */
final class MessageCodec {
    /** The serial form of an object that is not serialisable: its type and the arguments of its constructor. */
    private record Built(Class<?> type, List<?> arguments) implements Serializable {
        Object readResolve() throws ObjectStreamException {
            if (type == Optional.class) {
                return arguments.stream().findFirst();
            }
            if (type == OptionalDouble.class) {
                return arguments.stream().mapToDouble(Double.class::cast).findFirst();
            }
            if (type == Path.class) {
                return Path.of((String) arguments.get(0));
            }
            if (!AllowedTypes.isOurs(type)) {
                throw new InvalidObjectException(type.getName() + " is no type that a message may build");
            }
            return Records.of(type, arguments);
        }
    }

    private static final class Out extends ObjectOutputStream {
        Out(ByteArrayOutputStream bytes) throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected void annotateClass(Class<?> type) {
            if (!AllowedTypes.allows(type)) {
                throw new IllegalArgumentException(type.getName() + " must be listed in AllowedTypes to be sent");
            }
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Serializable
                    ? value
                    : new Built(value instanceof Path ? Path.class : value.getClass(), parts(value));
        }
    }

    private MessageCodec() {}

    static byte[] write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Out out = new Out(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(info -> (info.serialClass() == null || AllowedTypes.allows(info.serialClass()))
                    ? ObjectInputFilter.Status.ALLOWED
                    : ObjectInputFilter.Status.REJECTED);
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException | IllegalArgumentException e) {
            throw new Failure(
                    "a message between the tuner and a worker cannot be read: " + e
                            + ". Give both the same build of AntRace.",
                    e);
        }
    }

    private static List<?> parts(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        if (value instanceof OptionalDouble optional) {
            return optional.stream().boxed().toList();
        }
        if (value instanceof Path path) {
            return List.of(path.toString());
        }
        return value instanceof Record record ? Records.components(record) : SolverTypes.constructorArguments(value);
    }
}
