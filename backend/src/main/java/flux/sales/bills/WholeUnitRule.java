package flux.sales.bills;

import flux.catalogue.CatalogueBook;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The keypad takes fractions only of what is weighed or measured. The server stores any that arrives, and flags it. */
public final class WholeUnitRule {
    private WholeUnitRule() {}

    public static void judge(
            Books books, UUID itemId, BigDecimal quantity, @Nullable BigDecimal packSize, Findings findings) {
        if (isWhole(quantity)) {
            return;
        }
        var catalogue = CatalogueBook.of(books);
        var item = catalogue.get(itemId);
        var unit = catalogue.unitOf(item);
        if (packSize != null || unit == null || !unit.fractional()) {
            findings.flag(ReasonCode.PART_OF_A_UNIT.with(item.name()));
        }
    }

    public static boolean isWhole(BigDecimal quantity) {
        return quantity.stripTrailingZeros().scale() <= 0;
    }
}
