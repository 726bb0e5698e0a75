package flux.outgoing.sending;

import flux.outgoing.sending.Attempt.DeliveryFailure;
import flux.platform.Problem;
import flux.platform.Settings;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/**
 * The one way out for webhooks and Web Push. It looks a name up once, checks the addresses, and connects to one of
 * those very addresses. It follows no redirect, uses no proxy, and hangs up after the answer's headers.
 */
@Singleton
public class Sender {
    /** For connecting, sending and being answered, together. */
    public static final Duration PATIENCE = Duration.ofSeconds(15);

    /** Leaves time for a name's next address. */
    private static final int CONNECT_MILLIS = 6_000;

    private static final int MOST_HEADER_BYTES = 32_768;

    /** More than are ever open, so that two receivers on one host do not wait for each other. */
    private static final int CONNECTIONS_PER_HOST = 256;

    private final HttpClient client;
    private final boolean allowPrivate;
    private final Duration patience;

    @Inject
    Sender(Vertx vertx, Settings settings) {
        this(vertx, new HttpClientOptions(), settings.webhooksAllowPrivate(), PATIENCE);
    }

    Sender(Vertx vertx, HttpClientOptions options, boolean allowPrivate, Duration patience) {
        options.setKeepAlive(false)
                .setForceSni(true)
                .setConnectTimeout(CONNECT_MILLIS)
                .setMaxHeaderSize(MOST_HEADER_BYTES);
        this.client = vertx.createHttpClient(options, new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_HOST));
        this.allowPrivate = allowPrivate;
        this.patience = patience;
    }

    /** Says at once what every attempt would find. A name that is unknown for now passes. */
    public void requireAllowed(String field, Target target) {
        if (!allowPrivate && !areAllowed(addressesOf(target))) {
            throw new Problem(
                            422,
                            "private_address",
                            "This address is not on the public internet. To allow it, start Flux with FLUX_WEBHOOKS_ALLOW_PRIVATE=true.")
                    .at(field);
        }
    }

    /** Blocks until the receiver has answered, or has had its time. */
    public Attempt post(Target target, Map<String, String> headers, byte[] body) {
        var deadline = Instant.now().plus(patience);
        var addresses = addressesOf(target);
        if (!areAllowed(addresses)) {
            return Attempt.failed(DeliveryFailure.PRIVATE_ADDRESS);
        }
        for (var address : addresses) {
            var connecting = client.request(optionsFor(target, address, headers));
            try {
                return exchange(await(connecting, deadline), body, deadline);
            } catch (TimeoutException late) {
                connecting.onSuccess(request -> request.connection().close());
                return Attempt.failed(DeliveryFailure.TIMED_OUT);
            } catch (ExecutionException notConnected) {
                if (notConnected.getCause() instanceof SSLException) {
                    return Attempt.failed(DeliveryFailure.INSECURE);
                }
            }
        }
        return Attempt.failed(addresses.isEmpty() ? DeliveryFailure.UNKNOWN_HOST : DeliveryFailure.NO_CONNECTION);
    }

    private boolean areAllowed(List<InetAddress> addresses) {
        return allowPrivate || addresses.stream().allMatch(address -> PublicAddresses.include(address.getAddress()));
    }

    private static List<InetAddress> addressesOf(Target target) {
        try {
            return List.of(InetAddress.getAllByName(target.host()));
        } catch (UnknownHostException unknown) {
            return List.of();
        }
    }

    /** The host's name serves only for the Host header and to check the certificate. */
    private static RequestOptions optionsFor(Target target, InetAddress address, Map<String, String> headers) {
        var options = new RequestOptions()
                .setServer(SocketAddress.inetSocketAddress(target.port(), address.getHostAddress()))
                .setHost(target.host())
                .setPort(target.port())
                .setSsl(target.isSecure())
                .setMethod(HttpMethod.POST)
                .setURI(target.pathAndQuery())
                .setFollowRedirects(false)
                .putHeader("User-Agent", "Flux/" + Settings.VERSION);
        headers.forEach(options::putHeader);
        return options;
    }

    private static Attempt exchange(HttpClientRequest request, byte[] body, Instant deadline) throws TimeoutException {
        // Without handlers of their own, Vert.x would log the hanging up as an error.
        var answered = request.exceptionHandler(closed -> {}).response().map(response -> {
            response.exceptionHandler(closed -> {});
            return Attempt.answered(response.statusCode(), response.getHeader("Retry-After"));
        });
        request.end(Buffer.buffer(body));
        try {
            return await(answered, deadline);
        } catch (ExecutionException cut) {
            return Attempt.failed(DeliveryFailure.NO_CONNECTION);
        } finally {
            request.connection().close();
        }
    }

    private static <T> T await(Future<T> future, Instant deadline) throws ExecutionException, TimeoutException {
        try {
            long millis = Duration.between(Instant.now(), deadline).toMillis();
            return future.toCompletionStage().toCompletableFuture().get(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new TimeoutException();
        }
    }
}
