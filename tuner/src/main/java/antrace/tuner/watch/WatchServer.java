package antrace.tuner.watch;

import antrace.core.text.Words;
import antrace.core.thread.Threads;
import antrace.tuner.output.Failure;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/**
 * Serves a {@link LivePage} on the loopback address. That page is all that it serves: no request names a file, and
 * none changes anything. Its path is a secret, since the other users of a machine can reach the port too.
 */
public final class WatchServer implements AutoCloseable {
    // A web site can point a name of its own at this machine, and then read what is served under that name. Any port is
    // fine, since ssh may forward another one.
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d{1,5})?");

    private final String path = "/" + UUID.randomUUID() + "/";
    private final LivePage page;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.daemons("antrace-watch"));

    /** Starts serving. Port 0 takes any free port. */
    public WatchServer(LivePage page, int port) {
        this.page = page;
        try {
            this.server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new Failure("cannot listen on port " + port + ": " + Words.reason(e) + ". Choose another --port.", e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String address() {
        return "http://" + (server.getAddress().getAddress() instanceof Inet4Address ? "127.0.0.1" : "[::1]") + ":"
                + server.getAddress().getPort() + path;
    }

    @Override
    public void close() {
        server.stop(0);
        Threads.stop(threads);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
            if (hosts.size() != 1
                    || !LOOPBACK_HOST.matcher(hosts.get(0)).matches()
                    || exchange.getRequestURI().getHost() != null) {
                send(
                        exchange,
                        HttpURLConnection.HTTP_FORBIDDEN,
                        "text/plain",
                        "This page is served only under localhost and 127.0.0.1.\n");
            } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, HttpURLConnection.HTTP_BAD_METHOD, "text/plain", "This page is read-only.\n");
            } else if (!isSecretPath(String.valueOf(exchange.getRequestURI().getRawPath()))) {
                send(
                        exchange,
                        HttpURLConnection.HTTP_NOT_FOUND,
                        "text/plain",
                        "Open the whole address that tuner watch has printed.\n");
            } else {
                sendPage(exchange);
            }
        }
    }

    /** Takes the same time however much of the path is right. */
    private boolean isSecretPath(String asked) {
        return MessageDigest.isEqual(path.getBytes(StandardCharsets.UTF_8), asked.getBytes(StandardCharsets.UTF_8));
    }

    private void sendPage(HttpExchange exchange) throws IOException {
        String html = page.html();
        String version = "\"" + html.length() + "-" + Integer.toHexString(html.hashCode()) + "\"";
        exchange.getResponseHeaders().set("ETag", version);
        if (version.equals(exchange.getRequestHeaders().getFirst("If-None-Match"))) {
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_MODIFIED, -1);
        } else {
            send(exchange, HttpURLConnection.HTTP_OK, "text/html", html);
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("X-Frame-Options", "DENY");
        exchange.getResponseHeaders().set("Referrer-Policy", "no-referrer");
        boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, hasBody ? body.length : -1);
        if (hasBody) {
            exchange.getResponseBody().write(body);
        }
    }
}
