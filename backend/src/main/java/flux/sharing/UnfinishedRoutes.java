package flux.sharing;

import flux.audit.AuditLog;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** What has not reached some branch yet, or could not be done there. */
@Path("/unfinished-changes")
public class UnfinishedRoutes {
    private static final int MOST_SNAGS_SHOWN = 20;

    /**
     * {@code label} names the first of the change's {@code entries}. With a {@code snagCount} of zero it is still on its
     * way. {@code snags} shows the first 20.
     */
    public record UnfinishedChange(
            UUID id,
            String kind,
            String label,
            int entries,
            UUID fromLocationId,
            UUID locationId,
            String madeBy,
            Instant madeAt,
            int snagCount,
            List<Snag> snags) {}

    private final Access access;
    private final Database database;
    private final FanOut fanOut;
    private final Courier courier;

    UnfinishedRoutes(Access access, Database database, FanOut fanOut, Courier courier) {
        this.access = access;
        this.database = database;
        this.fanOut = fanOut;
        this.courier = courier;
    }

    @GET
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "List changes that some branch has not taken, latest first")
    public Page<UnfinishedChange> list(@BeanParam Paging paging) {
        var latestFirst = new ArrayList<>(Delivery.unfinished(database));
        Collections.reverse(latestFirst);
        var some = latestFirst.stream().skip(paging.offset()).limit(paging.rowsToFetch());
        return paging.page(some.toList()).map(this::shown);
    }

    @POST
    @Path("/{id}/retry")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Try again what a branch did not take of a change")
    public void retry(@RestPath UUID id) {
        var delivery = require(id);
        if (!delivery.hasArrived()) {
            courier.deliverAll();
            return;
        }
        var receipts = receiptsOf(delivery);
        var reach = new Reach.Only(List.of(delivery.toId()));
        fanOut.send(access.user(), delivery.locationId(), reach, (origin, outgoing) -> {
            origin.lock();
            receipts.forEach(receipt -> resend(origin, outgoing, courier.kindOf(delivery), delivery, receipt));
            if (!delivery.forget(origin)) {
                throw Problem.notFound("unfinished change");
            }
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Leave a branch without what it did not take of a change")
    public void dismiss(@RestPath UUID id) {
        var delivery = require(id);
        access.inBranch(delivery.locationId(), origin -> {
            boolean forgotten = delivery.forget(origin);
            AuditLog.write(
                    origin, AuditLog.entry(access.user().person(), "change.dismiss", null, delivery.label(), null));
            return forgotten;
        });
    }

    private static <E extends Record> void resend(
            Transaction origin, Outgoing outgoing, SharedChange<E> kind, Delivery delivery, Receipts.Receipt receipt) {
        Parcel.read(origin, kind, delivery.changeId(), receipt.position()).ifPresent(parcel -> {
            var snagged = receipt.snags().stream().map(Snag::entry).distinct().map(parcel.entries()::get);
            outgoing.send(kind, kind.again(origin, snagged.toList()));
        });
    }

    private Delivery require(UUID id) {
        return Delivery.unfinished(database).stream()
                .filter(delivery -> delivery.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("unfinished change"));
    }

    private List<Receipts.Receipt> receiptsOf(Delivery delivery) {
        return access.inBranch(delivery.toId(), transaction -> Receipts.withSnags(transaction, delivery.changeId()));
    }

    private UnfinishedChange shown(Delivery delivery) {
        var snags = receiptsOf(delivery).stream().flatMap(receipt -> receipt.snags().stream());
        return new UnfinishedChange(
                delivery.id(),
                delivery.kind(),
                delivery.label(),
                delivery.entries(),
                delivery.locationId(),
                delivery.toId(),
                delivery.madeBy().name(),
                delivery.madeAt(),
                delivery.snags(),
                snags.limit(MOST_SNAGS_SHOWN).toList());
    }
}
