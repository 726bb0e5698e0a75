package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.cards.PointsMoves;
import flux.protocol.cards.CardAmount;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.operations.Payment;
import flux.sync.Books;
import flux.sync.Operation;
import flux.sync.reviews.Journal;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** A sale in the books, with what has been refunded of it so far. */
public final class PostedSale {
    private static final Portion NOTHING = new Portion(ZERO, ZERO, ZERO);

    public final SaleRows.SaleRow row;
    public final List<SaleRows.SaleLineRow> lines;
    public final List<Payment> payments;
    private final Map<Integer, Portion> returned = new HashMap<>();
    private final List<CardAmount> cardsReturned = new ArrayList<>();
    private final List<Payment> givenBack = new ArrayList<>();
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
        return !returned.isEmpty() || !cardsReturned.isEmpty();
    }

    public Portion returned(int line) {
        return returned.getOrDefault(line, NOTHING);
    }

    /** What was really paid for this much of the total: less, if the sale was approved with its payments short. */
    public BigDecimal paidFor(BigDecimal part, Money money) {
        return row.difference().signum() < 0 ? money.proportion(part, billed().add(row.difference()), billed()) : part;
    }

    public Instant soldAt(Books books) {
        return Journal.of(books).windowStart(id(), row.occurredAt());
    }

    /** The goods, and the gift cards that were sold with them. */
    public BigDecimal billed() {
        return row.total().add(row.cardsSold());
    }

    /** The part of the bill that has not come back. */
    public BigDecimal kept() {
        return goodsKept().add(row.cardsSold()).subtract(CardAmount.sumOf(cardsReturned));
    }

    public BigDecimal goodsKept() {
        return row.total().subtract(Money.sum(returned.values(), Portion::total));
    }

    public List<CardAmount> cardsSold() {
        return requireNonNullElse(row.giftCards(), List.of());
    }

    /** What it put on this card and has not taken off again. */
    public BigDecimal leftOn(UUID cardId) {
        Function<CardAmount, BigDecimal> onIt = card -> card.cardId().equals(cardId) ? card.amount() : ZERO;
        return Money.sum(cardsSold(), onIt).subtract(Money.sum(cardsReturned, onIt));
    }

    /** What gift cards and points paid and have not had back. */
    public InKind inKind() {
        return InKind.of(payments).minus(InKind.of(givenBack));
    }

    /** Points follow the goods that the customer keeps, as far as they paid for them with anything but points. */
    public BigDecimal pointsKept() {
        var spend = goodsKept()
                .add(row.difference().min(ZERO))
                .subtract(inKind().inPoints().max(ZERO));
        return voided ? ZERO : PointsMoves.earnedBy(spend, row.spendPerPoint());
    }

    public Optional<PointsMoves> points(Books books, Operation<?> operation) {
        return Optional.ofNullable(row.customerId())
                .map(customerId ->
                        new PointsMoves(books, operation, customerId, requireNonNullElse(row.customerName(), "?")));
    }

    void markGivenBack(List<CardAmount> cards, List<Payment> refunded) {
        cardsReturned.addAll(cards);
        givenBack.addAll(refunded);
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
