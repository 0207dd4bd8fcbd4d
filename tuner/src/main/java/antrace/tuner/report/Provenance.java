package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.history.Launch;
import antrace.tuner.page.Block;
import antrace.tuner.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The last section of each report: the launches, versions, machines and settings that produced the results. */
public final class Provenance {
    private Provenance() {}

    public static List<Block> of(List<Launch> launches, Map<String, String> settings, String file) {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section("Provenance"),
                Table.bare(
                        "launches",
                        List.of("started", "AntRace", "solver revision", "Java", "machine", "workers"),
                        Lists.map(
                                launches,
                                l -> List.of(
                                        l.started(),
                                        l.version(),
                                        String.valueOf(l.solverRevision()),
                                        l.java(),
                                        l.system(),
                                        String.valueOf(l.workers())))),
                Block.fold(
                        "Resolved settings, with the seed",
                        Table.bare(
                                "settings",
                                List.of("key", "value"),
                                Lists.map(settings.entrySet(), e -> List.of(e.getKey(), e.getValue()))))));
        if (!file.isEmpty()) {
            blocks.add(Block.fold("The file as it was read", new Block.Listing(file)));
        }
        return blocks;
    }
}
