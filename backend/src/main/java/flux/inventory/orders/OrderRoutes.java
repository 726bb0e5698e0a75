package flux.inventory.orders;

import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.protocol.changes.PurchaseOrder;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/orders")
public class OrderRoutes {
    private final Access access;

    OrderRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(
            value = Capability.MANAGE_ORDERS,
            to = "List orders to suppliers: the open ones, then the rest, latest first")
    public Page<PurchaseOrder> list(
            @RestPath UUID locationId,
            @RestQuery PurchaseOrder.@Nullable OrderStatus status,
            @RestQuery @Nullable UUID supplierId,
            @RestQuery @Nullable String q,
            @BeanParam Paging paging) {
        var where = new Where("location_id = :branch")
                .given("status = ?", status)
                .given("supplier_id = ?", supplierId)
                .given(
                        SearchText.inSql("concat_ws(' ', number, note)") + " like all(?)",
                        q == null ? null : SearchText.patterns(q));
        var sql = "select * from orders" + where.sql() + "order by status <> 'open', placed_at desc, id"
                + paging.byPosition();
        return access.inBranch(
                locationId, transaction -> paging.page(transaction.list(PurchaseOrder.class, sql, where.parameters())));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ORDERS, to = "Read an order, and what has come of it")
    public PurchaseOrder read(@RestPath UUID locationId, @RestPath UUID id) {
        var sql = "select * from orders where location_id = :branch and id = ?";
        return access.inBranch(locationId, transaction -> transaction.find(PurchaseOrder.class, sql, id))
                .orElseThrow(() -> Problem.notFound("order"));
    }
}
