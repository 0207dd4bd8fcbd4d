package antrace.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextFileTest {
    /** An accent alone, in a short text or at its very end, is what misleads a detector. */
    @Property(seed = "1")
    void accentsSurviveEachEncodingThatEditorsSave(@ForAll long seed) {
        Rng rng = new Rng(seed);
        String text = List.of("", "name: S", "in the end there is the one that is in the ")
                        .get(rng.nextInt(3))
                + "éãàçüñßØ".charAt(rng.nextInt(8))
                + List.of("", "o", "\n", "o\nb: 1\n").get(rng.nextInt(4));
        for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            TextFile read = TextFile.decode("a", text.getBytes(Charset.forName(charset)));
            assertThat(read.text()).as(charset).isEqualTo(text);
            assertThat(read.isCodePageGuessed()).isEqualTo(charset.equals("windows-1252"));
        }
        assertThat(TextFile.decode("a", new byte[] {'a'}).isCodePageGuessed()).isFalse();
    }
}
