package flux.platform;

import static java.util.Objects.requireNonNull;

import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A refusal, answered as RFC 9457 with a stable code. */
public final class Problem extends WebApplicationException {
    /** {@code operationIds} names the operations that made a push fail. */
    public record ProblemDetail(
            String title,
            int status,
            String code,
            String detail,
            @Nullable String field,
            @Nullable List<String> operationIds,
            @Nullable List<String> choices) {}

    private final int status;
    private final String code;
    private @Nullable String field;
    private @Nullable List<String> operationIds;
    private @Nullable List<String> choices;
    private @Nullable Duration retryAfter;

    public Problem(int status, String code, String detail) {
        super(detail, status);
        this.status = status;
        this.code = code;
    }

    public static Problem unauthenticated(String detail) {
        return new Problem(401, "unauthenticated", detail);
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, "forbidden", detail);
    }

    public static Problem notFound(String what) {
        return new Problem(404, "not_found", "There is no such " + what + ".");
    }

    public static Problem conflict(String code, String field, String detail) {
        return new Problem(409, code, detail).at(field);
    }

    public static Problem tooLarge(String detail) {
        return new Problem(413, "limit_exceeded", detail);
    }

    public static Problem unavailable() {
        return new Problem(503, "unavailable", "The database is busy or out of reach. Try again shortly.")
                .retryAfter(Duration.ofSeconds(2));
    }

    public Problem at(String field) {
        this.field = field;
        return this;
    }

    public Problem causedBy(List<String> operationIds) {
        this.operationIds = operationIds;
        return this;
    }

    public Problem offering(List<String> choices) {
        this.choices = choices;
        return this;
    }

    public Problem retryAfter(Duration wait) {
        this.retryAfter = wait;
        return this;
    }

    public @Nullable Duration retryAfter() {
        return retryAfter;
    }

    public ProblemDetail detail() {
        var title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDetail(title, status, code, requireNonNull(getMessage()), field, operationIds, choices);
    }
}
