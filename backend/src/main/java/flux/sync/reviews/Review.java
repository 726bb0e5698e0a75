package flux.sync.reviews;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.json.Json;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.operations.Body;
import flux.protocol.operations.OperationType;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Signoff;
import flux.sync.Submission;
import flux.sync.Takings;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The story of an operation that was held, flagged or approved.
 *
 * @param reasons what stands, or stood, in its way
 * @param seenBy who took it off the list of flagged operations
 */
public record Review(
        Submission submission,
        ReviewState state,
        List<Reason> reasons,
        List<Reason> flags,
        @Nullable Role needs,
        @Nullable UUID waitsFor,
        @Nullable Signoff signoff,
        List<ApprovalDecide.Correction> corrections,
        Takings takings,
        @Nullable Aftermath aftermath,
        @Nullable String seenBy) {

    public enum ReviewState {
        HELD,
        APPLIED,
        DECLINED,
        WITHDRAWN
    }

    public UUID id() {
        return submission.id();
    }

    /** What the operation said, before any correction. */
    public Body body() {
        return Json.read(sentBody(), submission.type().body());
    }

    private JsonNode sentBody() {
        return Json.parse(submission.content()).path("body");
    }

    /** The receipt number that its device gave it, so that a gap in a till's numbers can be told from held work. */
    @Nullable
    String receiptNumber() {
        return switch (submission.type()) {
            case SALE_POST, SALE_RETURN, SALE_EXCHANGE, RETURN_UNRECEIPTED, ACCOUNT_PAYMENT ->
                sentBody().path("number").textValue();
            default -> null;
        };
    }

    public boolean hasReason(ReasonCode code) {
        return reasons.stream().anyMatch(reason -> reason.code() == code);
    }

    public boolean isHeld() {
        return state == ReviewState.HELD;
    }

    /** Work that waits for another document goes on by itself. An unknown customer, though, may never arrive. */
    public boolean awaitsDecision() {
        return isHeld() && (waitsFor == null || hasReason(ReasonCode.UNKNOWN_CUSTOMER));
    }

    public Review seen(String by) {
        return new Review(
                submission, state, reasons, flags, needs, waitsFor, signoff, corrections, takings, aftermath, by);
    }

    Review ended(ReviewState end, Signoff by, Aftermath left) {
        return new Review(submission, end, reasons, List.of(), null, null, by, corrections, takings, left, null);
    }

    /**
     * Whether turning down the document that this waits for settles this too. It does not for a decision about that
     * document, nor for a sale to a declined customer. Nor where either is an exchange, since what was said of the one's
     * goods and money is then not true of the other's.
     */
    boolean endsWith(Review document) {
        return hasReason(ReasonCode.WAITING)
                && submission.type() != OperationType.APPROVAL_DECIDE
                && submission.type() != OperationType.SALE_EXCHANGE
                && document.submission.type() != OperationType.SALE_EXCHANGE;
    }

    public boolean wasTurnedDown() {
        return state == ReviewState.DECLINED || state == ReviewState.WITHDRAWN;
    }
}
