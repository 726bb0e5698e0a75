package flux.erasure;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.cards.CardKey;
import flux.protocol.changes.Branch;
import flux.protocol.operations.CardAdjust;
import flux.sync.push.Pusher;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Each branch is erased in a transaction of its own. The one that was asked comes last, so an erasure cut short can be asked for again. */
@Path("/locations/{locationId}/customers/{id}/erasure")
public class ErasureRoutes {
    /** {@code branches} had the customer. */
    public record Erased(int branches) {}

    private final Access access;
    private final Database database;
    private final Pusher pusher;

    ErasureRoutes(Access access, Database database, Pusher pusher) {
        this.access = access;
        this.database = database;
        this.pusher = pusher;
    }

    @POST
    @Needs(
            value = Capability.ERASE_CUSTOMER,
            to = "Erase a customer's name and contacts for good, in every branch that shares them")
    public Erased erase(@RestPath UUID locationId, @RestPath UUID id) {
        var identity = access.inBranch(
                        locationId,
                        transaction -> transaction.find(
                                UUID.class,
                                "select coalesce(party_id, id) from customers where location_id = :branch and id = ?",
                                id))
                .orElseThrow(() -> Problem.notFound("customer"));
        var words = new HashSet<String>();
        var having = new ArrayList<Branch>();
        var others = new ArrayList<Branch>();
        for (var branch : Branches.of(database, access.user())) {
            var presence = access.inBranch(branch.id(), transaction -> Presence.of(transaction, identity));
            presence.ifPresent(found -> {
                found.requireSettled(branch);
                words.addAll(found.words());
            });
            (presence.isPresent() ? having : others).add(branch);
        }
        var mentions = new Mentions(words);
        having.sort(Comparator.comparing(branch -> branch.id().equals(locationId)));
        Stream.concat(others.stream(), having.stream())
                .forEach(branch ->
                        access.inBranch(branch.id(), transaction -> eraseIn(transaction, branch, identity, mentions)));
        return new Erased(having.size());
    }

    private Branch eraseIn(Transaction transaction, Branch branch, UUID identity, Mentions mentions) {
        transaction.lock();
        transaction.beginErasing();
        var audit = new AuditErasure(transaction, mentions);
        Presence.of(transaction, identity).ifPresent(presence -> {
            var id = presence.customer().id();
            presence.requireSettled(branch);
            givePointsUp(transaction, id);
            audit.ofDocuments(presence.ids(), new TradeErasure(transaction, presence, mentions).run());
            AuditLog.write(transaction, AuditLog.entry(access.user().person(), "customer.erase", id, "", null));
        });
        audit.ofPassingMentions();
        new SharingErasure(transaction, identity, mentions).run();
        return branch;
    }

    /** Nobody could spend them, and they would be a debt for ever. */
    private void givePointsUp(Transaction transaction, UUID customerId) {
        var sql = "select balance from cards where location_id = :branch and id = ? and balance <> 0";
        transaction.find(BigDecimal.class, sql, CardKey.pointsOf(customerId)).ifPresent(points -> {
            var adjust = new CardAdjust(null, null, customerId, points.negate(), Nameless.BLANK, null);
            pusher.pushWithin(transaction, access.user(), List.of(Pusher.operation(Ids.next(), Instant.now(), adjust)));
        });
    }
}
