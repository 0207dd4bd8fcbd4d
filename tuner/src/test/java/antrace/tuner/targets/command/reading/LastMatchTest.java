package antrace.tuner.targets.command.reading;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.text.InputException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LastMatchTest {

    private static final List<String> PATTERNS =
            List.of("best (\\S+)", "best (\\d+)", "best ([\\d.]+)", "best (\\S+) ms", "best (.*) after", "-(\\d+)");
    private static final List<String> FORMS = List.of(
            "#",
            "##",
            "-#",
            "#.#",
            "#.#e-#",
            "#e#",
            "# ms",
            "#.# s",
            "#m #s",
            "#:##",
            "#,#",
            "# ### ###",
            "#k",
            "\u2212#",
            "#-#",
            "#-##:##:##",
            "# days, #:##:##",
            "+#",
            "#.");

    /** Few digits make lines of one shape likely, and numbers such as 1.0 that a part of them equals. */
    @Property(seed = "1", tries = 1000)
    void aLineReadsTheSameWhateverLinesCameBefore(@ForAll long seed) {
        Random random = new Random(seed);
        Pattern pattern = Pattern.compile(PATTERNS.get(random.nextInt(PATTERNS.size())));
        String form = "best " + FORMS.get(random.nextInt(FORMS.size())) + " after # steps";
        boolean isTime = random.nextBoolean();
        LastMatch seasoned = new LastMatch(pattern);

        for (int i = 0; i < 20; i++) {
            String line = Pattern.compile("#")
                    .matcher(form)
                    .replaceAll(digit -> String.valueOf("017".charAt(random.nextInt(3))));
            assertThat(read(seasoned, line, isTime))
                    .as(pattern + " on " + line)
                    .isEqualTo(read(new LastMatch(pattern), line, isTime));
        }
    }

    private static Object read(LastMatch match, String line, boolean isTime) {
        match.acceptOnly(line);
        try {
            return match.number(isTime);
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
