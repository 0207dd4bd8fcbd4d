package antrace.tuner.search;

import antrace.core.space.Configuration;
import java.util.List;

/** Stands in for a search where given configurations are only tested. It numbers them in their order, and asks for no run. */
public record GivenConfigurations(List<Configuration> configurations) implements SearchFactory {
    @Override
    public int revision() {
        return 1;
    }

    @Override
    public Search create(SearchContext context) {
        return new StagedSearch() {
            @Override
            protected void start() {
                configurations.forEach(context.history()::id);
            }
        };
    }
}
