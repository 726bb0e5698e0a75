package flux.inventory.reordering;

import static java.math.BigDecimal.ZERO;

import flux.branches.Branches;
import flux.catalogue.MergedItems;
import flux.inventory.orders.OnOrder;
import flux.inventory.supply.ItemSupplier;
import flux.inventory.supply.ItemSuppliers;
import flux.platform.db.Transaction;
import flux.protocol.changes.Stock;
import flux.protocol.money.Money;
import flux.protocol.reordering.Forecast;
import flux.protocol.reordering.Reorder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one branch knows today that bears on ordering its items. */
final class Outlook {
    /** An item on sale that has had stock or a level. */
    record Goods(
            UUID id,
            UUID productId,
            String name,
            String sku,
            boolean tracksLots,
            BigDecimal onHand,
            List<Stock.Lot> lots,
            @Nullable BigDecimal reorderLevel,
            @Nullable BigDecimal maximumLevel) {}

    private record Terms(
            UUID id, @Nullable Integer leadDays, @Nullable Integer orderEveryDays) {}

    private record Coming(UUID itemId, BigDecimal units) {}

    /** For a supplier of whom nobody has said otherwise. */
    private static final int USUAL_DAYS = 7;

    private static final Forecast NO_DEMAND = new Forecast(0, 0);

    private static final String GOODS = """
            select id, product_id, name, sku, tracks_lots, on_hand, lots, reorder_level, maximum_level
            from items join stock_levels using (location_id, id)
            where location_id = :branch and not archived and %s
            order by search_text, id
            """;

    /** A line names the sender's item. Ours is the one that took its earlier units, its linked row, or that of its SKU. */
    private static final String IN_TRANSIT = """
            select * from (
                select coalesce(received_as,
                                (select id from items where location_id = :branch and product_id = line.product_id),
                                (select id from items
                                 where location_id = :branch and sku_key = lower(item ->> 'sku') and not archived)) as item_id,
                       quantity - accepted - damaged - missing - cancelled as units
                from transfers,
                     jsonb_to_recordset(lines) line (item jsonb, received_as uuid, product_id uuid, quantity numeric,
                                                     accepted numeric, damaged numeric, missing numeric, cancelled numeric)
                where location_id = :branch and direction = 'in' and status = 'in_transit') coming
            where item_id is not null
            """;

    private final Transaction transaction;
    private final LocalDate today;
    private final List<Goods> goods;
    private final Map<UUID, Forecast> forecasts;
    private final Map<UUID, Terms> terms;
    private final Map<UUID, ItemSupplier> usualSuppliers;
    private final Map<UUID, BigDecimal> onOrder;
    private final Map<UUID, BigDecimal> inTransit;

    /** For these products, or with none given for all. */
    Outlook(Transaction transaction, Instant now, @Nullable Set<UUID> productIds) {
        this.transaction = transaction;
        today = Branches.current(transaction).businessDay(now);
        goods = productIds == null
                ? transaction.list(Goods.class, GOODS.formatted("true"))
                : transaction.list(Goods.class, GOODS.formatted("product_id = any(?)"), productIds);
        var itemIds = productIds == null ? null : goods.stream().map(Goods::id).toList();
        forecasts = Demand.of(transaction, today, itemIds);
        terms =
                transaction
                        .list(Terms.class, "select * from suppliers where location_id = :branch and not archived")
                        .stream()
                        .collect(Collectors.toMap(Terms::id, each -> each));
        var supplied = itemIds == null ? ItemSuppliers.all(transaction) : ItemSuppliers.ofItems(transaction, itemIds);
        usualSuppliers = supplied.stream()
                .filter(each -> terms.containsKey(each.supplierId()))
                .collect(Collectors.toMap(ItemSupplier::itemId, each -> each, (usual, other) -> usual));
        onOrder = OnOrder.byItem(transaction);
        var survivorOf = MergedItems.survivors(transaction);
        inTransit = transaction.list(Coming.class, IN_TRANSIT).stream()
                .collect(Collectors.toMap(line -> survivorOf.apply(line.itemId()), Coming::units, BigDecimal::add));
    }

