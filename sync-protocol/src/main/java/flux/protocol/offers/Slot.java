package flux.protocol.offers;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code count} units, of any of these items or categories. */
public record Slot(
        @Nullable List<UUID> itemIds,
        @Nullable List<UUID> categoryIds,
        int count,
        @Nullable Boolean rewarded) {
    public Slot {
        Require.that(
                (itemIds != null && !itemIds.isEmpty()) || (categoryIds != null && !categoryIds.isEmpty()),
                "itemIds",
                "or categoryIds must name something");
        Require.between("count", count, 1, Limits.UNITS_PER_USE);
    }

    public List<UUID> items() {
        return itemIds == null ? List.of() : itemIds;
    }

    public List<UUID> categories() {
        return categoryIds == null ? List.of() : categoryIds;
    }

    public boolean holds(Goods goods) {
        return items().contains(goods.line().itemId())
                || (goods.categoryId() != null && categories().contains(goods.categoryId()));
    }

    public boolean isRewarded() {
        return Boolean.TRUE.equals(rewarded);
    }
}
