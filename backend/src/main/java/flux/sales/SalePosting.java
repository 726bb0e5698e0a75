package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.customers.AccountBook;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.offers.OfferBook;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.SalePost;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Operation;
import flux.sync.Posted;
import flux.sync.Posting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a sale that has been judged: its goods, its rows, any credit, cards and points, and its money. */
record SalePosting(Books books, Operation<SalePost> operation, JudgedSale judged) implements Posting {
    @Override
    public void post(Posted posted) {
        var sale = operation.body();
        var number = DocumentNumbers.givenOrNext(books, sale.number(), "S");
        var lines = takeGoods(posted);
        var row = SaleRows.SaleRow.of(books, operation, judged, number, chargeAccount(number), lines);
        var inTheBooks = new PostedSale(
                row, lines, sale.paid().stream().map(Payment::asBooked).toList());
        SalesBook.of(books).add(inTheBooks);
        judged.bill().offers().offers().forEach(offer -> OfferBook.of(books).spend(offer, operation.id()));
        judged.cards().post(inTheBooks, posted);
        RoundingRule.noteSale(books, operation, inTheBooks, posted);
        DrawerBook.of(books).enter(DrawerBook.MoneyKind.SALE, operation, judged.takings(), posted);
        posted.label(number);
    }

    /** Expired lots are taken only when a manager has let the sale go ahead. */
    private List<SaleRows.SaleLineRow> takeGoods(Posted posted) {
        var stock = StockBook.of(books);
        var day = books.branch().businessDay(operation.occurredAt());
        var picking = posted.signoff() != null || operation.actor().role().atLeast(Role.STORE_MANAGER)
                ? Picking.UNEXPIRED_FIRST
                : Picking.UNEXPIRED_ONLY;
        var rows = new ArrayList<SaleRows.SaleLineRow>();
        Cause.forEach(MovementKind.SALE, operation, operation.body().lines(), (cause, line) -> {
            if (line.unlisted() != null) {
                var name = requireNonNullElse(line.name(), "");
                rows.add(SaleRows.SaleLineRow.of(books, operation, judged.bill(), cause.line(), name, ZERO));
                return;
            }
            var item = CatalogueBook.of(books).get(line.itemId());
            var taken = stock.take(cause, item.id(), line.units(), line.batchNo(), picking, posted);
            if (taken.stream().anyMatch(movement -> movement.lotUnits().isExpiredOn(day))
                    || (stock.fellShort(taken) && stock.shelf(item.id()).hasExpiredUnitsOn(day))) {
                posted.flag(ReasonCode.EXPIRED_STOCK.with(item.name()));
            }
            var cost = Money.sum(taken, Movement::value).negate();
            rows.add(SaleRows.SaleLineRow.of(books, operation, judged.bill(), cause.line(), item.name(), cost));
        });
        return rows;
    }

    /** Returns the day that the credit falls due, if there is any. */
    private @Nullable LocalDate chargeAccount(String number) {
        var bill = operation.body().bill();
        if (bill.credit().signum() == 0) {
            return null;
        }
        var credit = books.money().round(bill.credit());
        return AccountBook.of(books)
                .charge(
                        requireNonNull(bill.customerId()),
                        AccountBook.EntryKind.SALE,
                        operation,
                        number,
                        credit,
                        judged.tradeIn().dueOn());
    }
}
