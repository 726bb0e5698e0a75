package flux.sync.push;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.InvalidField;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.sync.CardCodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a push: an envelope, or the reason why it is not one. Reading needs no lock, so it is done first. */
record Arrival(
        JsonNode sent,
        @Nullable Envelope envelope,
        @Nullable Reason fault) {
    static Arrival read(JsonNode sent) {
        try {
            return new Arrival(sent, Envelope.read(sent), null);
        } catch (InvalidField invalid) {
            return new Arrival(sent, null, ReasonCode.MALFORMED.with(requireNonNull(invalid.getMessage())));
        }
    }

    String sentId() {
        return sent.path("id").asText();
    }

    /** What it said, without proofs, seal, or anything that opens a receipt or spends a gift card. */
    String contentText() {
        var content = CardCodes.asEndings(sent);
        if (content instanceof ObjectNode fields) {
            fields.remove(List.of("proof", "approval", "seal", "standsFor"));
        }
        content.findParents("receiptKey").forEach(parent -> ((ObjectNode) parent).remove("receiptKey"));
        return content.toString();
    }
}
