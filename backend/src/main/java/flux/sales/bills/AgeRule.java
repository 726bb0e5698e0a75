package flux.sales.bills;

import flux.catalogue.CatalogueBook;
import flux.protocol.operations.SalePost;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Flags;

/** The goods have left by the time that the server hears of it, so a missing age check is flagged and never held. */
public final class AgeRule {
    private AgeRule() {}

    public static void judge(Books books, SalePost sale, Flags flags) {
        if (Boolean.TRUE.equals(sale.ageChecked())) {
            return;
        }
        for (var line : sale.lines()) {
            var item = CatalogueBook.of(books).find(line.itemId()).orElse(null);
            if (item != null && item.minimumAge() != null) {
                flags.flag(ReasonCode.AGE_NOT_CHECKED.with(item.name(), item.minimumAge()));
            }
        }
    }
}
