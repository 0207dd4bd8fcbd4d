package antrace.tuner.execution.process;

import java.io.IOException;
import java.io.OutputStream;

/** The standard input of a started program. */
interface ProgramInput {
    /** The input of a program that is given none. */
    ProgramInput NONE = of(OutputStream.nullOutputStream());

    /** Writes all the bytes. A program that has closed its input loses them, and that is no error: its exit will show. */
    void write(byte[] bytes);

    /** How many of the written bytes the program has yet to read; 0 if this system cannot tell. */
    int unreadBytes();

    void close();

    static ProgramInput of(OutputStream stream) {
        return new ProgramInput() {
            @Override
            public void write(byte[] bytes) {
                try {
                    stream.write(bytes);
                    stream.flush();
                } catch (IOException ignored) {
                    // The program has closed its input.
                }
            }

            @Override
            public int unreadBytes() {
                return 0;
            }

            @Override
            public void close() {
                try {
                    stream.close();
                } catch (IOException ignored) {
                    // The program has closed its input first.
                }
            }
        };
    }
}
