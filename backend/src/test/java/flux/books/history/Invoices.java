package flux.books.history;

import flux.books.documents.Document;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.SupplierPayment;
import flux.books.documents.History;
import flux.books.documents.Stamp;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.stream.Collectors;

/** Gives some of a history's receipts freight and tax, and pays for some. */
final class Invoices {
    private Invoices() {}

    static History addedTo(History history, Dice dice) {
        var secondsTaken = history.documents().stream()
                .map(document -> document.stamp().second())
                .collect(Collectors.toSet());
        var documents = new ArrayList<Document>();
        for (var document : history.documents()) {
            if (!(document instanceof Receipt receipt)) {
                documents.add(document);
                continue;
            }
            var stamp = receipt.stamp();
            documents.add(new Receipt(
                    stamp,
                    receipt.supplier(),
                    receipt.lines(),
                    dice.oneIn(3) ? dice.money(9) : BigDecimal.ZERO,
                    dice.oneIn(2) ? dice.money(9) : BigDecimal.ZERO));
            var next = new Stamp(stamp.branch(), stamp.second() + 1);
            if (dice.oneIn(3) && next.day() == stamp.day() && !secondsTaken.contains(next.second())) {
                documents.add(new SupplierPayment(next, receipt.supplier(), dice.money(20), dice.oneIn(2)));
            }
        }
        return new History(documents);
    }
}
