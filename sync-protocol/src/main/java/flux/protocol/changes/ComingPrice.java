package flux.protocol.changes;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An item's part in a change that is set for a time. Whatever it leaves out stays as it is then.
 *
 * @param replaces the price that {@code price} was set against, which shows whether that has been edited since
 * @param taxGroupId the group that comes to {@code taxRate}; without one, that is a single rate
 */
public record ComingPrice(
        UUID changeId,
        Instant startsAt,
        @Nullable BigDecimal price,
        @Nullable BigDecimal replaces,
        @Nullable List<PackPrice> packs,
        @Nullable BigDecimal taxRate,
        @Nullable UUID taxGroupId) {

    public record PackPrice(BigDecimal size, BigDecimal price) {
        public PackPrice {
            Require.quantity("size", size);
            Require.price("price", price);
        }
    }

    public boolean isDueBy(Instant time) {
        return !startsAt.isAfter(time);
    }

    public Item appliedTo(Item item) {
        return item.changed(fields -> {
            fields.price = price == null ? item.price() : price;
            fields.taxRate = taxRate == null ? item.taxRate() : taxRate;
            fields.taxGroupId = taxRate == null ? item.taxGroupId() : taxGroupId;
            fields.packs = packs == null ? item.packs() : Pack.repriced(item.packs(), packs);
        });
    }
}
