package flux.sales;

import flux.catalogue.MergedItems;
import flux.platform.Problem;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.changes.Sale;
import flux.protocol.operations.PaymentMethod;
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

@Path("/locations/{locationId}/sales")
public class SaleRoutes {
    /** The rows hold costs too. {@link Sale} has no field for them, so they go no further. */
    static final String WHOLE_SALES = """
            select id, location_id, number, status, occurred_at, business_day, actor_id, actor_name, till_id, shift_id,
                   customer_id, customer_name, due_on, total + cards_sold as total, tax, discount, cash_rounding, difference,
                   note, receipt_key, gift_cards, spend_per_point, version,
                   (select sum(amount) from card_entries
                    where spend_per_point is not null and location_id = :branch and document_id = s.id
                      and made_in = :branch and kind = 'earned') as points_earned,
                   (select coalesce(jsonb_agg(to_jsonb(l) || jsonb_build_object('returned', (
                               select jsonb_build_object('quantity', sum(quantity), 'total', sum(total), 'tax', sum(tax))
                               from refund_lines where location_id = :branch and sale_id = s.id and line = l.line
                               having count(*) > 0)) order by line), '[]')
                    from sale_lines l where location_id = :branch and sale_id = s.id) as lines,
                   (select coalesce(jsonb_agg(p order by line), '[]') from payments p
                    where location_id = :branch and document_id = s.id) as payments,
                   (select coalesce(jsonb_agg(to_jsonb(r) || jsonb_build_object('total', r.total + cards_returned, 'payments', (
                               select jsonb_agg(to_jsonb(p) || jsonb_build_object('amount', -amount) order by line)
                               from payments p where location_id = :branch and document_id = r.id)) order by occurred_at), '[]')
                    from refunds r
                    where location_id = :branch and sale_id = s.id) as refunds,
                   (select jsonb_build_object('sale_id', r.sale_id, 'total', r.total, 'tax', r.tax,
                               'number', (select number from sales where location_id = :branch and id = r.sale_id),
                               'payments', (select coalesce(jsonb_agg(to_jsonb(p) || jsonb_build_object('amount', -amount, 'tendered', null)
                                                                      order by line), '[]')
                                            from payments p where location_id = :branch and document_id = r.id),
                               'lines', (select jsonb_agg(to_jsonb(back) || jsonb_build_object('name', sold.name, 'tax_rate', sold.tax_rate,
                                                                                               'pack_size', sold.pack_size)
                                                          order by position)
                                         from refund_lines back join sale_lines sold using (location_id, sale_id, line)
                                         where location_id = :branch and refund_id = r.id))
                    from refunds r where r.location_id = :branch and r.id = s.return_id) as exchange
            from sales s
            """;

    /** A sale as the invoice list shows it. {@code returned} is what its returns have refunded, and {@code ways} name its other methods. Gift cards are not in its {@code total}. */
    public record SaleHead(
            UUID id,
            String number,
            Sale.SaleStatus status,
            Instant occurredAt,
            String actorName,
            @Nullable String customerName,
            BigDecimal total,
            @Nullable BigDecimal cardsSold,
            BigDecimal discount,
            @Nullable BigDecimal returned,
            List<PaymentMethod> methods,
            List<String> ways) {}

    public enum SaleOrder implements Sorting.Order {
        TIME,
        TOTAL;

        @Override
        public List<String> columns() {
            return switch (this) {
                case TIME -> List.of("business_day", "occurred_at");
                case TOTAL -> List.of("total");
            };
        }
    }

    /** Totals have no index, which would slow every sale down, so only so many days can be sorted by them. */
    private static final int MOST_DAYS_BY_TOTAL = 31;

    private final Access access;

    SaleRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.SALES_REPORTS, to = "List sales, latest first", tills = true)
    public Page<SaleHead> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable LocalDate from,
            @RestQuery @Nullable LocalDate to,
            @RestQuery @Nullable String number,
            @RestQuery Sale.@Nullable SaleStatus status,
            @RestQuery @Nullable UUID actorId,
            @RestQuery @Nullable UUID customerId,
            @RestQuery @Nullable UUID shiftId,
            @RestQuery @Nullable UUID itemId,
            @RestQuery @Nullable PaymentMethod method,
            @RestQuery @Nullable SaleOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        Require.that(
                sort != SaleOrder.TOTAL
                        || (from != null
                                && to != null
                                && from.plusDays(MOST_DAYS_BY_TOTAL).isAfter(to)),
                "sort",
                "by total needs a period of at most " + MOST_DAYS_BY_TOTAL + " days");
        var sorting = Sorting.latestFirst(sort, descending, SaleOrder.TIME);
        // Without a bound on the day, the index that gives the order could not be used.
        var where = new Where("location_id = :branch")
                .and("business_day >= ?", from == null ? "-infinity" : from)
                .given("business_day <= ?", to)
                .given("number = ?", number)
                .given("status = ?", status)
                .given("actor_id = ?", actorId)
                .given("customer_id = ?", customerId)
                .given("id in (select document_id from payments where location_id = :branch and shift_id = ?)", shiftId)
                .given(
                        "id in (select document_id from stock_movements where location_id = :branch and "
                                + MergedItems.IS_PART_OF + ")",
                        itemId)
                .given(
                        "exists (select from payments where location_id = :branch and document_id = s.id and method = ?)",
                        method)
                .given(sorting.after("sales"), paging.after(UUID.class));
        var sql = """
                select id, number, status, occurred_at, actor_name, customer_name, total, nullif(cards_sold, 0) as cards_sold, discount,
                       (select sum(total) from refunds where location_id = :branch and sale_id = s.id and kind = 'return') as returned,
                       (select coalesce(jsonb_agg(distinct method), '[]') from payments
                        where location_id = :branch and document_id = s.id) as methods,
                       (select coalesce(jsonb_agg(distinct way), '[]') from payments
                        where location_id = :branch and document_id = s.id and way is not null) as ways
                from sales s %s %s limit %s
                """.formatted(where.sql(), sorting.sql(), paging.rowsToFetch());
        return access.inBranch(
                locationId,
                transaction -> paging.page(transaction.list(SaleHead.class, sql, where.parameters()), SaleHead::id));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.SALES_REPORTS, to = "Read a sale with its lines, payments and refunds", tills = true)
    public Sale read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(
                        locationId,
                        transaction -> transaction.find(
                                Sale.class, WHOLE_SALES + "where location_id = :branch and id = ?", id))
                .orElseThrow(() -> Problem.notFound("sale"));
    }
}