    List<Goods> goods() {
        return goods;
    }

    /** For every item that has sold or has a reorder level, by name. */
    List<Suggestion> suggestions() {
        var inDoubt = goods.stream()
                .filter(each -> each.reorderLevel() == null && forecastOf(each).perDay() == 0)
                .map(Goods::id)
                .toList();
        var neverSold = new HashSet<>(inDoubt);
        neverSold.removeAll(Demand.everSold(transaction, inDoubt));
        return goods.stream()
                .filter(each -> !neverSold.contains(each.id()))
                .map(this::suggestionFor)
                .toList();
    }

    Suggestion suggestionFor(Goods item) {
        var ordered = onOrder.getOrDefault(item.id(), ZERO);
        var sent = inTransit.getOrDefault(item.id(), ZERO);
        var reorder = reorderOf(item, ordered.add(sent));
        var proposal = reorder.propose();
        var supplier = Optional.ofNullable(usualSuppliers.get(item.id()));
        return new Suggestion(
                item.id(),
                item.name(),
                item.sku(),
                Money.plain(forecastOf(item).over(7)),
                Money.plain(proposal.quantity()),
                proposal.basis(),
                item.onHand(),
                Money.plain(expiringOf(item, reorder.leadDays() + reorder.everyDays())),
                Money.plain(ordered),
                Money.plain(sent),
                reorder.leadDays(),
                reorder.everyDays(),
                item.reorderLevel(),
                item.maximumLevel(),
                reorder.shelfLifeDays(),
                supplier.map(ItemSupplier::supplierId).orElse(null),
                supplier.map(ItemSupplier::code).orElse(null),
                supplier.map(ItemSupplier::packSize).orElse(null),
                supplier.map(ItemSupplier::unitCost).orElse(null));
    }

    /** Only what is on the shelf can be sent, whatever is on the way. */
    BigDecimal spareOf(Goods item) {
        return reorderOf(item, ZERO).spare();
    }

    private Reorder reorderOf(Goods item, BigDecimal onTheWay) {
        var supplier = Optional.ofNullable(usualSuppliers.get(item.id()));
        var agreed = supplier.map(each -> terms.get(each.supplierId()));
        int leadDays = agreed.map(Terms::leadDays).orElse(USUAL_DAYS);
        int everyDays = agreed.map(Terms::orderEveryDays).orElse(USUAL_DAYS);
        var usable =
                item.onHand().subtract(expiringOf(item, leadDays + everyDays)).max(ZERO);
        return new Reorder(
                forecastOf(item),
                usable.add(onTheWay),
                leadDays,
                everyDays,
                supplier.map(ItemSupplier::packSize).orElse(BigDecimal.ONE),
                supplier.filter(each -> item.tracksLots())
                        .map(ItemSupplier::shelfLifeDays)
                        .orElse(null),
                item.reorderLevel(),
                item.maximumLevel());
    }

    /** Goods may still be sold on the day that they expire. */
    private BigDecimal expiringOf(Goods item, int withinDays) {
        var lots = new ArrayList<Reorder.Perishable>();
        for (var lot : item.lots()) {
            if (lot.expiresOn() != null && lot.onHand().signum() > 0) {
                long daysLeft = Math.max(0, ChronoUnit.DAYS.between(today, lot.expiresOn()) + 1);
                lots.add(new Reorder.Perishable(lot.onHand(), daysLeft));
            }
        }
        lots.removeIf(lot -> lot.daysLeft() > withinDays);
        lots.sort(Comparator.comparing(Reorder.Perishable::daysLeft));
        return Reorder.expiringUnsold(forecastOf(item), lots);
    }

    private Forecast forecastOf(Goods item) {
        return forecasts.getOrDefault(item.id(), NO_DEMAND);
    }
}
