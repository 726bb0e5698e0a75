package flux.inventory.documents;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The head of a posted stock document. {@code refersTo} is the document or transfer that it follows from. */
public record StockDocument(
        UUID id,
        StockDocumentKind kind,
        String number,
        @Nullable UUID supplierId,
        @Nullable String invoiceNo,
        @Nullable UUID refersTo,
        @Nullable UUID orderId,
        @Nullable String reason,
        @Nullable String note,
        UUID actorId,
        String actorName,
        @Nullable String approverName,
        Instant occurredAt,
        LocalDate businessDay,
        long version) {

    public enum StockDocumentKind {
        GRN("GRN"),
        GRN_REVERSAL("REV"),
        SUPPLIER_RETURN("SRT"),
        ADJUSTMENT("ADJ"),
        COUNT("CNT"),
        TRANSFER_RECEIPT("RCV"),
        TRANSFER_CANCEL("CAN"),
        COST_CORRECTION("COR"),
        COST_SETTING("CST");

        final String prefix;

        StockDocumentKind(String prefix) {
            this.prefix = prefix;
        }
    }

    /** What differs from one kind of document to another. */
    public record Particulars(
            @Nullable UUID supplierId,
            @Nullable String invoiceNo,
            @Nullable UUID refersTo,
            @Nullable String reason,
            @Nullable String note,
            @Nullable UUID orderId) {

        public Particulars(
                @Nullable UUID supplierId,
                @Nullable String invoiceNo,
                @Nullable UUID refersTo,
                @Nullable String reason,
                @Nullable String note) {
            this(supplierId, invoiceNo, refersTo, reason, note, null);
        }
    }

    public record Line(
            UUID documentId,
            int line,
            UUID itemId,
            BigDecimal quantity,
            @Nullable BigDecimal unitCost,
            @Nullable BigDecimal packSize,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            @Nullable Instant countedAt,
            @Nullable String supplierCode) {}
}
