package antrace.tuner.store;

import antrace.tuner.selection.Traits;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The tables of the instances' families and features. The values of an instance's features are one blob of big-endian doubles, since they may be millions in all. */
final class TraitTables {
    private TraitTables() {}

    static void write(Database database, List<Traits> traits) {

        traits.stream()
                .limit(1)
                .forEach(first -> first.names().forEach(name -> database.insert("features", Optional.empty(), name)));
        for (Traits own : traits) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * own.values().length);
            bytes.asDoubleBuffer().put(own.values());
            database.insert("traits", Optional.empty(), own.family(), own.seconds(), bytes.array());
        }
    }

    static List<Traits> read(Database database) {
        List<String> names = database.query("SELECT * FROM features ORDER BY position", r -> r.text("name"));
        return database.query("SELECT * FROM traits ORDER BY instance", r -> {
            byte[] bytes = (byte[]) r.find("features").orElse(new byte[0]);
            if (bytes.length != Double.BYTES * names.size()) {
                throw database.damaged("an instance lacks some of its features");
            }
            double[] values = new double[names.size()];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
            return new Traits(r.text("family"), names, values, r.real("seconds"));
        });
    }
}
