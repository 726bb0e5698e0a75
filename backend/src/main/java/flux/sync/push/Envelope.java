package flux.sync.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Secrets;
import flux.platform.json.Json;
import flux.protocol.InvalidField;
import flux.protocol.operations.Approval;
import flux.protocol.operations.Body;
import flux.protocol.operations.OperationType;
import flux.protocol.operations.Proof;
import flux.sync.CardCodes;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.erdtman.jcs.JsonCanonicalizer;
import org.jspecify.annotations.Nullable;

/** An operation as it came off the wire, read but not yet believed. */
record Envelope(Header header, OperationType type, Body body, String content, String hash) {
    private static final List<String> CONTENT_FIELDS = List.of("id", "type", "occurredAt", "actorId", "body");

    record Header(
            UUID id,
            String type,
            Instant occurredAt,
            @Nullable UUID actorId,
            @Nullable Proof proof,
            @Nullable Approval approval,
            @Nullable String seal,
            @Nullable String standsFor) {}

    /** @throws InvalidField if it is malformed */
    static Envelope read(JsonNode sent) {
        var header = Json.read(sent, Header.class);
        var type = OperationType.named(header.type())
                .orElseThrow(() -> new InvalidField("type", "is not a kind of operation"));
        var body = Json.read(sent.path("body"), type.body());
        var content = Json.WIRE.createObjectNode();
        CONTENT_FIELDS.stream().filter(sent::has).forEach(field -> content.set(field, sent.get(field)));
        // The canonical form is only for the hash, since it rounds numbers.
        var kept = CardCodes.asKeys(content).toString();
        return new Envelope(header, type, body, kept, Secrets.sha256(canonical(content.toString())));
    }

    /** For redacted content, which keeps the hash that its proofs, its seal and the journal know. */
    Envelope withHash(String original) {
        return new Envelope(header, type, body, content, original);
    }

    UUID id() {
        return header.id();
    }

    /** The id to keep it under when its own is taken. The same content always gets the same one. */
    UUID spareId() {
        return UUID.nameUUIDFromBytes(hash.getBytes(UTF_8));
    }

    private static String canonical(String content) {
        try {
            return new JsonCanonicalizer(content).getEncodedString();
        } catch (IOException | NumberFormatException unfit) {
            throw new InvalidField("body", "has a number that is out of range");
        }
    }
}
