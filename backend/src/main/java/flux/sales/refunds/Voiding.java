package flux.sales.refunds;

import static java.util.Objects.requireNonNull;

import flux.customers.AccountBook;
import flux.inventory.documents.StockLimit;
import flux.offers.OfferBook;
import flux.protocol.access.Role;
import flux.protocol.changes.Sale;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleVoid;
import flux.protocol.policy.VoidPolicy;
import flux.protocol.results.ReasonCode;
import flux.sales.RefundRows;
import flux.sales.SalesBook;
import flux.shifts.DrawerBook;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Signoff;
import flux.sync.Takings;
import flux.sync.reviews.Journal;
import java.util.List;

/** Reverses a whole sale with new entries: stock back to its lots, money back out, credit off the account, cards and points as they were. */
final class Voiding {
    private Voiding() {}

    /** {@code approverActs} makes the void the approver's own, as it is when a cashier only asked for it. */
    static Posting judge(
            Books books, Operation<?> operation, SaleVoid request, boolean approverActs, Findings findings) {
        var sale = SalesBook.of(books).find(request.saleId()).orElse(null);
        if (sale == null) {
            if (!approverActs) {
                Journal.of(books)
                        .review(request.saleId())
                        .ifPresent(held -> findings.takings(held.takings().reversed(request.shiftId())));
            }
            return findings.waitingFor(request.saleId());
        }
        var money = sale.payments.stream()
                .filter(paid -> !Payment.EXCHANGE.equals(paid.way()))
                .toList();
        var takings = Takings.in(sale.billed(), sale.row.shiftId(), money).reversed(request.shiftId());
        // A void that is only asked for has taken nothing out of the drawer yet.
        findings.takings(approverActs ? Takings.in(sale.billed(), null, List.of()) : takings);
        if (sale.isVoided() || sale.hasReturns()) {
            return findings.blocked(ReasonCode.ALREADY_REFUNDED.with());
        }
        if (sale.row.returnId() != null) {
            return findings.blocked(ReasonCode.EXCHANGE_NOT_VOIDABLE.with());
        }
        // A void that was asked for arrives only with the approver's answer.
        var arrivedAt = approverActs ? books.now() : operation.receivedAt();
        if (VoidPolicy.voidNeeds(books.branch().policy(), sale.soldAt(books), arrivedAt) == Role.SUPER_ADMIN) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.VOID_WINDOW_PASSED.with());
        }

        var cards = new RefundCards(books, operation, sale, sale.cardsSold(), money, findings);
        return new StockLimit(books, operation).guard(findings, posted -> {
            var signoff = posted.signoff();
            var actor = approverActs && signoff != null ? signoff.by() : operation.actor();
            var number = sale.row.number();
            new SoldGoods(books, sale.id()).restockAll(operation);
            DrawerBook.of(books).giveBack(DrawerBook.MoneyKind.VOID, operation, takings, sale.row.shiftId(), posted);
            var credit = books.money().round(Payment.sumBy(PaymentMethod.CREDIT, sale.payments));
            if (credit.signum() > 0) {
                AccountBook.of(books)
                        .settle(
                                requireNonNull(sale.row.customerId()),
                                AccountBook.EntryKind.VOID,
                                operation,
                                number,
                                credit,
                                sale.id());
            }
            var refund = new RefundRows.RefundRow(
                    operation.id(),
                    sale.id(),
                    Sale.RefundKind.VOID,
                    number,
                    request.reason(),
                    sale.row.total(),
                    sale.row.tax(),
                    actor.id(),
                    actor.name(),
                    Signoff.nameOf(posted.signoff()),
                    takings.shiftId(),
                    null,
                    cards.total(),
                    cards.takenBack(),
                    operation.occurredAt(),
                    books.branch().businessDay(operation.occurredAt()));
            cards.post(refund, List.of(), posted);
            if (sale.row.offerUses() != null) {
                OfferBook.of(books).freeCouponsOf(sale.id());
            }
            posted.label(number);
        });
    }
}
