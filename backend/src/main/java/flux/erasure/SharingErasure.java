package flux.erasure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.sharing.lists.Contact;
import java.util.List;
import java.util.UUID;

/** Takes a customer out of the changes that one branch has sent or been sent, and that could not be finished. */
record SharingErasure(Transaction transaction, UUID identity, Mentions mentions) {
    private record Part(UUID changeId, int position, String json) {}

    void run() {
        eraseFromParcels();
        eraseFromSnags();
        transaction.execute(
                "update deliveries set label = ? where location_id = :branch and kind = 'customer' and label = any(?)",
                Nameless.BLANK,
                mentions.words());
    }

    /** What is left is the archiving of somebody with no name, which adds nobody to a branch. */
    private void eraseFromParcels() {
        var parcels = transaction.list(Part.class, """
                select change_id, position, entries as json from parcels where location_id = :branch and strpos(entries, ?) > 0
                """, identity.toString());
        for (var parcel : parcels) {
            var entries = Json.parse(parcel.json());
            for (var entry : entries) {
                if (entry instanceof ObjectNode change
                        && change.path("identity").asText().equals(identity.toString())) {
                    var id = UUID.fromString(change.path("after").path("id").asText());
                    var nobody = Json.tree(new Contact(id, Nameless.BLANK, "", "", "", true, null, null, null));
                    change.set("before", nobody);
                    change.set("after", nobody);
                }
            }
            transaction.execute(
                    "update parcels set entries = ? where location_id = :branch and change_id = ? and position = ?",
                    entries.toString(),
                    parcel.changeId(),
                    parcel.position());
        }
    }

    private void eraseFromSnags() {
        var receipts = transaction.list(Part.class, """
                select change_id, position, snags::text as json from parcel_receipts where location_id = :branch and snags <> '[]'
                """);
        for (var receipt : receipts) {
            var snags = Json.parse(receipt.json());
            snags.forEach(snag -> mentions.takeOutOf(snag, List.of("name", "other")::contains));
            if (!snags.equals(Json.parse(receipt.json()))) {
                transaction.execute(
                        "update parcel_receipts set snags = ?::jsonb where location_id = :branch and change_id = ? and position = ?",
                        snags.toString(),
                        receipt.changeId(),
                        receipt.position());
            }
        }
    }
}
