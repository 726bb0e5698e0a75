package flux.sharing;

import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What one transaction sends to other branches. It commits with that transaction, so a crash can only delay it. */
public final class Outgoing {
    /** A branch that is sent to, and its version before the change. */
    record Target(UUID locationId, long version) {}

    private record Sent(UUID changeId, String label, int parcels, int entries) {}

    private record Row(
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
            int snags) {}

    private static final Table<Row> DELIVERIES = new Table<>("deliveries", Row.class);

    private final Transaction transaction;
    private final Person actor;
    private final List<Target> targets;
    private final Map<String, Sent> byKind = new HashMap<>();

    Outgoing(Transaction transaction, Person actor, List<Target> targets) {
        this.transaction = transaction;
        this.actor = actor;
        this.targets = targets;
    }

    public Person actor() {
        return actor;
    }

    /** If not, sending does nothing, and the entries need not be made. */
    public boolean reachesAnyone() {
        return !targets.isEmpty();
    }

    /** All entries of one kind make one change. Kinds arrive in the order in which they were first sent. */
    public <E extends Record> void send(SharedChange<E> kind, List<E> entries) {
        if (targets.isEmpty() || entries.isEmpty()) {
            return;
        }
        // Under the lock, a branch's changes get their ids in the order in which they commit.
        transaction.lock();
        var sent = byKind.getOrDefault(kind.name(), new Sent(Ids.next(), kind.nameOf(entries.get(0)), 0, 0));
        int position = sent.parcels();
        for (int from = 0; from < entries.size(); from += kind.entriesPerParcel()) {
            var some = entries.subList(from, Math.min(entries.size(), from + kind.entriesPerParcel()));
            Parcel.write(transaction, sent.changeId(), position++, some);
        }
        byKind.put(kind.name(), new Sent(sent.changeId(), sent.label(), position, sent.entries() + entries.size()));
    }

    void write() {
        var now = Instant.now();
        var rows = new ArrayList<Row>();
        byKind.forEach((kind, sent) -> {
            for (var target : targets) {
                rows.add(new Row(
                        Ids.next(),
                        sent.changeId(),
                        target.locationId(),
                        kind,
                        sent.label(),
                        actor,
                        now,
                        target.version(),
                        sent.parcels(),
                        sent.entries(),
                        0));
            }
        });
        DELIVERIES.insert(transaction, rows);
    }
}
