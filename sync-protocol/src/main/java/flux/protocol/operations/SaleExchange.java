package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Discount;
import flux.protocol.offers.OffersUsed;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A return and a sale on one receipt, applied or held as a whole. {@code total} is the new goods less the returned ones;
 * if it is negative, the payments go to the customer. The new sale has the operation's id, and unless another is named,
 * the old one's customer. The other fields are those of a {@link SalePost}.
 */
public record SaleExchange(
        UUID saleId,
        String reason,
        List<SaleReturn.ReturnLine> returned,
        List<BillLine> lines,
        @Nullable Discount discount,
        BigDecimal total,
        @Nullable List<Payment> payments,
        @Nullable UUID customerId,
        @Nullable String customerName,
        @Nullable UUID shiftId,
        @Nullable String number,
        @Nullable Boolean creditOverride,
        @Nullable String note,
        @Nullable Boolean ageChecked,
        @Nullable String receiptKey,
        @Nullable OffersUsed offers)
        implements Body {

    public SaleExchange {
        Require.reason("reason", reason);
        Require.that(!returned.isEmpty(), "returned", "must not be empty");
        Require.size("returned", returned, Limits.LINES_PER_DOCUMENT);
        Require.lines(lines);
        Require.amount("total", total.abs());
        // The server adds up to four of its own.
        Require.size("payments", payments, Limits.PAYMENTS_PER_DOCUMENT - 4);
        Require.note("customerName", customerName);
        Require.code("number", number);
        Require.note("note", note);
        Require.secret("receiptKey", receiptKey);
    }

    public List<Payment> paid() {
        return payments == null ? List.of() : payments;
    }

    public boolean paysTheCustomer() {
        return total.signum() < 0;
    }
}
