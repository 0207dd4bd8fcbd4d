package antrace.tuner.targets.java;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.spi.Objective;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Loads a user's {@link Objective}. Besides its own classpath, the class sees only the JDK, {@code antrace.spi} and {@code antrace.api}, so
 * AntRace's libraries cannot clash with the user's.
 */
public final class ObjectiveClass implements Callable<Objective> {
    private static final class ApiOnly extends ClassLoader {
        ApiOnly() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return (name.startsWith(Objective.class.getPackageName() + ".") || name.startsWith("antrace.api."))
                    ? Objective.class.getClassLoader().loadClass(name)
                    : super.findClass(name);
        }
    }

    final List<Path> classpath;
    private final Class<? extends Objective> type;
    private final Constructor<? extends Objective> constructor;

    public ObjectiveClass(String name, List<Path> classpath) {
        this.classpath = List.copyOf(classpath);
        try {
            List<URL> urls = new ArrayList<>();
            for (Path entry : classpath) {
                urls.add(entry.toUri().toURL());
            }
            Class<?> found = Class.forName(name, false, new URLClassLoader(urls.toArray(URL[]::new), new ApiOnly()));
            if (!Objective.class.isAssignableFrom(found) || Modifier.isAbstract(found.getModifiers())) {
                throw new InputException(
                        name + " is not a class that implements " + Objective.class.getName() + ". Make it one.");
            }
            type = found.asSubclass(Objective.class);
            constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
        } catch (ClassNotFoundException | MalformedURLException e) {
            throw new InputException("there is no class " + Words.quote(name) + " on the classpath " + classpath
                    + ". Give its full name, and the folder or jar that holds its package.");
        } catch (NoSuchMethodException e) {
            throw new InputException(name + " has no constructor without arguments. Add one.");
        } catch (LinkageError e) {
            throw new InputException(name + " cannot be loaded: " + e.getMessage()
                    + ". Check the classpath, and that it is compiled for Java "
                    + Runtime.version().feature() + " or older.");
        }
    }

    String name() {
        return type.getName();
    }

    @Override
    public Objective call() throws ReflectiveOperationException {
        return constructor.newInstance();
    }

    public byte[] bytecode() {
        return bytecode(type);
    }

    /** That of the class that a lambda is written in. Empty for a class that has no file. */
    public static byte[] bytecode(Class<?> type) {
        Class<?> written = type.isHidden() ? type.getNestHost() : type;
        try (InputStream in =
                written.getResourceAsStream("/" + written.getName().replace('.', '/') + ".class")) {
            return in == null ? new byte[0] : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
