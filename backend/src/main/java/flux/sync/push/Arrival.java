package flux.sync.push;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.InvalidField;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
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

    /** What it said, without proofs, seal or gift cards' codes. */
    String contentText() {
        return CardCodes.hiddenIn(sent) instanceof ObjectNode fields
                ? fields.deepCopy()
                        .without(List.of("proof", "approval", "seal", "standsFor"))
                        .toString()
                : sent.toString();
    }
}
