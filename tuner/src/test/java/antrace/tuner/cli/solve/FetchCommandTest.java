package antrace.tuner.cli.solve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FetchCommandTest {
    private static final byte[] TRIANGLE =
            "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30 0\n3 0 40\n"
                    .getBytes(StandardCharsets.UTF_8);

    private static final byte[] HUNDRED = IntStream.rangeClosed(1, 100)
            .mapToObj(i -> i + " " + i + " 0\n")
            .collect(joining("", "DIMENSION: 100\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n", ""))
            .getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path cache;

    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void serveOnLoopback() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            byte[] body = files.get(path);
            if (path.startsWith("/old/") || path.startsWith("/loop/")) {
                exchange.getResponseHeaders().add("Location", path.replace("/old/", "/tsp/"));
                exchange.sendResponseHeaders(301, -1);
            } else if (body == null) {
                exchange.sendResponseHeaders(path.startsWith("/down/") ? 503 : 404, -1);
            } else {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aFetchedInstanceIsFoundByNameAndNotFetchedTwice() throws IOException {
        files.put("/tsp/kroA100.tsp.gz", zipped(HUNDRED));
        assertThat(tuner("/tsp", "evaluate", "tsplib:kroA100").refusal()).contains("tuner instances fetch kroA100");

        assertThat(tuner("/tsp", "instances", "fetch", "kroa100").output()).contains("kroA100.tsp.gz");
        tuner("/tsp", "instances", "fetch", "tsplib:kroA100").output();

        assertThat(tuner("/tsp", "evaluate", "tsplib:kroA100").output().strip()).isEqualTo("198");
        assertThat(requests).containsExactly("/tsp/kroA100.tsp.gz");
    }

    @Test
    void followsRedirectsToAMirrorOfPlainFiles() {
        files.put("/tsp/tri3.tsp", TRIANGLE);
        tuner("/down", "instances", "fetch", "tri3", "--base-url", url("/old/")).output();
        assertThat(cache.resolve("antrace/tsplib/tri3.tsp")).hasBinaryContent(TRIANGLE);
    }

    @Test
    void aMissingNameIsReportedAfterTheOthersAreFetched() {
        files.put("/tsp/tri3.tsp", TRIANGLE);
        Tuner fetch = tuner("/tsp", "instances", "fetch", "berlin53", "tri3");
        assertThat(fetch.status()).isEqualTo(2);
        assertThat(fetch.err()).contains("Did you mean \"berlin52\"?");
        assertThat(cache.resolve("antrace/tsplib/tri3.tsp")).exists();
    }

    @ParameterizedTest
    @CsvSource({"/page, not an instance", "/cut, cut short", "/down, answers 503", "/loop, answers 301"})
    void aBadDownloadLeavesNothingInTheCache(String folder, String message) throws IOException {
        files.put("/page/tri3.tsp.gz", "<html>Please log in</html>".getBytes(StandardCharsets.UTF_8));
        files.put("/cut/tri3.tsp.gz", Arrays.copyOf(zipped(TRIANGLE), 30));
        Tuner fetch = tuner(folder, "instances", "fetch", "tri3");
        assertThat(fetch.status()).isEqualTo(1);
        assertThat(fetch.err()).contains(message).doesNotContain("\tat ");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void anotherInstanceUnderAKnownNameIsNotKept() {
        files.put("/tsp/eil76.tsp", HUNDRED);
        assertThat(tuner("/tsp", "instances", "fetch", "eil76").err()).contains("has 100 cities, so it is not eil76");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aNameCannotLeadElsewhere() {
        assertThat(tuner("/tsp", "instances", "fetch", "../x").refusal()).contains("is not the name");
        assertThat(requests).isEmpty();
    }

    private Tuner tuner(String folder, Object... arguments) {
        return Tuner.in(Map.of("XDG_CACHE_HOME", cache.toString(), "TSPLIB_URL", url(folder)), 0, arguments);
    }

    private String url(String folder) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + folder;
    }

    private static byte[] zipped(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
