package flux.protocol.changes;

import flux.protocol.money.Tax;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Named taxes that an item can have instead of a single rate. They are {@code taxes} until the first of the
 * {@code changes}, which come in order of time.
 */
public record TaxGroup(UUID id, String name, List<Tax> taxes, List<TaxChange> changes, boolean archived) {
    public record TaxChange(Instant startsAt, List<Tax> taxes) {
        public TaxChange {
            Tax.requireGroup(taxes);
        }
    }

    /** With the changes that are due by then made. */
    public TaxGroup asOf(Instant time) {
        return new TaxGroup(
                id,
                name,
                taxesAt(time),
                changes.stream().filter(change -> change.startsAt.isAfter(time)).toList(),
                archived);
    }

    public List<Tax> taxesAt(Instant time) {
        var then = taxes;
        for (var change : changes) {
            then = change.startsAt.isAfter(time) ? then : change.taxes;
        }
        return then;
    }
}
