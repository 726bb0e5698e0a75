package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Settles a held operation. When declining a sale or a refund, say whether the goods and the money went back to where
 * they came from; both default to true.
 */
public record ApprovalDecide(
        UUID operationId,
        Decision decision,
        @Nullable String note,
        @Nullable List<Correction> corrections,
        @Nullable Boolean goodsReturned,
        @Nullable Boolean moneyReturned)
        implements Body {

    public enum Decision {
        APPROVE,
        DECLINE
    }

    /** Reads an item, customer or supplier that the server does not know as one that it does. */
    public record Correction(UUID from, UUID to) {}

    public ApprovalDecide {
        Require.note("note", note);
        Require.size("corrections", corrections, Limits.LINES_PER_DOCUMENT);
    }
}
