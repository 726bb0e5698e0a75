package flux.offers;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Ids;
import flux.platform.SearchText;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferTerms;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/offers")
public class OfferRoutes {
    private final Access access;

    OfferRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(
            value = Capability.MANAGE_OFFERS,
            to = "List the offers that are running or to come, or those that have ended")
    public Page<Offer> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean ended,
            @BeanParam Paging paging) {
        var sql = Offers.PRESENT
                + "and search_text like all(?) and (archived or spent or coalesce(ends_at <= ?, false)) = ? order by search_text, id"
                + paging.byPosition();
        return access.inBranch(
                locationId,
                transaction -> paging.page(transaction.list(
                        Offer.class, sql, SearchText.patterns(q), Instant.now(), requireNonNullElse(ended, false))));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_OFFERS, to = "Read an offer")
    public Offer read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(locationId, transaction -> Offers.require(transaction, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_OFFERS, to = "Add an offer")
    public Offer create(@RestPath UUID locationId, OfferTerms terms) {
        return access.inBranch(
                locationId,
                transaction -> Offers.save(transaction, access.user().person(), Ids.next(), null, terms));
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_OFFERS, to = "Change an offer")
    public Offer change(@RestPath UUID locationId, @RestPath UUID id, Patch<OfferTerms> patch) {
        return access.inBranch(locationId, transaction -> {
            transaction.lock();
            var before = Offers.require(transaction, id);
            return Offers.save(transaction, access.user().person(), id, before, patch.over(before.terms()));
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_OFFERS, to = "End an offer now")
    public void archive(@RestPath UUID locationId, @RestPath UUID id) {
        change(locationId, id, new Patch<>(Json.tree(Map.of("archived", true)), OfferTerms.class));
    }
}
