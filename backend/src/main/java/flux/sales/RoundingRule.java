package flux.sales;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.LimitBook;
import flux.sync.Operation;
import flux.sync.Signoff;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * On a tiny bill or return, half a coin is a large share, and one alone is honest. This adds up what each person's
 * have given away past the limits within a day.
 */
final class RoundingRule {
    /** Rounding within this share of a document is left out, so that ordinary trade adds nothing. */
    private static final BigDecimal ORDINARY_SHARE = new BigDecimal("0.02");

    private static final BigDecimal COINS_A_DAY = BigDecimal.valueOf(2);

    private RoundingRule() {}

    static void noteSale(
            Batch batch, Operation<?> operation, PostedSale sale, @Nullable Signoff signoff, Findings findings) {
        var branch = batch.branch();
        var rank = signoff == null
                ? operation.actor().role()
                : operation.actor().role().orHigher(signoff.by().role());
        var worth = Money.sum(sale.lines, line -> {
            var listed = line.quantity().multiply(line.listPrice());
            return branch.pricesIncludeTax() ? listed : listed.add(percentOf(listed, line.taxRate()));
        });
        var least = worth.subtract(percentOf(worth, DiscountPolicy.limitOf(branch.policy(), rank)));
        note(batch, operation, least.subtract(Money.sum(sale.payments, Payment::amount)), worth, findings);
    }

    static void noteRefund(
            Batch batch,
            Operation<?> operation,
            BigDecimal paid,
            BigDecimal worth,
            @Nullable Signoff signoff,
            Findings findings) {
        if (operation.actor().role() != Role.SUPER_ADMIN
                && (signoff == null || signoff.by().role() != Role.SUPER_ADMIN)) {
            note(batch, operation, paid.subtract(worth), worth, findings);
        }
    }

    private static void note(
            Batch batch, Operation<?> operation, BigDecimal givenAway, BigDecimal worth, Findings findings) {
        var unusual = givenAway.subtract(worth.multiply(ORDINARY_SHARE));
        // Restored work does not always say what rank it was done with.
        if (unusual.signum() <= 0 || operation.submission().honoured()) {
            return;
        }
        var coin = requireNonNullElse(
                batch.branch().cashStep(), BigDecimal.valueOf(1, batch.money().digits()));
        var today = LimitBook.of(batch).add("rounding " + operation.actor().id(), operation, unusual);
        if (today.compareTo(coin.multiply(COINS_A_DAY)) > 0) {
            findings.flag(ReasonCode.ROUNDING_ADDS_UP.with());
        }
    }

    private static BigDecimal percentOf(BigDecimal amount, BigDecimal percent) {
        return amount.multiply(percent).movePointLeft(2);
    }
}
