package flux.shifts;

import flux.protocol.access.Role;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** Cash that goes into a drawer (a positive amount) or out of it, with no sale behind it. */
public record CashMove(DrawerBook.MoneyKind kind, UUID shiftId, BigDecimal amount, String reason) {
    public Posting judge(Books books, Operation<?> operation, Findings findings) {
        var takings = new Takings(
                amount, shiftId, List.of(new Takings.Tender(PaymentMethod.CASH, amount, null, reason, null)));
        findings.takings(takings);
        var drawer = DrawerBook.of(books);
        var shift = drawer.shiftFor(operation, shiftId, findings).orElse(null);
        if (shift == null) {
            return findings.waitingFor(shiftId);
        }
        // A manager pays a supplier from whichever drawer has the cash, and that till is told.
        Posting entry = kind == DrawerBook.MoneyKind.SUPPLIER_PAYMENT
                ? posted -> drawer.enterAndAnnounce(kind, operation, takings, posted)
                : posted -> drawer.enter(kind, operation, takings, posted);
        if (amount.signum() > 0) {
            return entry;
        }
        if (drawer.cashIn(shift).add(amount).signum() < 0) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.MORE_THAN_IN_DRAWER.with());
        }
        var limit = new CashOutRule(books, operation, amount.negate());
        limit.judge(findings);
        return posted -> {
            entry.post(posted);
            limit.note(posted);
        };
    }
}
