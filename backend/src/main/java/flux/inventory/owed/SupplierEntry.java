package flux.inventory.owed;

import flux.protocol.money.Money;
import flux.protocol.operations.SupplierPayment.SupplierPaymentMethod;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row of the suppliers' ledger. A document's figures are the sums of its steps, which all share its day.
 *
 * @param amount what it adds to the shop's debt: for goods, {@code net + freight + tax}, and negative if they went back
 */
public record SupplierEntry(
        UUID documentId,
        int step,
        UUID supplierId,
        SupplierEntryKind kind,
        String number,
        @Nullable String reference,
        BigDecimal net,
        BigDecimal freight,
        BigDecimal tax,
        BigDecimal amount,
        @Nullable SupplierPaymentMethod method,
        @Nullable UUID shiftId,
        @Nullable LocalDate dueOn,
        Instant occurredAt,
        LocalDate businessDay,
        @Nullable UUID reversalId,
        @Nullable Instant taxSetAt,
        long version) {

    public enum SupplierEntryKind {
        OPENING,
        RECEIPT,
        RETURN,
        PAYMENT
    }

    /** What a document is called, whom it is with, and when it counts. */
    public record Head(
            UUID documentId,
            UUID supplierId,
            String number,
            @Nullable String reference,
            Instant occurredAt,
            LocalDate businessDay) {}

    public record Amounts(BigDecimal net, BigDecimal freight, BigDecimal tax, BigDecimal amount) {
        public static Amounts ofGoods(BigDecimal net, BigDecimal freight, BigDecimal tax) {
            return new Amounts(net, freight, tax, net.add(freight).add(tax));
        }

        static Amounts sumOf(List<SupplierEntry> steps) {
            return new Amounts(
                    Money.sum(steps, SupplierEntry::net),
                    Money.sum(steps, SupplierEntry::freight),
                    Money.sum(steps, SupplierEntry::tax),
                    Money.sum(steps, SupplierEntry::amount));
        }

        Amounts negated() {
            return new Amounts(net.negate(), freight.negate(), tax.negate(), amount.negate());
        }
    }

    /** The step after this one. */
    SupplierEntry next(Amounts change, @Nullable UUID reversedBy, @Nullable Instant taxCorrectedAt, long newVersion) {
        return new SupplierEntry(
                documentId,
                step + 1,
                supplierId,
                kind,
                number,
                reference,
                change.net(),
                change.freight(),
                change.tax(),
                change.amount(),
                method,
                shiftId,
                dueOn,
                occurredAt,
                businessDay,
                reversedBy,
                taxCorrectedAt,
                newVersion);
    }
}
