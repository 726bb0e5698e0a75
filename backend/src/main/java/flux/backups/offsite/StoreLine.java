package flux.backups.offsite;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.backups.files.Setback;
import flux.backups.files.Setback.Cause;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Signed requests to the one address that the Owner gave: through no proxy, and after no redirect. */
final class StoreLine {
    private static final int TRIES = 3;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);
    private static final Duration TO_CONNECT = Duration.ofSeconds(5);
    private static final int MOST_WORDS_BYTES = 1 << 16;

    /** Only the name of an error is passed on. The rest of a refusal may quote the request. */
    private static final Pattern ERROR_CODE = Pattern.compile("<Code>([A-Za-z]{1,64})</Code>");

    /** Bytes of an object, from its start. */
    record Range(long from, int length) {}

    private final Destination store;
    private final Duration patience;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(TO_CONNECT)
            .build();

    /** {@code patience} is for one request, with its answer. */
    StoreLine(Destination store, Duration patience) {
        this.store = store;
        this.patience = patience;
    }

    /** A store may be in the shop's own network, but never where a cloud keeps its machines' credentials. */
    static boolean mayCall(InetAddress address) {
        return !address.isLinkLocalAddress() && !address.isAnyLocalAddress() && !address.isMulticastAddress();
    }

    /** Tries again after a broken line or the store's own fault. Anything but success is a {@link Setback}. */
    HttpResponse<byte[]> send(String method, String target, byte[] body, @Nullable Range range) {
        for (int tries = 1; ; tries++) {
            try {
                return attempt(method, URI.create(store.address() + "/" + target), body, range);
            } catch (Setback setback) {
                if (tries == TRIES
                        || !Set.of(Cause.STORE_UNREACHABLE, Cause.STORE_FAILED).contains(setback.reason())) {
                    throw setback;
                }
                LockSupport.parkNanos(
                        BETWEEN_TRIES.multipliedBy((long) tries * tries).toNanos());
            }
        }
    }

    private HttpResponse<byte[]> attempt(String method, URI address, byte[] body, @Nullable Range range) {
        requireCallable(address.getHost());
        var request = HttpRequest.newBuilder(address).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        Signature.headers(store, method, address, body, Instant.now()).forEach(request::header);
        if (range != null) {
            request.header("Range", "bytes=" + range.from() + "-" + (range.from() + range.length() - 1));
        }
        var answer = exchange(request.build(), Math.max(MOST_WORDS_BYTES, range == null ? 0 : range.length()));
        boolean isDone = answer.statusCode() / 100 == 2;
        if (isDone && range != null) {
            return answer;
        }
        // Joining an upload's parts can fail after the store has already said 200.
        var error = ERROR_CODE.matcher(new String(answer.body(), UTF_8));
        var code = error.find() ? error.group(1) : "";
        if (isDone && code.isEmpty()) {
            return answer;
        }
        throw refusal(answer.statusCode(), code);
    }

    private HttpResponse<byte[]> exchange(HttpRequest request, int mostBytes) {
        var answer = http.sendAsync(request, head -> new BoundedBody(mostBytes));
        try {
            return answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof SSLException
                    ? new Setback(
                            Cause.STORE_UNTRUSTED, "The storage has no HTTPS certificate that this server trusts.")
                    : unreachable();
        } catch (TimeoutException silent) {
            throw unreachable();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw unreachable();
        } finally {
            answer.cancel(true);
        }
    }

    private static void requireCallable(String host) {
        try {
            if (!Stream.of(InetAddress.getAllByName(host)).allMatch(StoreLine::mayCall)) {
                throw new Setback(Cause.STORE_NOT_ALLOWED, "No storage can be at this address.");
            }
        } catch (UnknownHostException unknown) {
            throw unreachable();
        }
    }

    private static Setback refusal(int status, String code) {
        var said = " It answered " + (status + " " + code).strip() + ".";
        if (status / 100 == 3 || code.equals("AuthorizationHeaderMalformed")) {
            return new Setback(Cause.STORE_ELSEWHERE, "The bucket is at another address or in another region." + said);
        }
        if (code.equals("RequestTimeTooSkewed")) {
            return new Setback(Cause.STORE_CLOCK, "The storage says that this server's clock is wrong." + said);
        }
        if (code.equals("NoSuchBucket")) {
            return new Setback(Cause.STORE_NO_BUCKET, "The storage has no such bucket." + said);
        }
        return status == 401 || status == 403
                ? new Setback(Cause.STORE_DENIED, "The storage refused the access key." + said)
                : new Setback(Cause.STORE_FAILED, "The storage did not take the copy." + said);
    }

    private static Setback unreachable() {
        return new Setback(Cause.STORE_UNREACHABLE, "The storage cannot be reached from the server.");
    }
}
