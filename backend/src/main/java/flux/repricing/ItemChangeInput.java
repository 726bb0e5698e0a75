package flux.repricing;

import flux.catalogue.ItemFilter;
import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One edit of the items that are named, or of all that a filter finds but for {@code exceptIds}.
 *
 * @param id the sender's own: a change that is sent again under it is not made again
 * @param startsAt in the branch's zone, such as {@code 2027-01-01T00:00}; without it, the change is made now
 * @param locationIds the branches to change, which need not include the one that the items are chosen in
 */
public record ItemChangeInput(
        UUID id,
        @Nullable List<UUID> itemIds,
        @Nullable ItemFilter filter,
        @Nullable List<UUID> exceptIds,
        ItemEdit edit,
        @Nullable String startsAt,
        @Nullable List<UUID> locationIds) {

    public ItemChangeInput {
        Require.that((itemIds == null) != (filter == null), "itemIds", "or filter is needed, and not both");
        Require.size("itemIds", itemIds, Limits.LINES_PER_DOCUMENT);
        Require.size("exceptIds", exceptIds, Limits.LINES_PER_DOCUMENT);
        Require.that(locationIds == null || !locationIds.isEmpty(), "locationIds", "must name a branch");
        Require.size("locationIds", locationIds, Limits.OPERATIONS_PER_PUSH);
        Require.that(startsAt == null || edit.isOfPricesOnly(), "startsAt", "is only for prices and tax");
    }
}
