package flux.sharing;

import flux.platform.db.Transaction;
import flux.platform.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** A branch's own record of the parcels that it has taken. */
final class Receipts {
    record Receipt(int position, List<Snag> snags) {}

    private Receipts() {}

    /** Takes the branch's lock first, so that the answer holds until the transaction ends. */
    static Optional<Receipt> find(Transaction transaction, UUID changeId, int position) {
        transaction.lock();
        return transaction.find(
                Receipt.class,
                "select * from parcel_receipts where location_id = :branch and change_id = ? and position = ?",
                changeId,
                position);
    }

    static Receipt write(Transaction transaction, UUID changeId, int position, List<Snag> snags) {
        transaction.execute(
                "insert into parcel_receipts values (:branch, ?, ?, ?, ?)",
                changeId,
                position,
                transaction.lock(),
                Json.toStored(snags));
        return new Receipt(position, snags);
    }

    static List<Receipt> withSnags(Transaction transaction, UUID changeId) {
        return transaction.list(Receipt.class, """
                select * from parcel_receipts
                where location_id = :branch and change_id = ? and snags <> '[]'
                order by position
                """, changeId);
    }

    static Set<Long> versionsAfter(Transaction transaction, long version) {
        return Set.copyOf(transaction.list(
                Long.class,
                "select version from parcel_receipts where location_id = :branch and version > ?",
                version));
    }
}
