package antrace.tuner.output;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Takes records apart and puts them together, for the store's rows and a cluster's messages. */
public final class Records {
    private Records() {}

    public static List<Object> components(Record owner) {
        try {
            List<Object> values = new ArrayList<>();
            for (RecordComponent part : owner.getClass().getRecordComponents()) {
                Method accessor = part.getAccessor();
                accessor.setAccessible(true);
                values.add(accessor.invoke(owner));
            }
            return values;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls the type's constructor that takes this many arguments. */
    public static <T> T of(Class<T> type, List<?> arguments) {
        Constructor<?> constructor = List.of(type.getDeclaredConstructors()).stream()
                .filter(own -> own.getParameterCount() == arguments.size())
                .toList()
                .get(0);
        try {
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance(arguments.toArray()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot build a " + type + ": " + e.getCause(), e);
        }
    }
}
