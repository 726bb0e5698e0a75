package flux.inventory.transfers;

import flux.catalogue.Products;
import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.protocol.access.Capability;
import flux.protocol.changes.Transfer;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/transfers")
public class TransferRoutes {
    public enum TransferOrder implements Sorting.Order {
        TIME,
        NUMBER,
        BRANCH,
        STATUS;

        @Override
        public List<String> columns() {
            return switch (this) {
                case TIME -> List.of("dispatched_at");
                case NUMBER -> List.of("number");
                case BRANCH -> List.of(SearchText.inSql("peer_name"), "dispatched_at");
                case STATUS -> List.of("status", "dispatched_at");
            };
        }
    }

    /** This branch's items, by the ids of the sender's that they are linked with. */
    public record TransferMatches(Map<UUID, UUID> itemIds) {}

    private final Access access;

    TransferRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.TRANSFER_REPORTS, to = "List transfers to and from the branch, latest first")
    public Page<Transfer> list(
            @RestPath UUID locationId,
            @RestQuery Transfer.@Nullable Direction direction,
            @RestQuery Transfer.@Nullable TransferStatus status,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable TransferOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var where = new Where("location_id = :branch")
                .given("direction = ?", direction)
                .given("status = ?", status)
                .given(
                        SearchText.inSql("concat_ws(' ', number, peer_name, note)") + " like all(?)",
                        q == null ? null : SearchText.patterns(q));
        var sql = "select * from transfers" + where.sql()
                + Sorting.latestFirst(sort, descending, TransferOrder.TIME).sql() + paging.byPosition();
        return access.inBranch(
                locationId, transaction -> paging.page(transaction.list(Transfer.class, sql, where.parameters())));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.TRANSFER_REPORTS, to = "Read a transfer")
    public Transfer read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(
                        locationId,
                        transaction -> transaction.find(
                                Transfer.class, "select * from transfers where location_id = :branch and id = ?", id))
                .orElseThrow(() -> Problem.notFound("transfer"));
    }

    @GET
    @Path("/{id}/matches")
    @Needs(value = Capability.TRANSFER_REPORTS, to = "See which of this branch's items a transfer's are linked with")
    public TransferMatches matches(@RestPath UUID locationId, @RestPath UUID id) {
        var lines = read(locationId, id).lines();
        var productIds = lines.stream()
                .map(Transfer.TransferLine::productId)
                .filter(Objects::nonNull)
                .toList();
        var ours = access.inBranch(locationId, transaction -> Products.rowsOf(transaction, productIds));
        var itemIds = new HashMap<UUID, UUID>();
        for (var line : lines) {
            var row = ours.get(line.productId());
            if (row != null && !row.item().archived()) {
                itemIds.put(line.item().id(), row.item().id());
            }
        }
        return new TransferMatches(itemIds);
    }
}
