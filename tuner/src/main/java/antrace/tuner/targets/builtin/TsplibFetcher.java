package antrace.tuner.targets.builtin;

import antrace.core.text.InputException;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.solver.problem.format.InstanceFile;
import antrace.solver.problem.tsp.BestKnown;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Failure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Downloads TSPLIB instances into the cache. Only a download that can be parsed as an instance is kept. */
public final class TsplibFetcher {
    public static final String HEIDELBERG = "http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/tsp/";

    private static final int TIMEOUT_MILLISECONDS = 30_000;
    private static final int MAX_REDIRECTS = 5;
    // TSPLIB's largest file has 2 MB.
    private static final int MAX_MEGABYTES = 64;

    private final URI base;
    private final Path cache;

    public TsplibFetcher(String baseUrl, Path cache) {
        this.base = web(baseUrl.endsWith("/") ? baseUrl : baseUrl + "/")
                .orElseThrow(() -> new InputException(Words.quote(baseUrl)
                        + " is not a web address. Give one that starts with http:// or https://."));
        this.cache = cache;
    }

    public Optional<Path> cached(String name) {
        return TsplibFolders.in(cache, name);
    }

    /** Tries NAME.tsp.gz, as Heidelberg has it, and then NAME.tsp, as many mirrors do. */
    public Path fetch(String name) {
        for (String end : List.of(".tsp.gz", ".tsp")) {
            URI address = base.resolve(name + end);
            Optional<byte[]> body = download(address, MAX_REDIRECTS);
            if (body.isPresent()) {
                check(address, body.get(), name);
                AtomicFiles.createFolder(cache);
                AtomicFiles.write(cache.resolve(name + end), body.get());
                return cache.resolve(name + end);
            }
        }
        throw new InputException(base + " has no instance " + Words.quote(name) + ". " + TsplibFolders.guess(name)
                + "Check the name and --base-url.");
    }

    private static void check(URI address, byte[] body, String name) {
        try {
            int cities = InstanceFile.parse(
                            TextFile.read(address.toString(), new ByteArrayInputStream(body), MAX_MEGABYTES), name)
                    .instance()
                    .size();
            if (BestKnown.names().contains(name) && !BestKnown.hasSize(name, cities)) {
                throw new Failure(address + " has " + cities + " cities, so it is not " + name + ", and was not kept.");
            }
        } catch (InputException e) {
            throw new Failure("the download is not an instance, and was not kept. " + e.getMessage(), e);
        }
    }

    /**
     * Downloads a file. Empty if the server has no such file. This method follows redirects itself, since the JDK does
     * not follow a redirect from http to https.
     */
    private static Optional<byte[]> download(URI address, int redirectsLeft) {
        try {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
            connection.setReadTimeout(TIMEOUT_MILLISECONDS);
            connection.setInstanceFollowRedirects(false);
            try {
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status / 100 == 3 && location != null && redirectsLeft > 0) {
                    URI next = web(address.resolve(new URI(location)).toString())
                            .orElseThrow(() -> new IOException("it redirects away from the web"));
                    return download(next, redirectsLeft - 1);
                }
                return status == HttpURLConnection.HTTP_NOT_FOUND ? Optional.empty() : Optional.of(body(connection));
            } finally {
                connection.disconnect();
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            String reason = e instanceof UnknownHostException ? "the host cannot be found" : e.getMessage();
            throw new Failure(
                    "cannot download " + address + ": " + reason + ". Check the network, or name a mirror"
                            + " with --base-url.",
                    e);
        }
    }

    private static byte[] body(HttpURLConnection connection) throws IOException {
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException("the server answers " + connection.getResponseCode());
        }
        try (InputStream in = connection.getInputStream()) {
            byte[] body = in.readNBytes(MAX_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new IOException("it is larger than " + MAX_MEGABYTES + " MB");
            }
            if (body.length < connection.getContentLengthLong()) {
                throw new IOException("the connection broke off");
            }
            return body;
        }
    }

    private static Optional<URI> web(String address) {
        try {
            URI uri = new URI(address);
            return Optional.of(uri)
                    .filter(u ->
                            u.getHost() != null && String.valueOf(u.getScheme()).matches("https?"));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
