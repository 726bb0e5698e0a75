package flux.offers;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.platform.Ids;
import flux.platform.SearchText;
import flux.platform.db.Database;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferTerms;
import flux.sharing.FanOut;
import flux.sharing.Reach;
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
    public record OfferElsewhere(UUID locationId, boolean ended) {}

    private final Access access;
    private final Database database;
    private final FanOut fanOut;
    private final SharedOffers shared;

    OfferRoutes(Access access, Database database, FanOut fanOut, SharedOffers shared) {
        this.access = access;
        this.database = database;
        this.fanOut = fanOut;
        this.shared = shared;
    }

    @GET
    @Needs(
            value = Capability.MANAGE_OFFERS,
            to = "List the offers that are running or to come, or those that have ended")
    public Page<Offer> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean ended,
            @RestQuery @Nullable Boolean coming,
            @BeanParam Paging paging) {
        var now = Instant.now();
        var where = new Where("replaced_at is null")
                .given("search_text like all(?)", SearchText.patterns(q))
                .and("(archived or spent or coalesce(ends_at <= ?, false)) = ?", now, requireNonNullElse(ended, false));
        if (coming != null) {
            where.and("coalesce((terms ->> 'starts_at')::timestamptz > ?, false) = ?", now, coming);
        }
        var sql = Offers.REVISIONS + where.sql() + "order by search_text, id" + paging.byPosition();
        return access.inBranch(
                locationId, transaction -> paging.page(transaction.list(Offer.class, sql, where.parameters())));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_OFFERS, to = "Read an offer")
    public Offer read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(locationId, transaction -> Offers.require(transaction, id));
    }

    @GET
    @Path("/{id}/branches")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "List the other branches that have an offer")
    public Page<OfferElsewhere> elsewhere(@RestPath UUID locationId, @RestPath UUID id) {
        access.inBranch(locationId, transaction -> Offers.require(transaction, id));
        var found = Branches.of(database, access.user()).stream()
                .filter(branch -> branch.active() && !branch.id().equals(locationId))
                .flatMap(branch -> access.inBranch(branch.id(), transaction -> Offers.find(transaction, id)).stream()
                        .map(stored -> new OfferElsewhere(branch.id(), stored.hasEndedBy(Instant.now()))));
        return new Page<>(found.toList(), null);
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_OFFERS, to = "Add an offer")
    public Offer create(@RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, OfferTerms terms) {
        return fanOut.from(access.user(), locationId, Reach.of(everyBranch), (transaction, outgoing) -> {
            var offer = Offers.save(transaction, access.user().person(), Ids.next(), null, terms);
            return shared.send(transaction, outgoing, null, offer);
        });
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_OFFERS, to = "Change an offer")
    public Offer change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<OfferTerms> patch) {
        return fanOut.from(access.user(), locationId, Reach.of(everyBranch), (transaction, outgoing) -> {
            transaction.lock();
            var before = Offers.require(transaction, id);
            var after = Offers.save(transaction, access.user().person(), id, before, patch.over(before.terms()));
            return shared.send(transaction, outgoing, before, after);
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_OFFERS, to = "End an offer now")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        change(locationId, id, everyBranch, new Patch<>(Json.tree(Map.of("archived", true)), OfferTerms.class));
    }
}
