package flux.sharing;

import flux.platform.Caller;
import flux.platform.Person;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A change on its way from {@code locationId} to {@code toId}. One that has {@code snags} has arrived. */
record Delivery(
        UUID locationId,
        UUID id,
        UUID changeId,
        UUID toId,
        String kind,
        String label,
        Person madeBy,
        Instant madeAt,
        long since,
        int parcels,
        int entries,
        int snags) {

    /** Oldest change first. */
    static List<Delivery> unfinished(Database database) {
        return database.atGate(
                transaction -> transaction.list(Delivery.class, "select * from deliveries order by change_id, id"));
    }

    boolean hasArrived() {
        return snags > 0;
    }

    /** The change goes on with the rights of whoever made it. */
    Caller maker() {
        return new Caller.SignedIn(madeBy, List.of(locationId));
    }

    void noteSnags(Transaction origin, int count) {
        origin.execute("update deliveries set snags = ? where location_id = :branch and id = ?", count, id);
    }

    /** Returns whether it was still there. The parcels go with their last delivery. */
    boolean forget(Transaction origin) {
        origin.lock();
        int forgotten = origin.execute("delete from deliveries where location_id = :branch and id = ?", id);
        origin.execute("""
                delete from parcels
                where location_id = :branch and change_id = ?
                  and not exists (select from deliveries where location_id = :branch and change_id = ?)
                """, changeId, changeId);
        return forgotten > 0;
    }
}
