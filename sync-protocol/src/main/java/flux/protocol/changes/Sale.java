package flux.protocol.changes;

import flux.protocol.cards.CardAmount;
import flux.protocol.money.Portion;
import flux.protocol.money.TaxAmount;
import flux.protocol.offers.Saving;
import flux.protocol.operations.Payment;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A sale as its receipt shows it. {@code difference} is what an approved mismatch left over or short. The
 * {@code total} includes any {@code giftCards} that it sold, as a refund's does those that it took back. */
public record Sale(
        UUID id,
        String number,
        SaleStatus status,
        Instant occurredAt,
        LocalDate businessDay,
        UUID actorId,
        String actorName,
        @Nullable UUID tillId,
        @Nullable UUID shiftId,
        @Nullable UUID customerId,
        @Nullable String customerName,
        @Nullable LocalDate dueOn,
        BigDecimal total,
        BigDecimal tax,
        BigDecimal discount,
        BigDecimal cashRounding,
        BigDecimal difference,
        List<SaleLine> lines,
        List<Payment> payments,
        List<Refund> refunds,
        @Nullable String note,
        @Nullable String receiptKey,
        @Nullable Exchange exchange,
        @Nullable List<CardAmount> giftCards,
        @Nullable BigDecimal spendPerPoint,
        @Nullable BigDecimal pointsEarned) {

    public Sale(
            UUID id,
            String number,
            SaleStatus status,
            Instant occurredAt,
            LocalDate businessDay,
            UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            @Nullable UUID shiftId,
            @Nullable UUID customerId,
            @Nullable String customerName,
            @Nullable LocalDate dueOn,
            BigDecimal total,
            BigDecimal tax,
            BigDecimal discount,
            BigDecimal cashRounding,
            BigDecimal difference,
            List<SaleLine> lines,
            List<Payment> payments,
            List<Refund> refunds) {
        this(
                id,
                number,
                status,
                occurredAt,
                businessDay,
                actorId,
                actorName,
                tillId,
                shiftId,
                customerId,
                customerName,
                dueOn,
                total,
                tax,
                discount,
                cashRounding,
                difference,
                lines,
                payments,
                refunds,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public enum SaleStatus {
        POSTED,
        VOIDED
    }

    /** Only a line with a tax group or an exemption has {@code taxes}. {@code savings} are apart from its {@code discount}. */
    public record SaleLine(
            int line,
            UUID itemId,
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal packSize,
            BigDecimal listPrice,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            BigDecimal discount,
            BigDecimal tax,
            BigDecimal total,
            @Nullable Portion returned,
            @Nullable String note,
            @Nullable List<TaxAmount> taxes,
            @Nullable List<Saving> savings) {

        public SaleLine(
                int line,
                UUID itemId,
                String name,
                BigDecimal quantity,
                @Nullable BigDecimal packSize,
                BigDecimal listPrice,
                BigDecimal unitPrice,
                BigDecimal taxRate,
                BigDecimal discount,
                BigDecimal tax,
                BigDecimal total,
                @Nullable Portion returned) {
            this(
                    line, itemId, name, quantity, packSize, listPrice, unitPrice, taxRate, discount, tax, total,
                    returned, null, null, null);
        }
    }

    /** What came back, and of which sale, in the exchange that made this one. Its payments are those of the return. */
    public record Exchange(
            UUID saleId,
            String number,
            BigDecimal total,
            BigDecimal tax,
            List<ExchangedLine> lines,
            List<Payment> payments) {}

    public record ExchangedLine(
            String name,
            BigDecimal quantity,
            BigDecimal taxRate,
            BigDecimal tax,
            BigDecimal total,
            @Nullable BigDecimal packSize,
            @Nullable List<TaxAmount> taxes) {}

    public enum RefundKind {
        VOID,
        RETURN
    }

    /** A void or a return that is in the books. Its id is its operation's, unless that was an exchange, which {@code exchangeId} then names. */
    public record Refund(
            UUID id,
            RefundKind kind,
            String number,
            Instant occurredAt,
            String actorName,
            String reason,
            BigDecimal total,
            @Nullable UUID shiftId,
            @Nullable UUID exchangeId,
            @Nullable List<Payment> payments,
            @Nullable List<CardAmount> giftCards) {

        public Refund(
                UUID id,
                RefundKind kind,
                String number,
                Instant occurredAt,
                String actorName,
                String reason,
                BigDecimal total,
                @Nullable UUID shiftId) {
            this(id, kind, number, occurredAt, actorName, reason, total, shiftId, null, null, null);
        }
    }
}
