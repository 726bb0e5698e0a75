package flux.books.model;

import static flux.books.model.Exact.exact;

import flux.books.documents.Document;
import flux.books.documents.Document.AccountPayment;
import flux.books.documents.Document.CashMove;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.ShiftOpening;
import flux.books.documents.Document.Voiding;
import flux.books.documents.History;
import flux.books.documents.Payment;
import flux.books.documents.Payment.Method;
import flux.books.documents.Stamp;
import java.math.BigDecimal;

/** What each document does to the drawer and to customers' accounts. */
record Takings(History history, Figures figures) {
    void enter(Document document) {
        var when = document.stamp();
        if (document instanceof ShiftOpening opening) {
            putInDrawer(when, Method.CASH, opening.openingFloat());
        } else if (document instanceof CashMove move) {
            putInDrawer(when, Method.CASH, move.amount());
        } else if (document instanceof Sale sale) {
            take(when, sale.payment(), sale.payment().amount());
        } else if (document instanceof Document.CardSale sold) {
            take(when, sold.payment(), sold.payment().amount());
        } else if (document instanceof Document.CardReturn back) {
            refund(when, back.refund());
        } else if (document instanceof Voiding voiding) {
            refund(when, history.saleOf(voiding).payment());
        } else if (document instanceof Return back) {
            refund(when, back.refund());
        } else if (document instanceof AccountPayment onAccount) {
            var paid = onAccount.payment();
            putInDrawer(when, paid.method(), paid.amount());
            figures.add(when, Measure.OWED, paid.customer(), exact(paid.amount().negate()));
        }
    }

    private void refund(Stamp when, Payment payment) {
        take(when, payment, payment.amount().negate());
    }

    private void take(Stamp when, Payment payment, BigDecimal amount) {
        if (payment.method() == Method.CREDIT) {
            figures.add(when, Measure.OWED, payment.customer(), exact(amount));
        } else {
            putInDrawer(when, payment.method(), amount);
        }
    }

    private void putInDrawer(Stamp when, Method method, BigDecimal amount) {
        figures.add(when, Measure.DRAWER, method, exact(amount));
    }
}
