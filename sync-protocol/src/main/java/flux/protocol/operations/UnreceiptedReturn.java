package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Pricing;
import flux.protocol.money.Tax;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes goods back with no sale to show for them. The total and the payments go to the customer. */
public record UnreceiptedReturn(
        String reason,
        List<UnreceiptedLine> lines,
        BigDecimal total,
        List<Payment> payments,
        @Nullable UUID customerId,
        @Nullable String customerName,
        @Nullable UUID shiftId,
        @Nullable String number)
        implements Body {

    /** {@code unitPrice} is the item's lowest recent price. Goods that are not restocked are written off. */
    public record UnreceiptedLine(
            UUID itemId,
            BigDecimal quantity,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            boolean restock,
            @Nullable String name,
            @Nullable List<Tax> taxes) {
        public UnreceiptedLine {
            Require.quantity("quantity", quantity);
            Require.price("unitPrice", unitPrice);
            Require.percent("taxRate", taxRate);
            Require.note("name", name);
            Tax.requireGroup(taxes);
        }

        public Pricing.Line forPricing() {
            return new Pricing.Line(quantity, unitPrice, taxRate, null, null, null, taxes, null);
        }
    }

    public UnreceiptedReturn {
        Require.reason("reason", reason);
        Require.lines(lines);
        Require.amount("total", total);
        Require.size("payments", payments, Limits.PAYMENTS_PER_DOCUMENT);
        Require.note("customerName", customerName);
        Require.code("number", number);
        var toAccount = payments.stream().anyMatch(paid -> paid.method() == PaymentMethod.CREDIT);
        Require.that(!toAccount || customerId != null, "customerId", "is needed to refund to an account");
        Require.that(
                payments.stream().allMatch(paid -> paid.cardId() == null && paid.points() == null),
                "payments",
                "can go to a gift card only by its code, and not to points");
    }
}
