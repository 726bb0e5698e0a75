package flux.inventory.buying;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.owed.PayableBook;
import flux.inventory.owed.SupplierEntry;
import flux.inventory.owed.SupplierEntry.Amounts;
import flux.protocol.operations.GrnPost;
import flux.protocol.operations.SupplierReturn;
import flux.sync.Books;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Enters receipts and returns in the suppliers' ledger. Each one's seal remembers that it was entered, so that after a
 * restore those which version 1.0.0 took, and which come again with no such memo, still are no debts.
 */
final class Debts {
    private static final String CREDITED = "credited";

    private Debts() {}

    /** A receipt that takes the place of one which was no debt is none either. */
    static void received(Books books, Operation<GrnPost> operation, BigDecimal value, Posted posted) {
        var grn = operation.body();
        var payables = PayableBook.of(books);
        var document = StockDocumentBook.of(books).byId.get(operation.id());
        var memo = operation.submission().memo();
        var replaced = document.refersTo();
        if (operation.submission().honoured()
                ? memo == null
                : replaced != null && payables.find(replaced).isEmpty()) {
            return;
        }
        var dueOn = memo != null
                ? LocalDate.parse(memo)
                : requireNonNullElse(
                        grn.dueOn(), payables.suppliers.get(grn.supplierId()).dueOn(document.businessDay()));
        var freight = amount(books, "freight", grn.freight());
        var amounts =
                Amounts.ofGoods(books.money().round(value).subtract(freight), freight, amount(books, "tax", grn.tax()));
        payables.received(headOf(document), amounts, dueOn);
        posted.remember(dueOn.toString());
    }

    static void sentBack(Books books, Operation<SupplierReturn> operation, BigDecimal value, Posted posted) {
        if (!operation.submission().honoured() || operation.submission().memo() != null) {
            var document = StockDocumentBook.of(books).byId.get(operation.id());
            PayableBook.of(books)
                    .sentBack(
                            headOf(document),
                            books.money().round(value),
                            amount(books, "tax", operation.body().tax()));
            posted.remember(CREDITED);
        }
    }

    /** An amount that may be left out, and must otherwise fit the currency. */
    static BigDecimal amount(Books books, String field, @Nullable BigDecimal given) {
        return books.money().exact(field, requireNonNullElse(given, ZERO));
    }

    private static SupplierEntry.Head headOf(StockDocument document) {
        return new SupplierEntry.Head(
                document.id(),
                requireNonNull(document.supplierId()),
                document.number(),
                document.invoiceNo(),
                document.occurredAt(),
                document.businessDay());
    }
}
