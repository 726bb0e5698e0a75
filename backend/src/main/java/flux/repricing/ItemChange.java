package flux.repricing;

import flux.platform.Person;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A change as one branch keeps it. One to a tax rate itself names that rate, and the percent that it had. */
record ItemChange(
        UUID id,
        State state,
        @Nullable Instant startsAt,
        ItemEdit edit,
        @Nullable UUID taxRateId,
        @Nullable BigDecimal oldRate,
        ChangeCounts counts,
        Person madeBy,
        Instant madeAt) {

    enum State {
        COMING,
        DONE,
        CANCELLED
    }

    private static final Table<ItemChange> TABLE = new Table<>("item_changes", ItemChange.class);

    static Optional<ItemChange> find(Transaction transaction, UUID id) {
        return transaction.find(
                ItemChange.class, "select * from item_changes where location_id = :branch and id = ?", id);
    }

    static List<ItemChange> coming(Transaction transaction) {
        return transaction.list(
                ItemChange.class,
                "select * from item_changes where location_id = :branch and state = 'coming' order by starts_at, made_at");
    }

    void insert(Transaction transaction) {
        TABLE.insert(transaction, List.of(this));
    }

    void end(Transaction transaction, State end) {
        transaction.execute("update item_changes set state = ? where location_id = :branch and id = ?", end, id);
    }
}
