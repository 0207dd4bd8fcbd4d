package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Manual;
import antrace.tuner.history.History;
import antrace.tuner.run.Phase;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Strategy;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search that docs/architecture.md shows. */
class ToySearchTest extends Folders {
    private static final Manual PAGE = new Manual("architecture.md");

    @Test
    void itIsShortAndImprovesOnTheDefaultWithOrWithoutAStore() throws Exception {
        assertThat(PAGE.blocks("java").get(0).lines().count()).isLessThan(60);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {PAGE.compile(folder()).toUri().toURL()})) {
            SearchFactory toy = factory(loader.loadClass("HillClimbing"));
            Bowl bowl = new Bowl();
            bowl.budget = Budget.runs(1000);
            Path folder = folder();

            bowl.runSession(folder, toy, 333);
            bowl.runSession(folder, toy, Integer.MAX_VALUE);

            History history = StoreReader.read(new OutputFolder(folder).store());
            assertThat(bowl.calls).hasSize(1000).doesNotHaveDuplicates();
            assertThat(Bowl.regret(history.values(history.best())))
                    .isLessThan(Bowl.regret(bowl.space.defaults().values()) / 5);
            assertSameSearch(Storeless.search(bowl.scenario(), toy), history);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachStrategyAlsoRunsWithoutAStore(Strategy strategy) throws IOException {
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        assertSameSearch(bowl.search(), bowl.tune(folder()));
    }

    private static void assertSameSearch(History storeless, History stored) {
        assertThat(storeless.runs()).isEqualTo(stored.runs(Phase.TRAIN));
        assertThat(storeless.races()).isEqualTo(stored.races());
        assertThat(storeless.best()).isEqualTo(stored.best());
    }

    private static SearchFactory factory(Class<?> search) {
        return new SearchFactory() {
            @Override
            public int revision() {
                return 1;
            }

            @Override
            public Search create(SearchContext context) {
                try {
                    return (Search) search.getConstructor(SearchContext.class).newInstance(context);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        };
    }
}
