package flux.backups;

import flux.backups.files.Setback;
import flux.platform.http.ProblemAnswers;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** A setback is a problem like any other. */
class SetbackAnswers {
    @ServerExceptionMapper
    Response answer(Setback setback) {
        return ProblemAnswers.responseTo(setback.asProblem());
    }
}
