package antrace.tuner.report;

import antrace.core.text.Words;
import antrace.tuner.history.Results;
import antrace.tuner.page.Block;
import antrace.tuner.run.Run;
import java.util.ArrayList;
import java.util.List;

/** The report's section on the runs that failed. */
final class FailureSection {
    private static final int FAILURES_SHOWN = 50;

    private FailureSection() {}

    static List<Block> of(Results history) {
        List<Run> failed = history.runs().stream()
                .filter(run -> run.outcome().failure().isPresent())
                .toList();
        if (failed.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section("Failed runs"),
                Block.text(Words.count(failed.size(), "run") + " failed."
                        + (failed.size() > FAILURES_SHOWN
                                ? " Only the first failures are shown; runs.csv lists all."
                                : ""))));
        failed.stream()
                .limit(FAILURES_SHOWN)
                .forEach(run -> blocks.add(Block.fold(
                        "Configuration #" + run.configuration() + " on "
                                + history.info().instance(run.on().instance()).name(),
                        new Block.Listing(run.outcome().failure().orElseThrow().text()))));
        return blocks;
    }
}
