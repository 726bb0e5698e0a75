package flux.sync;

import flux.platform.Ids;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The errands that one push leaves. They commit with it, so a crash can only delay them. */
public final class ErrandSlips {
    /** Goods sent short and then sent back take their value from themselves, and would pass it round for ever. */
    private static final int MOST_HOPS = 100;

    public record Slip(UUID locationId, UUID id, String name) {}

    private record Wish(UUID locationId, String name, UUID subjectId) {}

    private record Row(UUID id, String name, UUID subjectId, int hops, boolean done) {}

    private static final Table<Row> ERRANDS = new Table<>("errands", Row.class);

    private final Transaction transaction;
    private final Set<Wish> wishes = new LinkedHashSet<>();
    private final List<Slip> written = new ArrayList<>();
    private int hops;

    ErrandSlips(Transaction transaction) {
        this.transaction = transaction;
    }

    public void leave(String name, UUID subjectId) {
        leaveAt(transaction.locationId(), name, subjectId);
    }

    /** The push must hold that branch's lock. */
    public void leaveAt(UUID locationId, String name, UUID subjectId) {
        if (hops < MOST_HOPS) {
            wishes.add(new Wish(locationId, name, subjectId));
        }
    }

    /** Marks these errands done, and returns the subjects of those that nobody else has done meanwhile. */
    public Set<UUID> claim(List<Slip> slips) {
        var claimed = transaction.list(
                Row.class,
                "update errands set done = true where location_id = :branch and id = any(?) and not done returning *",
                slips.stream().map(Slip::id).toList());
        hops = 1 + claimed.stream().mapToInt(Row::hops).max().orElse(0);
        return claimed.stream().map(Row::subjectId).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public List<Slip> written() {
        return written;
    }

    void write() {
        wishes.stream().collect(Collectors.groupingBy(Wish::locationId)).forEach((locationId, there) -> {
            var rows = there.stream()
                    .map(wish -> new Row(Ids.next(), wish.name(), wish.subjectId(), hops, false))
                    .toList();
            ERRANDS.insertIn(locationId, transaction, rows);
            rows.forEach(row -> written.add(new Slip(locationId, row.id(), row.name())));
        });
    }
}
