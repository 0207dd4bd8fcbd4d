package antrace.tuner.targets.command;

import antrace.tuner.run.Cap;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.command.reading.ProgressLines;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How a program reports its progress, and what that means for its cost.
 *
 * @param givesFinalCost whether the final cost is the best of the progress lines, and not read from the output's end
 */
public record ProgramProgress(Pattern pattern, ProgressScoring scoring, boolean givesFinalCost) {
    ProgressLines lines(Optional<Cap> cap) {
        return new ProgressLines(pattern, scoring.recorder(cap));
    }
}
