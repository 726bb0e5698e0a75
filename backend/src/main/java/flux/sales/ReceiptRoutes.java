package flux.sales;

/** A receipt for whoever holds its key. The records have a field for what the paper shows, and for nothing else. */
@Path("/locations/{locationId}/sales/{id}/receipt")
public class ReceiptRoutes {
    public record Receipt(ReceiptShop shop, ReceiptSale sale) {}

    public record ReceiptShop(
            String name, String currency, int currencyDigits, String timeZone, boolean pricesIncludeTax,
            String receiptHeader, String receiptFooter, String taxNumber) {}

    public record ReceiptSale(
            String number, Sale.SaleStatus status, Instant occurredAt, String actorName, @Nullable String customerName,
            @Nullable LocalDate dueOn, BigDecimal total, BigDecimal tax, BigDecimal cashRounding, @Nullable String note,
            List<ReceiptLine> lines, List<ReceiptPayment> payments, @Nullable ReceiptExchange exchange) {}

    public record ReceiptLine(
            String name, BigDecimal quantity, @Nullable String unit, BigDecimal unitPrice, BigDecimal taxRate, BigDecimal discount,
            BigDecimal tax, BigDecimal total, @Nullable String note) {}

    public record ReceiptPayment(PaymentMethod method, BigDecimal amount, @Nullable BigDecimal tendered, @Nullable String way) {}

    public record ReceiptExchange(String number, BigDecimal total, BigDecimal tax, List<Sale.ExchangedLine> lines) {}

    private final Database database;

    ReceiptRoutes(Database database) {
        this.database = database;
    }

    /** A wrong key, and a sale that has not arrived, get the same answer. */
    @GET
    @Open(to = "Read a sale's receipt, with the key that its till made")
    public Receipt read(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable String key) {
        return database.asGuest(locationId, transaction -> transaction
                        .find(String.class, "select receipt_key from sales where location_id = :branch and id = ? and receipt_key is not null", id)
                        .filter(expected -> key != null && Secrets.same(expected, key))
                        .map(matched -> new Receipt(
                                transaction.one(ReceiptShop.class, "select * from branches where id = :branch"),
                                transaction.one(ReceiptSale.class, SaleRoutes.WHOLE_SALES + "where location_id = :branch and id = ?", id))))
                .orElseThrow(() -> Problem.notFound("receipt"));
    }
}
