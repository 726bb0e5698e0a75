package flux.repricing;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Money;
import flux.protocol.money.Tax;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is done to each item. {@code packs} gives prices by size, and {@code noCategory} takes items out of theirs. A {@code taxRate} takes them out of their tax group. */
public record ItemEdit(
        @Nullable PriceEdit price,
        @Nullable List<ComingPrice.PackPrice> packs,
        @Nullable BigDecimal taxRate,
        @Nullable UUID categoryId,
        @Nullable Boolean noCategory,
        @Nullable Boolean archived,
        @Nullable UUID taxGroupId) {

    public ItemEdit {
        Require.percent("taxRate", taxRate);
        Require.size("packs", packs, Limits.LINES_PER_DOCUMENT);
        Require.that(categoryId == null || noCategory == null, "noCategory", "cannot go with categoryId");
        Require.that(
                Stream.of(price, packs, taxRate, taxGroupId, categoryId, noCategory, archived)
                        .anyMatch(Objects::nonNull),
                "price",
                "is needed, or else packs, taxRate, taxGroupId, categoryId, noCategory or archived");
    }

    static ItemEdit ofRate(BigDecimal percent) {
        return new ItemEdit(null, null, percent, null, null, null, null);
    }

    ItemEdit pricing(@Nullable PriceEdit otherPrice, @Nullable List<ComingPrice.PackPrice> otherPacks) {
        return new ItemEdit(otherPrice, otherPacks, taxRate, categoryId, noCategory, archived, taxGroupId);
    }

    ItemEdit movingTo(@Nullable UUID otherCategoryId) {
        return new ItemEdit(price, packs, taxRate, otherCategoryId, noCategory, archived, taxGroupId);
    }

    /** With the rate that the group comes to at that time. */
    ItemEdit joining(TaxGroup group, Instant time) {
        return new ItemEdit(
                price, packs, Tax.combinedRate(group.taxesAt(time)), categoryId, noCategory, archived, group.id());
    }

    ItemEdit joining(UUID otherGroupId) {
        return new ItemEdit(price, packs, taxRate, categoryId, noCategory, archived, otherGroupId);
    }

    /** Whether it means the same in both. An amount needs one currency, and a stated price one way of holding tax too. */
    boolean carries(Branch from, Branch to) {
        boolean statesPrices = packs != null || (price != null && price.to() != null);
        boolean namesMoney = statesPrices || (price != null && price.amount() != null);
        return (!namesMoney || from.currency().equals(to.currency()))
                && (!statesPrices || from.pricesIncludeTax() == to.pricesIncludeTax());
    }

    boolean isOfPricesOnly() {
        return categoryId == null && noCategory == null && archived == null;
    }

    /** Whether the item asks for its price at the till, so that there is none to work from. */
    boolean lacksPriceOf(Item item) {
        return price != null && price.to() == null && item.price() == null;
    }

    Item appliedTo(Item item, Money money) {
        return item.changed(fields -> {
            if (price != null && price.to() != null) {
                fields.price = money.price(price.to());
            } else if (price != null && item.price() != null) {
                fields.price = price.of(item.price(), BigDecimal.ONE, money);
            }
            fields.packs = Pack.repriced(
                    item.packs(),
                    packPricesOf(item, money).stream()
                            .filter(pack -> pack.price().signum() >= 0)
                            .map(pack -> new ComingPrice.PackPrice(pack.size(), pack.price()))
                            .toList());
            if (taxRate != null) {
                fields.taxRate = Money.plain(taxRate);
                fields.taxGroupId = taxGroupId;
            }
            if (categoryId != null || Boolean.TRUE.equals(noCategory)) {
                fields.categoryId = categoryId;
            }
            if (archived != null) {
                fields.archived = archived;
            }
        });
    }

    boolean goesBelowZeroFor(Item item, Money money) {
        return price != null
                && item.price() != null
                && (price.of(item.price(), BigDecimal.ONE, money).signum() < 0
                        || packPricesOf(item, money).stream()
                                .anyMatch(pack -> pack.price().signum() < 0));
    }

    private record WorkedOut(BigDecimal size, BigDecimal price) {}

    /** A pack with a price of its own follows the item's, unless it is given one. The first for a size counts. */
    private List<WorkedOut> packPricesOf(Item item, Money money) {
        var prices = new ArrayList<WorkedOut>();
        if (packs != null) {
            packs.forEach(pack -> prices.add(new WorkedOut(pack.size(), money.price(pack.price()))));
        }
        for (var pack : item.packs()) {
            if (price != null && price.to() == null && pack.price() != null) {
                var moved = price.of(pack.price(), pack.size(), money);
                if (moved.compareTo(pack.price()) != 0) {
                    prices.add(new WorkedOut(pack.size(), moved));
                }
            }
        }
        return prices;
    }
}
