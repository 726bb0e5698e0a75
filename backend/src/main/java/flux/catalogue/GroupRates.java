package flux.catalogue;

import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import flux.sync.Lookup;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the single rate of an item in a tax group at what the group comes to, which is all that version 1.0.0 knows. */
final class GroupRates {
    private final Lookup<UUID, TaxGroup> groups;
    private final Instant now;

    GroupRates(Transaction transaction, Instant now) {
        this.now = now;
        groups = Lookup.of(ids -> TaxGroupRows.all(transaction), TaxGroup::id);
    }

    /** An edit that gives a grouped item some other rate, and says nothing of its group, takes it out of the group. */
    Item settled(@Nullable Item before, Item after) {
        if (after.taxGroupId() == null) {
            return after;
        }
        var combined = Tax.combinedRate(groups.get(after.taxGroupId()).taxesAt(now));
        boolean givenAnother = before != null
                && after.taxGroupId().equals(before.taxGroupId())
                && Stream.of(before.taxRate(), combined).noneMatch(rate -> rate.compareTo(after.taxRate()) == 0);
        return givenAnother ? after.inGroup(null) : after.priced(after.price(), combined);
    }
}
