package flux.sales;

import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Open;
import flux.protocol.changes.Sale;
import flux.protocol.money.TaxAmount;
import flux.protocol.offers.Saving;
import flux.protocol.operations.PaymentMethod;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A receipt for whoever holds its key. The records have a field for what the paper shows, and for nothing else. */
@Path("/locations/{locationId}/sales/{id}/receipt")
public class ReceiptRoutes {
    public record Receipt(ReceiptShop shop, ReceiptSale sale, List<ReceiptRate> rates) {}

    /** What the branch calls a single rate that the sale has. */
    public record ReceiptRate(String name, BigDecimal percent) {}

    public record ReceiptShop(
            String name,
            String currency,
            int currencyDigits,
            String timeZone,
            boolean pricesIncludeTax,
            String receiptHeader,
            String receiptFooter,
            String taxNumber) {}

    public record ReceiptSale(
            String number,
            Sale.SaleStatus status,
            Instant occurredAt,
            String actorName,
            @Nullable String customerName,
            @Nullable LocalDate dueOn,
            BigDecimal total,
            BigDecimal tax,
            BigDecimal cashRounding,
            @Nullable String note,
            List<ReceiptLine> lines,
            List<ReceiptPayment> payments,
            @Nullable ReceiptExchange exchange,
            @Nullable List<ReceiptCard> giftCards,
            @Nullable BigDecimal pointsEarned) {}

    public record ReceiptCard(String ending, BigDecimal amount) {}

    public record ReceiptLine(
            String name,
            BigDecimal quantity,
            @Nullable String unit,
            @Nullable BigDecimal packSize,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            BigDecimal discount,
            BigDecimal tax,
            BigDecimal total,
            @Nullable String note,
            @Nullable List<TaxAmount> taxes,
            @Nullable List<Saving> savings) {}

    public record ReceiptPayment(
            PaymentMethod method,
            BigDecimal amount,
            @Nullable BigDecimal tendered,
            @Nullable String way,
            @Nullable Integer points) {}

    public record ReceiptExchange(
            String number,
            BigDecimal total,
            BigDecimal tax,
            List<Sale.ExchangedLine> lines,
            List<ReceiptPayment> payments) {}

    private static final String SALE = """
            select number, status, occurred_at, actor_name, customer_name, due_on, total, tax, cash_rounding, note, payments, exchange,
                   gift_cards, points_earned,
                   (select coalesce(jsonb_agg(to_jsonb(l) || jsonb_build_object('unit', units.name) order by line), '[]')
                    from sale_lines l
                    left join items on items.location_id = :branch and items.id = l.item_id and pack_size is null
                    left join units on units.location_id = :branch and units.id = items.unit_id and fractional
                    where l.location_id = :branch and sale_id = whole.id) as lines
            from (%s where location_id = :branch and id = ?) whole
            """.formatted(SaleRoutes.WHOLE_SALES);

    private final Database database;

    ReceiptRoutes(Database database) {
        this.database = database;
    }

    /** A wrong key, and a sale that has not arrived, get the same answer. */
    @GET
    @Open(to = "Read a sale's receipt, with the key that its till made")
    public Receipt read(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable String key) {
        return database.asGuest(
                        locationId,
                        transaction -> transaction
                                .find(
                                        String.class,
                                        "select receipt_key from sales where location_id = :branch and id = ? and receipt_key is not null",
                                        id)
                                .filter(expected -> key != null && Secrets.same(expected, key))
                                .map(matched -> receipt(transaction, id)))
                .orElseThrow(() -> Problem.notFound("receipt"));
    }

    private static Receipt receipt(Transaction transaction, UUID id) {
        var sale = transaction.one(ReceiptSale.class, SALE, id);
        var back = Stream.ofNullable(sale.exchange()).flatMap(exchange -> exchange.lines().stream());
        var charged = Stream.concat(
                        sale.lines().stream().map(ReceiptLine::taxRate), back.map(Sale.ExchangedLine::taxRate))
                .collect(Collectors.toCollection(TreeSet::new));
        var rates = transaction.list(
                ReceiptRate.class, "select * from tax_rates where location_id = :branch order by archived");
        return new Receipt(
                transaction.one(ReceiptShop.class, "select * from branches where id = :branch"),
                sale,
                rates.stream().filter(rate -> charged.contains(rate.percent())).toList());
    }
}
