package flux.inventory.stock;

import static java.math.BigDecimal.ZERO;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.catalogue.Items;
import flux.catalogue.MergedItems;
import flux.inventory.movements.MovementKind;
import flux.inventory.orders.OnOrder;
import flux.platform.db.Transaction;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.changes.Item;
import flux.protocol.changes.Stock;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations")
public class StockRoutes {
    public record ReorderLevelInput(@Nullable BigDecimal reorderLevel) {
        public ReorderLevelInput {
            Require.quantityOrZero("reorderLevel", reorderLevel);
        }
    }

    public record StockLevelsInput(
            @Nullable BigDecimal reorderLevel, @Nullable BigDecimal maximumLevel) {
        public StockLevelsInput {
            Require.quantityOrZero("reorderLevel", reorderLevel);
            Require.quantityOrZero("maximumLevel", maximumLevel);
        }
    }

    public enum LinkedDocument {
        SALE,
        STOCK_DOCUMENT,
        TRANSFER,
        REVIEW
    }

    /**
     * {@code balance} runs in the order of arrival. {@code party} is the supplier, customer or other branch. All that one
     * push changed in the values of earlier lines is one {@code revaluation}, which names the latest of them.
     */
    public record MovementLine(
            UUID itemId,
            String itemName,
            MovementKind kind,
            Instant occurredAt,
            BigDecimal quantity,
            BigDecimal value,
            boolean costKnown,
            BigDecimal balance,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            LinkedDocument document,
            UUID documentId,
            @Nullable String number,
            @Nullable String party) {}

    static final String LEVELS = "select *, costed_at is not null as cost_known, null as on_order from stock_levels ";

    private final Access access;

    StockRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/{locationId}/stock/{itemId}")
    @Needs(value = Capability.STOCK_REPORTS, to = "Read what is on hand of an item, by lot")
    public Stock read(@RestPath UUID locationId, @RestPath UUID itemId) {
        return access.inBranch(locationId, transaction -> stockOf(transaction, Items.require(transaction, itemId)));
    }

    @PUT
    @Path("/{locationId}/stock/{itemId}/reorder-level")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Set or clear the level at which an item counts as low")
    public Stock setReorderLevel(@RestPath UUID locationId, @RestPath UUID itemId, ReorderLevelInput input) {
        return access.inBranch(locationId, transaction -> {
            Branches.lockForChange(transaction);
            var item = Items.require(transaction, itemId);
            var before = new ReorderLevelInput(stockOf(transaction, item).reorderLevel());
            ReorderLevels.set(transaction, Collections.singletonMap(itemId, input.reorderLevel()));
            AuditLog.write(
                    transaction, AuditLog.change(access.user().person(), "item", itemId, item.name(), before, input));
            return stockOf(transaction, item);
        });
    }

    @PUT
    @Path("/{locationId}/stock/{itemId}/levels")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Set or clear both the least and the most to keep of an item")
    public Stock setLevels(@RestPath UUID locationId, @RestPath UUID itemId, StockLevelsInput input) {
        Require.that(
                input.reorderLevel() == null
                        || input.maximumLevel() == null
                        || input.maximumLevel().compareTo(input.reorderLevel()) > 0,
                "maximumLevel",
                "must be above the reorder level");
        return access.inBranch(locationId, transaction -> {
            Branches.lockForChange(transaction);
            var item = Items.require(transaction, itemId);
            var stock = stockOf(transaction, item);
            var before = new StockLevelsInput(stock.reorderLevel(), stock.maximumLevel());
            ReorderLevels.setBoth(transaction, itemId, input.reorderLevel(), input.maximumLevel());
            AuditLog.write(
                    transaction, AuditLog.change(access.user().person(), "item", itemId, item.name(), before, input));
            return stockOf(transaction, item);
        });
    }

    @GET
    @Path("/{locationId}/stock-movements")
    @Needs(value = Capability.STOCK_REPORTS, to = "List the movements of an item, or trace a batch, latest first")
    public Page<MovementLine> movements(
            @RestPath UUID locationId,
            @RestQuery @Nullable UUID itemId,
            @RestQuery @Nullable String batchNo,
            @BeanParam Paging paging) {
        Require.that(itemId != null || batchNo != null, "itemId", "or batchNo is required");
        var where = new Where("location_id = :branch")
                .given(MergedItems.IS_PART_OF, itemId)
                .given("batch_no = ?", batchNo);
        // The balance is counted back from what is on hand now, so that a page need not read the whole history.
        var onHand = batchNo == null ? "levels.on_hand" : """
                  (select coalesce(sum((lot ->> 'on_hand')::numeric), 0) from jsonb_array_elements(levels.lots) lot
                   where lot ->> 'batch_no' = m.batch_no)
                  """;
        var sql = """
                select m.item_id, items.name as item_name, m.kind, m.occurred_at, m.quantity, m.value, m.batch_no,
                       m.expires_on, trim_scale(%s - m.since + m.quantity) as balance,
                       levels.costed_at is not null or m.value <> 0 as cost_known,
                       case when sales.id is not null or refunds.sale_id is not null then 'sale'
                            when documents.id is not null then 'stock_document'
                            when transfers.id is not null then 'transfer'
                            else 'review' end as document,
                       coalesce(refunds.sale_id, m.document_id) as document_id,
                       coalesce(refunds.number, sales.number, documents.number, transfers.number) as number,
                       coalesce(sales.customer_name, refunded.customer_name, suppliers.name, transfers.peer_name) as party
                from (select *, sum(quantity) over (partition by shelf_id order by version desc, position desc) as since
                      from (select item_id, %s as shelf_id,
                                   version, max(position) as position, sum(quantity) as quantity, sum(value) as value,
                                   case when bool_or(mends and stated is null) then 'revaluation' else max(kind) end as kind,
                                   max(batch_no) as batch_no, max(expires_on) as expires_on, max(occurred_at) as occurred_at,
                                   (array_agg(document_id order by position desc))[1] as document_id
                            from stock_movements %s and (quantity <> 0 or value <> 0 or stated is not null)
                            group by version, item_id, case when mends and stated is null then -1 else position end) folded
                      order by version desc, position desc %s) m
                join items on items.location_id = :branch and items.id = m.item_id
                join stock_levels levels on levels.location_id = :branch and levels.id = m.shelf_id
                left join refunds on refunds.location_id = :branch and refunds.id = m.document_id
                -- Under row-level security, a join on coalesce() cannot use an index, so refunds get a join of their own.
                left join sales refunded on refunded.location_id = :branch and refunded.id = refunds.sale_id
                left join sales on sales.location_id = :branch and sales.id = m.document_id
                left join stock_documents documents on documents.location_id = :branch and documents.id = m.document_id
                left join suppliers on suppliers.location_id = :branch and suppliers.id = documents.supplier_id
                left join transfers
                       on transfers.location_id = :branch and transfers.id = coalesce(documents.refers_to, m.document_id)
                order by m.version desc, m.position desc
                """.formatted(onHand, MergedItems.survivorOf("item_id"), where.sql(), paging.byPosition());
        return access.inBranch(
                locationId, transaction -> paging.page(transaction.list(MovementLine.class, sql, where.parameters())));
    }

    public static Stock stockOf(Transaction transaction, Item item) {
        return transaction
                .find(Stock.class, LEVELS + "where location_id = :branch and id = ?", item.id())
                .orElse(new Stock(item.id(), ZERO, ZERO, ZERO, null, List.of(), false, null, null))
                .expecting(OnOrder.of(transaction, item.id()));
    }
}
