package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The whole of an unposted stock document, in which anything may still be missing. The latest save wins. An order's
 * draft is a receipt's with {@code asOrder}, since version 1.0.0 would stumble over a new kind.
 */
public record DraftSave(
        UUID draftId,
        DraftKind kind,
        List<DraftLine> lines,
        @Nullable UUID supplierId,
        @Nullable String invoiceNo,
        @Nullable UUID toLocationId,
        @Nullable UUID categoryId,
        @Nullable String reason,
        @Nullable String note,
        @Nullable UUID replaces,
        @Nullable UUID orderId,
        @Nullable Boolean asOrder,
        @Nullable LocalDate expectedOn,
        @Nullable BigDecimal tax,
        @Nullable BigDecimal freight,
        @Nullable LocalDate dueOn)
        implements Body {

    public enum DraftKind {
        GRN,
        SUPPLIER_RETURN,
        TRANSFER,
        ADJUSTMENT,
        COUNT
    }

    public record DraftLine(
            UUID itemId,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal unitCost,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            @Nullable Instant countedAt,
            @Nullable String supplierCode) {
        public DraftLine {
            Require.length("batchNo", batchNo, Limits.CODE_LENGTH);
            Require.length("supplierCode", supplierCode, Limits.CODE_LENGTH);
        }

        public DraftLine(
                UUID itemId,
                @Nullable BigDecimal quantity,
                @Nullable BigDecimal packSize,
                @Nullable BigDecimal unitCost,
                @Nullable String batchNo,
                @Nullable LocalDate expiresOn,
                @Nullable Instant countedAt) {
            this(itemId, quantity, packSize, unitCost, batchNo, expiresOn, countedAt, null);
        }
    }

    public DraftSave {
        Require.size("lines", lines, Limits.LINES_PER_DOCUMENT);
        Require.length("invoiceNo", invoiceNo, Limits.CODE_LENGTH);
        Require.note("reason", reason);
        Require.note("note", note);
    }

    public DraftSave(
            UUID draftId,
            DraftKind kind,
            List<DraftLine> lines,
            @Nullable UUID supplierId,
            @Nullable String invoiceNo,
            @Nullable UUID toLocationId,
            @Nullable UUID categoryId,
            @Nullable String reason,
            @Nullable String note) {
        this(
                draftId,
                kind,
                lines,
                supplierId,
                invoiceNo,
                toLocationId,
                categoryId,
                reason,
                note,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
