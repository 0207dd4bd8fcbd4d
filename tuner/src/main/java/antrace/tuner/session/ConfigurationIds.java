package antrace.tuner.session;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.output.Json;
import antrace.tuner.run.RunKey;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.search.Trial;
import antrace.tuner.store.Store;
import antrace.tuner.targets.Job;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers configurations in the order in which a search first names them. After a resume they keep their stored
 * numbers.
 */
public final class ConfigurationIds {
    private final Store store;
    private final ParameterSpace space;
    private final Map<Configuration, Integer> ids = new HashMap<>();
    private final Map<Integer, Configuration> configurations = new HashMap<>();
    private final Map<String, Integer> storedByJson;

    /**
     * The numbers in use. A store migrated from format 1 can have gaps in its numbers, because that format does not
     * keep configurations without runs. New configurations fill the gaps first.
     */
    private final BitSet taken = new BitSet();

    /** The default is always configuration 1. */
    public ConfigurationIds(Store store, Testbed testbed) {
        this.store = store;
        this.space = testbed.space();
        this.storedByJson = store.configurationIds();
        storedByJson.values().forEach(taken::set);
        of(testbed.byDefault());
    }

    public int of(Configuration configuration) {
        return ids.computeIfAbsent(configuration, this::assign);
    }

    RunKey of(Trial trial) {
        return new RunKey(of(trial.configuration()), trial.on());
    }

    Job job(Trial trial) {
        return new Job(trial.configuration(), of(trial.configuration()), trial.on());
    }

    public Configuration configuration(int id) {
        return configurations.computeIfAbsent(id, unused -> {
            Configuration restored = space.restore(store.results().orElseThrow().values(id));
            ids.put(restored, id);
            return restored;
        });
    }

    private int assign(Configuration configuration) {
        String json = Json.line(configuration.values());
        int id = storedByJson.getOrDefault(json, taken.nextClearBit(1));
        if (!taken.get(id)) {
            taken.set(id);
            store.add(id, json);
        }
        configurations.put(id, configuration);
        return id;
    }
}
