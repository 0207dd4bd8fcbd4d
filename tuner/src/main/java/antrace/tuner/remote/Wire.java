package antrace.tuner.remote;

import antrace.solver.placement.PlacementInstance;
import antrace.solver.tsp.Matrix;
import antrace.solver.tsp.Points;
import antrace.solver.tsp.TspInstance;
import antrace.tuner.output.Failure;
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
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Java's serialisation, for trees of records that need not know of it. Both ends run the same build, and nothing in this
 * form is ever stored.
 */
final class Wire {
    /** An object as the arguments of its constructor. */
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
            if (!WireTypes.isOurs(type)) {
                throw new InvalidObjectException(type.getName() + " is no type that a message may build");
            }
            try {
                Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                        .filter(own -> own.getParameterCount() == arguments.size())
                        .findFirst()
                        .orElseThrow();
                constructor.setAccessible(true);
                return constructor.newInstance(arguments.toArray());
            } catch (ReflectiveOperationException e) {
                throw new InvalidObjectException("cannot build a " + type + ": " + e.getCause());
            }
        }
    }

    private static final class Out extends ObjectOutputStream {
        Out(ByteArrayOutputStream bytes) throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected void annotateClass(Class<?> type) {
            if (!WireTypes.allows(type)) {
                throw new IllegalArgumentException(type.getName() + " must be listed in WireTypes to be sent");
            }
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Serializable
                    ? value
                    : new Built(value instanceof Path ? Path.class : value.getClass(), parts(value));
        }
    }

    private Wire() {}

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
            in.setObjectInputFilter(info -> (info.serialClass() == null || WireTypes.allows(info.serialClass()))
                    ? ObjectInputFilter.Status.ALLOWED
                    : ObjectInputFilter.Status.REJECTED);
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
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
        if (value instanceof TspInstance tsp) {
            return List.of(tsp.name(), tsp.metric(), tsp.decimals());
        }
        if (value instanceof Points points) {
            return List.of(
                    points.type(),
                    IntStream.range(0, 3 * points.size())
                            .mapToDouble(i -> points.coordinate(i / 3, i % 3))
                            .toArray());
        }
        if (value instanceof Matrix matrix) {
            return List.of(
                    matrix.size(),
                    matrix.content().mapToInt(weight -> (int) weight).toArray());
        }
        if (value instanceof PlacementInstance placement) {
            int n = placement.size();
            return List.of(
                    placement.name(),
                    placement.torus(),
                    IntStream.range(0, n * n)
                            .map(i -> placement.traffic(i / n, i % n))
                            .toArray(),
                    placement.decimals(),
                    placement.bestKnown());
        }
        return Arrays.stream(((Record) value).getClass().getRecordComponents())
                .map(part -> component(part, value))
                .toList();
    }

    private static Object component(RecordComponent part, Object owner) {
        try {
            java.lang.reflect.Method accessor = part.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
