package antrace.tuner.cli.solve;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.solver.problem.tsp.BestKnown;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.targets.builtin.TsplibFetcher;
import antrace.tuner.targets.builtin.TsplibFolders;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner instances fetch}: downloads the TSPLIB instances that are not yet in the cache. */
@Command(name = "fetch", description = "Download TSPLIB instances into the cache, where tsplib:NAME finds them.")
public final class FetchCommand extends ConsoleCommand {

    @Parameters(paramLabel = "NAME", description = "Such as kroA200. Default: all symmetric instances.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description =
                    "The folder on the web that has NAME.tsp.gz or NAME.tsp. Default: TSPLIB_URL, or TSPLIB's home in Heidelberg.")
    private @Nullable String baseUrl;

    @Override
    public void run() {
        String base = baseUrl != null
                ? baseUrl
                : console().environment().getOrDefault("TSPLIB_URL", TsplibFetcher.HEIDELBERG);
        TsplibFetcher fetcher = new TsplibFetcher(base, console().tsplib().cache());
        Collection<String> wanted = names.isEmpty() ? BestKnown.names() : Lists.map(names, TsplibFolders::name);
        List<InputException> absent = new ArrayList<>();
        for (String name : wanted) {
            try {
                console().out().println(fetcher.cached(name).orElseGet(() -> fetcher.fetch(name)));
            } catch (InputException e) {
                // A mirror that lacks one instance may still have the others.
                absent.add(e);
            }
        }
        if (!absent.isEmpty()) {
            throw new InputException(Lists.join("\n", absent, InputException::problem));
        }
    }
}
