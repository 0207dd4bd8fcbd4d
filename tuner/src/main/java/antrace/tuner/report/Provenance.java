package antrace.tuner.report;

import antrace.tuner.history.Launch;
import antrace.tuner.page.Block;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The last section of each report: the launches, versions, machines and settings that produced the results. */
public final class Provenance {
    private Provenance() {}

    public static List<Block> of(List<Launch> launches, Map<String, String> settings, String file) {
        Table starts = Columns.of(launches)
                .add("started", Launch::started)
                .add("AntRace", Launch::version)
                .add("solver revision", Launch::solverRevision)
                .add("Java", Launch::java)
                .add("machine", Launch::system)
                .add("workers", Launch::workers)
                .bare("launches");
        Table resolved = Columns.of(settings.keySet())
                .add("key", key -> key)
                .add("value", settings::get)
                .bare("settings");
        List<Block> blocks = new ArrayList<>(List.of(Block.section("Provenance"), starts));
        blocks.add(Block.fold("Resolved settings, with the seed", resolved));
        if (!file.isEmpty()) {
            blocks.add(Block.fold("The file as it was read", new Block.Listing(file)));
        }
        return blocks;
    }
}
