package antrace.tuner.execution.remote;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.run.Case;
import java.io.ByteArrayOutputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;

class MessageCodecTest {
    @Test
    void aMessageThatNamesAnUnlistedTypeBuildsNothing() throws Exception {
        Constructor<?> built =
                Class.forName(MessageCodec.class.getName() + "$Built").getDeclaredConstructors()[0];
        built.setAccessible(true);
        for (Object content : List.of(
                built.newInstance(LocalWorkers.class, List.of(1)),
                built.newInstance(Thread.class, List.of("name")),
                built.newInstance(ArrayList.class, List.of()),
                new PriorityQueue<>())) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(content);
            }
            assertThatThrownBy(() -> MessageCodec.read(bytes.toByteArray(), Object.class))
                    .hasMessageMatching(".*(REJECTED|no type that a message may build).*");
        }
    }

    @Test
    void anUnlistedTypeIsNotSent() {
        assertThatThrownBy(() -> MessageCodec.write(new Case(1, 1)))
                .hasMessageContaining("must be listed in AllowedTypes");
    }
}
