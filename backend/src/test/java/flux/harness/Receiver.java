package flux.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A server on loopback that keeps what is posted to it. No test has Flux send to anything else. */
public final class Receiver implements AutoCloseable {
    /** The setting that lets Flux send to one. */
    public static final Map<String, String> ALLOWED = Map.of("FLUX_WEBHOOKS_ALLOW_PRIVATE", "true");

    /** For tests that need an address, and do not care what arrives. */
    public static final Receiver SINK = new Receiver();

    /** Stands for a secret of the receiver's in its URL. */
    public final String token = Shop.unique();

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch closing = new CountDownLatch(1);
    private volatile Answer answer = exchange -> exchange.sendResponseHeaders(204, -1);

    public interface Answer {
        void give(HttpExchange exchange) throws IOException, InterruptedException;
    }

    /** Headers have their names in lower case. */
    public record Request(String address, Map<String, String> headers, String base64) {
        public String text() {
            return new String(Base64.getDecoder().decode(base64), UTF_8);
        }

        public JsonNode json() {
            return Operations.parse(text());
        }

        /** As in {@code sale.post 0193…}. */
        public String event() {
            return json().get("type").asText() + " " + json().at("/data/id").asText();
        }
    }

    public Receiver() {
        try {
            server =
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.setExecutor(threads);
        server.createContext("/", this::receive);
        server.start();
    }

    public String url() {
        return urlAt("127.0.0.1");
    }

    /** Under another spelling of its own address. */
    public String urlAt(String host) {
        return "http://" + host + ":" + server.getAddress().getPort() + "/in?token=" + token;
    }

    public void answer(Answer next) {
        answer = next;
    }

    public void answer(int status, String... headers) {
        answer(exchange -> {
            for (int index = 0; index < headers.length; index += 2) {
                exchange.getResponseHeaders().add(headers[index], headers[index + 1]);
            }
            exchange.sendResponseHeaders(status, -1);
        });
    }

    public void neverAnswer() {
        answer(exchange -> closing.await());
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    public List<Request> await(int count) {
        Server.await(count + " requests have arrived", () -> requests.size() >= count);
        return requests();
    }

    @Override
    public void close() {
        closing.countDown();
        server.stop(0);
        threads.shutdownNow();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            var headers = new HashMap<String, String>();
            exchange.getRequestHeaders()
                    .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
            var body =
                    Base64.getEncoder().encodeToString(exchange.getRequestBody().readAllBytes());
            // Chosen first, so that a test which has seen this request can change only the next one's answer.
            var chosen = answer;
            requests.add(new Request(exchange.getRequestURI().toString(), headers, body));
            chosen.give(exchange);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }
}
