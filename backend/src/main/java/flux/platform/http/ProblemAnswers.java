package flux.platform.http;

import flux.platform.FullDisk;
import flux.platform.Problem;
import flux.platform.db.DatabaseFailure;
import flux.platform.json.Json;
import flux.protocol.InvalidField;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Locale;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure as an RFC 9457 problem. */
public class ProblemAnswers {
    static final String MEDIA_TYPE = "application/problem+json";

    private static final Logger LOG = Logger.getLogger(ProblemAnswers.class);

    @ServerExceptionMapper({Throwable.class, WebApplicationException.class, NotFoundException.class})
    Response answer(Throwable failure) {
        return responseTo(problemOf(failure));
    }

    public static Response responseTo(Problem problem) {
        var retryAfter = problem.retryAfter();
        return Response.status(problem.detail().status())
                .type(MEDIA_TYPE)
                .header("Retry-After", retryAfter == null ? null : Math.max(1, retryAfter.toSeconds()))
                .entity(Json.tree(problem.detail()).toString())
                .build();
    }

    static Problem invalid(InvalidField invalid) {
        return new Problem(422, "invalid", invalid.getMessage() + ".").at(invalid.field());
    }

    private static Problem problemOf(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof InvalidField invalid) {
            return invalid(invalid);
        }
        if (failure instanceof WebApplicationException refusal) {
            var status = refusal.getResponse().getStatusInfo();
            var code = status.getReasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '_');
            return new Problem(status.getStatusCode(), code, "No route takes this address, method and content type.");
        }
        if (FullDisk.caused(failure)) {
            LOG.warn("The disk is full: " + failure.getMessage());
            return new Problem(503, "disk_full", FullDisk.SENTENCE).retryAfter(Duration.ofSeconds(10));
        }
        if (DatabaseFailure.isPassing(failure)) {
            LOG.warn("The database did not answer: " + failure.getMessage());
            return Problem.unavailable();
        }
        LOG.error("A request failed", failure);
        return new Problem(500, "server_fault", "Flux could not do this. The cause is in the server's log.");
    }
}
