package flux.sharing;

import static java.util.Objects.requireNonNullElse;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/catalogue/send")
public class CatalogueRoutes {
    /** They gain what they lack. Items that they have take this branch's {@code details} and {@code prices} if asked. */
    public record CatalogueSending(
            List<UUID> toLocationIds,
            @Nullable Boolean details,
            @Nullable Boolean prices) {
        public CatalogueSending {
            Require.that(!toLocationIds.isEmpty(), "toLocationIds", "must name a branch");
            Require.size("toLocationIds", toLocationIds, Limits.OPERATIONS_PER_PUSH);
        }
    }

    private final Access access;
    private final WholeCatalogue catalogue;

    CatalogueRoutes(Access access, WholeCatalogue catalogue) {
        this.access = access;
        this.catalogue = catalogue;
    }

    @POST
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Bring other branches up to date with this one's catalogue")
    public void send(@RestPath UUID locationId, CatalogueSending input) {
        Require.that(
                !input.toLocationIds().contains(locationId), "toLocationIds", "must not name the branch that sends");
        var overwrite = new CataloguePart.Overwrite(
                requireNonNullElse(input.details(), false), requireNonNullElse(input.prices(), false));
        catalogue.send(access.user(), locationId, input.toLocationIds(), overwrite);
    }
}
