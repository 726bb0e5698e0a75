package flux.inventory;

import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.protocol.changes.Draft;
import flux.protocol.changes.Transfer;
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

@Path("/locations")
public class StockDocumentRoutes {
    /** {@code value} is what the document changed the stock's value by. */
    public record StockDocumentHead(
            UUID id,
            StockDocument.StockDocumentKind kind,
            String number,
            Instant occurredAt,
            String actorName,
            @Nullable String approverName,
            @Nullable UUID supplierId,
            @Nullable String supplierName,
            @Nullable String invoiceNo,
            @Nullable UUID refersTo,
            @Nullable UUID reversedBy,
            @Nullable String reason,
            @Nullable String note,
            BigDecimal value) {}

    /** {@code quantity} is what was entered. {@code moved} is what it did to stock: for a count, the variance. */
    public record StockDocumentLine(
            int line,
            UUID itemId,
            String sku,
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal unitCost,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            @Nullable Instant countedAt,
            BigDecimal moved,
            BigDecimal value) {}

    public record WholeStockDocument(StockDocumentHead head, List<StockDocumentLine> lines) {}

    private static final String HEADS = """
            select d.*,
                   (select name from suppliers where location_id = :branch and id = d.supplier_id) as supplier_name,
                   (select id from stock_documents where location_id = :branch and refers_to = d.id limit 1) as reversed_by,
                   (select coalesce(sum(value), 0) from stock_movements
                    where location_id = :branch and document_id = d.id and kind <> 'revaluation') as value
            from stock_documents d
            """;

    private final Access access;

    StockDocumentRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/{locationId}/stock-documents")
    @Needs(value = Capability.DRAFT_GRN, to = "List goods receipts, adjustments, counts and the like, latest first")
    public Page<StockDocumentHead> list(
            @RestPath UUID locationId,
            @RestQuery StockDocument.@Nullable StockDocumentKind kind,
            @RestQuery @Nullable UUID supplierId,
            @RestQuery @Nullable UUID refersTo,
            @RestQuery @Nullable LocalDate from,
            @RestQuery @Nullable LocalDate to,
            @RestQuery @Nullable String q,
            @BeanParam Paging paging) {
        var where = new Where("location_id = :branch")
                .given("kind = ?", kind)
                .given("supplier_id = ?", supplierId)
                .given("refers_to = ?", refersTo)
                .given("business_day >= ?", from)
                .given("business_day <= ?", to)
                .given(
                        "lower(concat_ws(' ', number, invoice_no, reason)) like all(?)",
                        q == null ? null : SearchText.patterns(q));
        var sql = HEADS + where.sql() + "order by business_day desc, occurred_at desc, id" + paging.byPosition();
        return access.inBranch(
                locationId,
                transaction -> paging.page(transaction.list(StockDocumentHead.class, sql, where.parameters())));
    }

    @GET
    @Path("/{locationId}/stock-documents/{id}")
    @Needs(value = Capability.DRAFT_GRN, to = "Read a stock document with its lines")
    public WholeStockDocument read(@RestPath UUID locationId, @RestPath UUID id) {
        var lines = """
                select l.*, items.sku, items.name, trim_scale(coalesce(m.moved, 0)) as moved, coalesce(m.value, 0) as value
                from stock_document_lines l
                join items on items.location_id = :branch and items.id = l.item_id
                left join (select line, sum(quantity) as moved, sum(value) as value from stock_movements
                           where location_id = :branch and document_id = ? and kind <> 'revaluation'
                           group by line) m using (line)
                where l.location_id = :branch and l.document_id = ?
                order by line
                """;
        return access.inBranch(
                locationId,
                transaction -> new WholeStockDocument(
                        transaction
                                .find(StockDocumentHead.class, HEADS + "where location_id = :branch and id = ?", id)
                                .orElseThrow(() -> Problem.notFound("document")),
                        transaction.list(StockDocumentLine.class, lines, id, id)));
    }

    @GET
    @Path("/{locationId}/drafts")
    @Needs(value = Capability.DRAFT_GRN, to = "List the stock drafts that are not posted yet")
    public Page<Draft> drafts(@RestPath UUID locationId, @BeanParam Paging paging) {
        var sql = "select * from drafts where location_id = :branch and content is not null order by saved_at desc"
                + paging.byPosition();
        return access.inBranch(locationId, transaction -> paging.page(transaction.list(Draft.class, sql)));
    }

    @GET
    @Path("/{locationId}/transfers")
    @Needs(value = Capability.TRANSFER_REPORTS, to = "List transfers to and from the branch, latest first")
    public Page<Transfer> transfers(
            @RestPath UUID locationId,
            @RestQuery Transfer.@Nullable Direction direction,
            @RestQuery Transfer.@Nullable TransferStatus status,
            @BeanParam Paging paging) {
        var where = new Where("location_id = :branch")
                .given("direction = ?", direction)
                .given("status = ?", status);
        var sql = "select * from transfers" + where.sql() + "order by dispatched_at desc, id" + paging.byPosition();
        return access.inBranch(
                locationId, transaction -> paging.page(transaction.list(Transfer.class, sql, where.parameters())));
    }

    @GET
    @Path("/{locationId}/transfers/{id}")
    @Needs(value = Capability.TRANSFER_REPORTS, to = "Read a transfer")
    public Transfer transfer(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(
                        locationId,
                        transaction -> transaction.find(
                                Transfer.class, "select * from transfers where location_id = :branch and id = ?", id))
                .orElseThrow(() -> Problem.notFound("transfer"));
    }
}
