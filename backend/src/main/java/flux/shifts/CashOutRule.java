package flux.shifts;

import flux.protocol.access.Role;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.LimitBook;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;

/** Adds up what a cashier takes out within a day with nobody's approval, so that splitting it gains nothing. */
record CashOutRule(Books books, Operation<?> operation, BigDecimal takenOut) {

    void judge(Findings findings) {
        var most = books.branch().policy().cashierMaxCashOut();
        if (most != null && LimitBook.of(books).used(name()).add(takenOut).compareTo(most) > 0) {
            findings.needs(
                    Role.STORE_MANAGER,
                    ReasonCode.CASH_OUT_OVER_LIMIT.with(books.money().round(most)));
        }
    }

    void note(Posted posted) {
        if (operation.actor().role() == Role.CASHIER && !posted.wasApprovedBy(Role.STORE_MANAGER)) {
            LimitBook.of(books).add(name(), operation, takenOut);
        }
    }

    private String name() {
        return "cash out " + operation.actor().id();
    }
}
