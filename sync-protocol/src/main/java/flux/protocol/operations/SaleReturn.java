package flux.protocol.operations;

import flux.protocol.EmptyIfAbsent;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.cards.CardAmount;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Refunds some or all of a sale. The total and the payments are positive amounts that go to the customer.
 * {@code giftCards} are taken off cards that the sale sold, and count in the total. */
public record SaleReturn(
        UUID saleId,
        String reason,
        @EmptyIfAbsent List<ReturnLine> lines,
        BigDecimal total,
        List<Payment> payments,
        @Nullable UUID shiftId,
        @Nullable String number,
        @Nullable List<CardAmount> giftCards)
        implements Body {

    /** {@code line} counts the sale's lines from 1. Goods that are not restocked are written off. */
    public record ReturnLine(int line, BigDecimal quantity, boolean restock) {
        public ReturnLine {
            Require.between("line", line, 1, Limits.LINES_PER_DOCUMENT);
            Require.quantity("quantity", quantity);
        }
    }

    public SaleReturn {
        Require.reason("reason", reason);
        if (giftCards == null || giftCards.isEmpty() || !lines.isEmpty()) {
            Require.lines(lines);
        }
        Require.size("giftCards", giftCards, Limits.CARDS_PER_BILL);
        Require.amount("total", total);
        Require.size("payments", payments, Limits.PAYMENTS_PER_DOCUMENT);
        Require.code("number", number);
    }

    public SaleReturn(
            UUID saleId,
            String reason,
            List<ReturnLine> lines,
            BigDecimal total,
            List<Payment> payments,
            @Nullable UUID shiftId,
            @Nullable String number) {
        this(saleId, reason, lines, total, payments, shiftId, number, null);
    }

    public List<CardAmount> cardsReturned() {
        return giftCards == null ? List.of() : giftCards;
    }
}
