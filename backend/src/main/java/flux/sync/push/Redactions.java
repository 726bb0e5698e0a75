package flux.sync.push;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.db.Transaction;
import flux.sync.Redactor;
import flux.sync.reviews.Seals;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A device keeps its operations to send again after a restore, and cannot take a name out of one without changing its hash.
 * So the server does it, and signs that the new content stands for the old.
 */
@Singleton
public class Redactions {
    private final Redactor redactor;
    private final Seals seals;

    Redactions(Redactor redactor, Seals seals) {
        this.redactor = redactor;
        this.seals = seals;
    }

    /** What a device is to keep in place of each of these, in the same order. */
    public List<JsonNode> toKeep(Transaction transaction, List<JsonNode> operations) {
        var arrivals = admit(transaction, operations.stream().map(Arrival::read).toList());
        return arrivals.stream()
                .map(arrival -> signed(transaction.locationId(), arrival))
                .toList();
    }

    /** Each of them redacted, under the hash that it was first sent with. */
    List<Arrival> admit(Transaction transaction, List<Arrival> arrivals) {
        var redacted = redactor.redact(
                transaction, arrivals.stream().map(Arrival::sent).toList());
        return IntStream.range(0, arrivals.size())
                .mapToObj(index -> admit(transaction.locationId(), arrivals.get(index), redacted.get(index)))
                .toList();
    }

    private Arrival admit(UUID locationId, Arrival arrival, JsonNode redacted) {
        var sent = arrival.envelope();
        if (sent == null) {
            return new Arrival(redacted, null, arrival.fault());
        }
        var hash = seals.vouchedFor(locationId, sent.hash(), sent.header().standsFor())
                .orElse(sent.hash());
        var kept = redacted.equals(arrival.sent()) ? sent : Envelope.read(redacted);
        return new Arrival(redacted, kept.withHash(hash), null);
    }

    private JsonNode signed(UUID locationId, Arrival admitted) {
        var envelope = admitted.envelope();
        if (envelope == null) {
            return admitted.sent();
        }
        var hash = Envelope.read(admitted.sent()).hash();
        return hash.equals(envelope.hash())
                ? admitted.sent()
                : ((ObjectNode) admitted.sent()).put("standsFor", seals.vouch(locationId, hash, envelope.hash()));
    }
}
