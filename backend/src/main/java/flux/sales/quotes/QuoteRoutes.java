package flux.sales.quotes;

import static java.util.Objects.requireNonNullElse;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/quotes")
public class QuoteRoutes {
    private final Access access;

    QuoteRoutes(Access access) {
        this.access = access;
    }

    @POST
    @Needs(value = Capability.BUILD_BILL, to = "Price a bill under the branch's offers and taxes, storing nothing")
    public Quote quote(@RestPath UUID locationId, QuoteRequest request) {
        return access.inBranch(
                locationId,
                transaction ->
                        new Quoting(transaction).quote(request, requireNonNullElse(request.at(), Instant.now())));
    }
}
