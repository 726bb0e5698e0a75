package flux.sales;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Flags;
import flux.sync.LimitBook;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;

/**
 * On a tiny bill or return, half a coin is a large share, and one alone is honest. This adds up what each person's
 * have given away past the limits within a day.
 */
public final class RoundingRule {
    /** Rounding within this share of a document is left out, so that ordinary trade adds nothing. */
    private static final BigDecimal ORDINARY_SHARE = new BigDecimal("0.02");

    private static final BigDecimal COINS_A_DAY = BigDecimal.valueOf(2);

    private RoundingRule() {}

    static void noteSale(Books books, Operation<?> operation, PostedSale sale, Posted posted) {
        var signoff = posted.signoff();
        var branch = books.branch();
        var rank = signoff == null
                ? operation.actor().role()
                : operation.actor().role().orHigher(signoff.by().role());
        var worth = Money.sum(sale.lines, line -> {
            var listed = line.quantity()
                    .multiply(line.listPrice())
                    .subtract(line.saved())
                    .subtract(line.relief());
            return branch.pricesIncludeTax() ? listed : listed.add(percentOf(listed, line.taxRate()));
        });
        var least = worth.subtract(percentOf(worth, DiscountPolicy.limitOf(branch.policy(), rank)))
                .add(sale.row.cardsSold())
                .add(Money.sum(sale.lines, line -> line.addedPerUnit(branch.pricesIncludeTax())));
        note(books, operation, least.subtract(Money.sum(sale.payments, Payment::amount)), worth, posted);
    }

    public static void noteRefund(
            Books books, Operation<?> operation, BigDecimal paid, BigDecimal worth, Posted posted) {
        if (operation.actor().role() != Role.SUPER_ADMIN && !posted.wasApprovedBy(Role.SUPER_ADMIN)) {
            note(books, operation, paid.subtract(worth), worth, posted);
        }
    }

    private static void note(Books books, Operation<?> operation, BigDecimal givenAway, BigDecimal worth, Flags flags) {
        var unusual = givenAway.subtract(worth.multiply(ORDINARY_SHARE));
        // Restored work does not always say what rank it was done with.
        if (unusual.signum() <= 0 || operation.submission().honoured()) {
            return;
        }
        var coin = requireNonNullElse(
                books.branch().cashStep(), BigDecimal.valueOf(1, books.money().digits()));
        var today = LimitBook.of(books).add("rounding " + operation.actor().id(), operation, unusual);
        if (today.compareTo(coin.multiply(COINS_A_DAY)) > 0) {
            flags.flag(ReasonCode.ROUNDING_ADDS_UP.with());
        }
    }

    private static BigDecimal percentOf(BigDecimal amount, BigDecimal percent) {
        return amount.multiply(percent).movePointLeft(2);
    }
}
