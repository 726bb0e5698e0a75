package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.operations.Payment;
import flux.sync.Books;
import flux.sync.reviews.Journal;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A sale in the books, with what has been refunded of it so far. */
public final class PostedSale {
    private static final Portion NOTHING = new Portion(ZERO, ZERO, ZERO);

    public final SaleRows.SaleRow row;
    public final List<SaleRows.SaleLineRow> lines;
    public final List<Payment> payments;
    private final Map<Integer, Portion> returned = new HashMap<>();
    private boolean voided;

    PostedSale(SaleRows.SaleRow row, List<SaleRows.SaleLineRow> lines, List<Payment> payments) {
        this.row = row;
        this.lines = lines;
        this.payments = payments;
        this.voided = row.status() == Sale.SaleStatus.VOIDED;
    }

    public UUID id() {
        return row.id();
    }

    public boolean isVoided() {
        return voided;
    }

    public boolean hasReturns() {
        return !returned.isEmpty();
    }

    public Portion returned(int line) {
        return returned.getOrDefault(line, NOTHING);
    }

    /** What was really paid for this much of the total: less, if the sale was approved with its payments short. */
    public BigDecimal paidFor(BigDecimal part, Money money) {
        return row.difference().signum() < 0
                ? money.proportion(part, row.total().add(row.difference()), row.total())
                : part;
    }

    public Instant soldAt(Books books) {
        return Journal.of(books).windowStart(id(), row.occurredAt());
    }

    /** The part of the total that has not come back. */
    public BigDecimal kept() {
        return row.total().subtract(Money.sum(returned.values(), Portion::total));
    }

    void markVoided() {
        voided = true;
    }

    void markReturned(RefundRows.RefundLineRow refund) {
        returned.merge(
                requireNonNull(refund.line()),
                new Portion(refund.quantity(), refund.total(), refund.tax()),
                Portion::plus);
    }
}
