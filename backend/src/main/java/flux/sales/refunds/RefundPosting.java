package flux.sales.refunds;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.cards.GiftCardMoves;
import flux.customers.AccountBook;
import flux.protocol.cards.CardAmount;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.operations.PaymentMethod;
import flux.sales.PostedSale;
import flux.sales.RefundRows;
import flux.sales.SalesBook;
import flux.shifts.DrawerBook;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Operation;
import flux.sync.Posted;
import flux.sync.Signoff;
import flux.sync.Takings;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes what every return has, with a receipt or without: its rows, its money, and any credit to an account. */
record RefundPosting(
        Books books,
        Operation<?> operation,
        String reason,
        @Nullable String givenNumber,
        Takings takings) {

    void ofSale(
            PostedSale sale,
            @Nullable UUID exchangeId,
            List<RefundRows.RefundLineRow> lines,
            RefundCards cards,
            Posted posted) {
        var refund = row(sale.id(), exchangeId, lines, cards.takenBack(), posted);
        cards.post(refund, lines, posted);
        DrawerBook.of(books).giveBack(DrawerBook.MoneyKind.RETURN, operation, takings, sale.row.shiftId(), posted);
        creditAccount(sale.row.customerId(), refund);
    }

    void ofNoSale(
            @Nullable UUID customerId, List<RefundRows.RefundLineRow> lines, GiftCardMoves storeCredit, Posted posted) {
        var refund = row(null, null, lines, null, posted);
        storeCredit.post(refund.number(), posted);
        SalesBook.of(books).addRefund(refund, lines);
        DrawerBook.of(books).enter(DrawerBook.MoneyKind.RETURN, operation, takings, posted);
        creditAccount(customerId, refund);
    }

    private RefundRows.RefundRow row(
            @Nullable UUID saleId,
            @Nullable UUID exchangeId,
            List<RefundRows.RefundLineRow> lines,
            @Nullable List<CardAmount> cardsBack,
            Posted posted) {
        var number = DocumentNumbers.givenOrNext(books, givenNumber, "R");
        posted.label(number);
        return new RefundRows.RefundRow(
                operation.id(),
                saleId,
                Sale.RefundKind.RETURN,
                number,
                reason,
                books.money().round(Money.sum(lines, RefundRows.RefundLineRow::total)),
                books.money().round(Money.sum(lines, RefundRows.RefundLineRow::tax)),
                operation.actor().id(),
                operation.actor().name(),
                Signoff.nameOf(posted.signoff()),
                takings.shiftId(),
                exchangeId,
                books.money().round(CardAmount.sumOf(cardsBack)),
                cardsBack,
                operation.occurredAt(),
                books.branch().businessDay(operation.occurredAt()));
    }

    private void creditAccount(@Nullable UUID customerId, RefundRows.RefundRow refund) {
        var credit = Money.sum(
                takings.tenders(),
                tender -> tender.method() == PaymentMethod.CREDIT
                        ? tender.amount().negate()
                        : ZERO);
        if (credit.signum() > 0) {
            AccountBook.of(books)
                    .settle(
                            requireNonNull(customerId),
                            AccountBook.EntryKind.RETURN,
                            operation,
                            refund.number(),
                            books.money().round(credit),
                            refund.saleId());
        }
    }
}
