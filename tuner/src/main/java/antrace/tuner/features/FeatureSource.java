package antrace.tuner.features;

import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Traits;
import java.util.List;

/** What a scenario's {@code instances.features} names. */
public sealed interface FeatureSource permits FeatureTable, FeatureCommand {
    /** The traits of each of these instances. */
    List<Traits> of(List<? extends ListedInstance<?>> instances);

    /** Words that change if the source would give these instances other traits. */
    String identity(List<Traits> given);
}
