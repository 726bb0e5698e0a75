package flux.demo;

import static java.math.BigDecimal.ZERO;

import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.operations.Body;
import flux.protocol.operations.GrnPost;
import flux.protocol.operations.SupplierPayment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** The demo's invoices carry tax, and one supplier's freight. They are paid on each delivery day, that supplier's late. */
record DemoPayables(DemoBranch shop, List<DemoShelves.Goods> goods) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal FREIGHT_PERCENT = BigDecimal.valueOf(2);
    private static final int DAYS_PAID_AHEAD = 6;
    private static final int DAYS_PAID_LATE = 10;

    private record Due(UUID supplierId, BigDecimal amount) {}

    private static final String DUE = """
            select supplier_id, sum(amount) as amount from supplier_entries
            where location_id = :branch and (due_on is null or due_on <= case when supplier_id = ? then ?::date else ?::date end)
            group by supplier_id having sum(amount) > 0 order by supplier_id
            """;

    /** Gives a receipt what its invoice adds, and leaves anything else as it is. */
    Body invoiced(Body body) {
        if (!(body instanceof GrnPost receipt)) {
            return body;
        }
        var money = shop.branch().money();
        var rates = goods.stream().map(DemoShelves.Goods::item).collect(Collectors.toMap(Item::id, Item::taxRate));
        var net = Money.sum(receipt.lines(), line -> line.quantity().multiply(line.unitCost()));
        var taxed = Money.sum(
                receipt.lines(),
                line -> line.quantity().multiply(line.unitCost()).multiply(rates.getOrDefault(line.itemId(), ZERO)));
        var tax = money.proportion(taxed, BigDecimal.ONE, HUNDRED);
        var freight = receipt.supplierId().equals(distantSupplierId())
                ? money.proportion(net, FREIGHT_PERCENT, HUNDRED)
                : null;
        return new GrnPost(
                receipt.supplierId(),
                receipt.lines(),
                receipt.invoiceNo(),
                null,
                null,
                null,
                null,
                null,
                tax,
                freight,
                null);
    }

    List<Body> payments(LocalDate day) {
        var dues = shop.pusher()
                .rehearse(
                        shop.manager(),
                        shop.branch().id(),
                        books -> books.transaction()
                                .list(
                                        Due.class,
                                        DUE,
                                        distantSupplierId(),
                                        day.minusDays(DAYS_PAID_LATE),
                                        day.plusDays(DAYS_PAID_AHEAD)));
        return dues.stream()
                .<Body>map(due -> new SupplierPayment(
                        due.supplierId(), due.amount(), SupplierPayment.SupplierPaymentMethod.BANK, null, null, null))
                .toList();
    }

    private UUID distantSupplierId() {
        return goods.get(goods.size() - 1).supplierId();
    }
}
