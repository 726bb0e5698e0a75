package flux.sales.refunds;

import static java.math.BigDecimal.ZERO;

import flux.customers.AccountBook;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleExchange;
import flux.protocol.operations.SalePost;
import flux.protocol.operations.SaleReturn;
import flux.sales.InKind;
import flux.sales.PostedSale;
import flux.sales.TradeIn;
import flux.sales.bills.BillRules;
import flux.sync.Books;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an exchange out as a return and a sale. What the old goods pay towards the new is a payment in both, so that
 * each adds up by itself and no drawer feels it.
 */
final class ExchangeHalves {
    private final Operation<SaleExchange> operation;
    private final SaleExchange exchange;
    private final PostedSale old;
    private final UUID returnId;
    private final @Nullable UUID customerId;
    private final List<ReturnedLine> returnedLines;
    private final BigDecimal returned;
    private final BigDecimal sold;
    private final BigDecimal debt;

    ExchangeHalves(Books books, Operation<SaleExchange> operation, PostedSale old) {
        this.operation = operation;
        this.old = old;
        exchange = operation.body();
        returnId = UUID.nameUUIDFromBytes(("return of " + operation.id()).getBytes(StandardCharsets.UTF_8));
        customerId = exchange.customerId() != null ? exchange.customerId() : old.row.customerId();
        returnedLines = ReturnedLine.of(books.money(), old, exchange.returned());
        returned = ReturnedLine.totalOf(returnedLines);
        sold = BillRules.price(books, exchange.lines(), exchange.discount()).total();
        debt = stillOwed(books).min(returned).min(sold);
    }

    boolean returnsTooMuch() {
        return returnedLines.stream().anyMatch(ReturnedLine::isMoreThanWasSold);
    }

    BigDecimal difference() {
        return sold.subtract(returned);
    }

    Operation<SaleReturn> theReturn() {
        return operation.part(
                returnId,
                new SaleReturn(
                        old.id(),
                        exchange.reason(),
                        exchange.returned(),
                        returned,
                        payments(exchange.paysTheCustomer()),
                        exchange.shiftId(),
                        exchange.number()));
    }

    Operation<SalePost> theSale() {
        return operation.part(
                operation.id(),
                new SalePost(
                        exchange.lines(),
                        exchange.discount(),
                        sold,
                        payments(!exchange.paysTheCustomer()),
                        customerId,
                        exchange.customerName(),
                        exchange.shiftId(),
                        exchange.number(),
                        null,
                        exchange.creditOverride(),
                        exchange.note(),
                        exchange.ageChecked(),
                        exchange.receiptKey(),
                        exchange.offers(),
                        null));
    }

    TradeIn tradeIn() {
        return new TradeIn(returnId, debt, debt.signum() > 0 ? old.row.dueOn() : null);
    }

    /** Goods that were never paid for pay for nothing: their debt moves on, or a later return would turn it into cash. */
    private BigDecimal stillOwed(Books books) {
        if (customerId == null || !customerId.equals(old.row.customerId())) {
            return ZERO;
        }
        var takenOff = exchange.paysTheCustomer() ? Payment.sumBy(PaymentMethod.CREDIT, exchange.paid()) : ZERO;
        return AccountBook.of(books)
                .owedOn(customerId, old.id())
                .subtract(takenOff)
                .max(ZERO);
    }

    private List<Payment> payments(boolean withTheDifference) {
        return Stream.concat(
                        Stream.concat(inGoods(), Stream.of(Payment.of(PaymentMethod.CREDIT, debt)))
                                .filter(paid -> paid.amount().signum() > 0),
                        withTheDifference ? exchange.paid().stream() : Stream.empty())
                .toList();
    }

    /** What points or a gift card paid for the old goods is marked so on the new, or returning those would give cash. */
    private Stream<Payment> inGoods() {
        var swapped = returned.min(sold).subtract(debt);
        var paidOut = InKind.of(exchange.paysTheCustomer() ? exchange.paid() : List.of());
        var left = old.inKind().minus(paidOut);
        var inPoints = left.inPoints().max(ZERO).min(swapped);
        int points = old.inKind().pointsFor(inPoints.add(paidOut.inPoints()))
                - paidOut.points().intValue();
        var onCard = left.onCards().max(ZERO).min(swapped.subtract(inPoints));
        var cardId = old.payments.stream()
                .map(Payment::cardId)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return Stream.of(
                swap(swapped.subtract(inPoints).subtract(onCard), null, null),
                swap(onCard, cardId, null),
                swap(inPoints, null, Math.max(points, 0)));
    }

    private static Payment swap(BigDecimal amount, @Nullable UUID cardId, @Nullable Integer points) {
        return new Payment(PaymentMethod.OTHER, amount, null, null, Payment.EXCHANGE, null, cardId, points);
    }
}
