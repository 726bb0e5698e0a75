package flux.inventory.documents;

import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/stock-documents")
public class StockDocumentRoutes {
    /** The kinds that version 1.0.0 knows, which would stumble over another. */
    public enum BroadKind {
        GRN,
        GRN_REVERSAL,
        SUPPLIER_RETURN,
        ADJUSTMENT,
        COUNT,
        TRANSFER_RECEIPT,
        TRANSFER_CANCEL
    }

    /** An adjustment that changes only what goods cost. */
    public enum Costing {
        COST_CORRECTION,
        COST_SETTING
    }

    /** {@code value} is what the document changed the stock's value by. */
    public record StockDocumentHead(
            UUID id,
            BroadKind kind,
            @Nullable Costing costing,
            String number,
            Instant occurredAt,
            String actorName,
            @Nullable String approverName,
            @Nullable UUID supplierId,
            @Nullable String supplierName,
            @Nullable String invoiceNo,
            @Nullable UUID refersTo,
            @Nullable String refersToNumber,
            @Nullable UUID orderId,
            @Nullable String orderNumber,
            @Nullable UUID reversedBy,
            @Nullable String reversedByNumber,
            @Nullable String reason,
            @Nullable String note,
            BigDecimal value) {}

    /**
     * {@code quantity} and {@code unitCost} are what was entered, and {@code correctedCost} what the cost has become since.
     * {@code moved} is what the line did to stock: for a count, the variance. Quantities and costs are of single units,
     * whatever {@code packSize} they came in. The value means nothing while the item's cost is unknown.
     */
    public record StockDocumentLine(
            int line,
            UUID itemId,
            String sku,
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal unitCost,
            @Nullable BigDecimal correctedCost,
            @Nullable BigDecimal packSize,
            @Nullable String supplierCode,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            @Nullable Instant countedAt,
            BigDecimal moved,
            BigDecimal value,
            boolean costKnown) {}

    /** What a receipt or a return is charged or credited at, as corrected. Reversing it leaves these as they were. */
    public record Charges(
            BigDecimal net,
            BigDecimal freight,
            BigDecimal tax,
            BigDecimal total,
            @Nullable LocalDate dueOn) {}

    public record WholeStockDocument(
            StockDocumentHead head,
            List<StockDocumentLine> lines,
            @Nullable Charges charges) {}

    public enum StockDocumentOrder implements Sorting.Order {
        TIME,
        NUMBER,
        SUPPLIER;

        @Override
        public List<String> columns() {
            return switch (this) {
                case TIME -> List.of("business_day", "occurred_at");
                case NUMBER -> List.of("number");
                case SUPPLIER -> List.of("supplier_name", "occurred_at");
            };
        }
    }

    private static final String HEADS = """
            select d.id, d.number, d.occurred_at, d.business_day, d.actor_name, d.approver_name, d.supplier_id, d.invoice_no,
                   d.refers_to, d.reason, d.note,
                   case when d.kind in ('cost_correction', 'cost_setting') then 'adjustment' else d.kind end as kind,
                   case when d.kind in ('cost_correction', 'cost_setting') then d.kind end as costing,
                   d.order_id, (select number from orders where location_id = :branch and id = d.order_id) as order_number,
                   (select name from suppliers where location_id = :branch and id = d.supplier_id) as supplier_name,
                   coalesce((select number from stock_documents where location_id = :branch and id = d.refers_to),
                            (select number from transfers where location_id = :branch and id = d.refers_to)) as refers_to_number,
                   (select id from stock_documents where location_id = :branch and refers_to = d.id and kind = 'grn_reversal' limit 1) as reversed_by,
                   (select number from stock_documents where location_id = :branch and refers_to = d.id and kind = 'grn_reversal' limit 1) as reversed_by_number,
                   (select coalesce(sum(value), 0) from stock_movements
                    where location_id = :branch and document_id = d.id and kind <> 'revaluation') as value
            from stock_documents d
            """;

    private final Access access;

    StockDocumentRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.DRAFT_GRN, to = "List goods receipts, adjustments, counts and the like, latest first")
    public Page<StockDocumentHead> list(
            @RestPath UUID locationId,
            @RestQuery StockDocument.@Nullable StockDocumentKind kind,
            @RestQuery @Nullable UUID supplierId,
            @RestQuery @Nullable UUID refersTo,
            @RestQuery @Nullable LocalDate from,
            @RestQuery @Nullable LocalDate to,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable StockDocumentOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var where = new Where("location_id = :branch")
                .given("kind = ?", kind)
                .given("supplier_id = ?", supplierId)
                .given("refers_to = ?", refersTo)
                .given("business_day >= ?", from)
                .given("business_day <= ?", to)
                .given(
                        SearchText.inSql("concat_ws(' ', number, invoice_no, reason)") + " like all(?)",
                        q == null ? null : SearchText.patterns(q));
        var sql = HEADS
                + where.sql()
                + Sorting.latestFirst(sort, descending, StockDocumentOrder.TIME).sql()
                + paging.byPosition();
        return access.inBranch(
                locationId,
                transaction -> paging.page(transaction.list(StockDocumentHead.class, sql, where.parameters())));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.DRAFT_GRN, to = "Read a stock document with its lines")
    public WholeStockDocument read(@RestPath UUID locationId, @RestPath UUID id) {
        var lines = """
                select l.*, items.sku, items.name, trim_scale(coalesce(m.moved, 0)) as moved, coalesce(m.value, 0) as value,
                       levels.costed_at is not null or coalesce(m.value, 0) <> 0 as cost_known,
                       (select fix.unit_cost
                        from stock_documents d
                        join stock_document_lines fix on fix.location_id = :branch and fix.document_id = d.id
                        where d.location_id = :branch and d.refers_to = l.document_id and d.kind = 'cost_correction'
                          and fix.line = l.line
                        order by d.version desc, d.number desc limit 1) as corrected_cost
                from stock_document_lines l
                join items on items.location_id = :branch and items.id = l.item_id
                left join stock_levels levels on levels.location_id = :branch and levels.id = coalesce(items.merged_into, items.id)
                left join (select line, sum(quantity) as moved, sum(value) as value from stock_movements
                           where location_id = :branch and document_id = ? and kind <> 'revaluation'
                           group by line) m using (line)
                where l.location_id = :branch and l.document_id = ?
                order by line
                """;
        var charges = """
                select abs(sum(net)) as net, sum(freight) as freight, abs(sum(tax)) as tax, abs(sum(amount)) as total, due_on
                from supplier_entries where location_id = :branch and document_id = ? and reversal_id is null
                group by due_on
                """;
        return access.inBranch(
                locationId,
                transaction -> new WholeStockDocument(
                        transaction
                                .find(StockDocumentHead.class, HEADS + "where location_id = :branch and id = ?", id)
                                .orElseThrow(() -> Problem.notFound("document")),
                        transaction.list(StockDocumentLine.class, lines, id, id),
                        transaction.find(Charges.class, charges, id).orElse(null)));
    }
}
