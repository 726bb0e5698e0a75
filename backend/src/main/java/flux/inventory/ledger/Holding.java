package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.protocol.changes.Stock;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the branch holds of one item, at moving average cost. */
public final class Holding {
    /** Stock is valued more finely than any currency, so that cheap units keep their cost. */
    public static final Money VALUE = new Money(4);

    static final Money UNIT_COST = new Money(6);

    private static final Comparator<Share> FIRST_TO_EXPIRE =
            Comparator.comparing(Share::expiresOn, Comparator.nullsLast(Comparator.naturalOrder()));

    record Row(
            UUID id,
            BigDecimal onHand,
            BigDecimal value,
            BigDecimal averageCost,
            List<Stock.Lot> lots,
            @Nullable BigDecimal reorderLevel,
            @Nullable Instant lastCountedAt,
            @Nullable LocalDate lastSellableOn,
            @Nullable Long shelfLifeVersion,
            long version) {}

    private final Row stored;
    private final Map<String, Share> lots = new LinkedHashMap<>();
    private BigDecimal onHand;
    private BigDecimal value;
    private BigDecimal averageCost;
    private @Nullable Instant lastCountedAt;

    Holding(Row stored) {
        this.stored = stored;
        onHand = stored.onHand();
        value = stored.value();
        averageCost = stored.averageCost();
        lastCountedAt = stored.lastCountedAt();
        stored.lots().forEach(lot -> lots.put(lot.batchNo(), new Share(lot.batchNo(), lot.expiresOn(), lot.onHand())));
    }

    static Holding empty(UUID itemId) {
        return new Holding(new Row(itemId, ZERO, ZERO, ZERO, List.of(), null, null, null, null, 0));
    }

    UUID itemId() {
        return stored.id();
    }

    public BigDecimal onHand() {
        return onHand;
    }

    /** A batch's units; without a batch, those that belong to none. */
    public Share lot(@Nullable String batchNo) {
        return batchNo == null
                ? Share.ofNoLot(onHand.subtract(Money.sum(lots.values(), Share::quantity)))
                : lots.getOrDefault(batchNo, new Share(batchNo, null, ZERO));
    }

    public boolean hasExpiredUnitsOn(LocalDate day) {
        return lots.values().stream().anyMatch(lot -> lot.quantity().signum() > 0 && lot.isExpiredOn(day));
    }

    /** Units at average cost. The last one out takes whatever value is left. */
    public BigDecimal valueOf(BigDecimal quantity) {
        return onHand.signum() > 0
                ? VALUE.proportion(value, quantity, onHand)
                : VALUE.round(quantity.multiply(averageCost));
    }

    /**
     * Splits a quantity among lots. What they cannot cover is a shortfall, which belongs to no lot.
     *
     * @param asTheyWere lots to pick from as they stood earlier, and not as they stand now
     */
    List<Share> pick(BigDecimal quantity, Picking picking, LocalDate day, List<Share> asTheyWere) {
        var offered = new LinkedHashMap<>(lots);
        asTheyWere.forEach(lot -> offered.put(lot.batchNo(), lot));
        var inStock = offered.values().stream()
                .filter(lot -> lot.quantity().signum() > 0)
                .sorted(FIRST_TO_EXPIRE)
                .toList();
        var order = new ArrayList<Share>();
        inStock.stream()
                .filter(lot -> picking == Picking.EXPIRED_FIRST || !lot.isExpiredOn(day))
                .forEach(order::add);
        order.add(lot(null));
        inStock.stream()
                .filter(lot -> picking == Picking.UNEXPIRED_FIRST && lot.isExpiredOn(day))
                .forEach(order::add);

        var picked = new ArrayList<Share>();
        var left = quantity;
        var fromNoLot = quantity;
        for (var lot : order) {
            var units = left.min(lot.quantity().max(ZERO));
            left = left.subtract(units);
            if (units.signum() > 0 && lot.batchNo() != null) {
                picked.add(lot.of(units));
                fromNoLot = fromNoLot.subtract(units);
            }
        }
        if (fromNoLot.signum() > 0) {
            picked.add(Share.ofNoLot(fromNoLot));
        }
        return picked;
    }

    /** Books a movement. Returns the further change of value that keeps the value at units times average cost. */
    BigDecimal apply(Share share, BigDecimal movedValue) {
        boolean wasShort = onHand.signum() < 0;
        boolean wasEmpty = onHand.signum() <= 0;
        onHand = onHand.add(share.quantity());
        value = value.add(movedValue);
        addToLot(share);
        if (wasEmpty && share.quantity().signum() > 0 && movedValue.signum() > 0) {
            averageCost = UNIT_COST.proportion(movedValue, BigDecimal.ONE, share.quantity());
        }
        if (onHand.signum() > 0 && !wasShort && value.signum() >= 0) {
            averageCost = UNIT_COST.proportion(value, BigDecimal.ONE, onHand);
            return ZERO;
        }
        var correction = VALUE.round(onHand.multiply(averageCost)).subtract(value);
        value = value.add(correction);
        return correction;
    }

    /** By itself this moves units between a lot and no lot, and changes no total. */
    void addToLot(Share share) {
        if (share.batchNo() != null) {
            var lot = lot(share.batchNo());
            var expiresOn = lot.expiresOn() != null ? lot.expiresOn() : share.expiresOn();
            lots.put(
                    share.batchNo(),
                    new Share(share.batchNo(), expiresOn, lot.quantity().add(share.quantity())));
        }
    }

    boolean wasCountedAfter(Instant time) {
        return lastCountedAt != null && lastCountedAt.isAfter(time);
    }

    void countedAt(Instant time) {
        if (!wasCountedAfter(time)) {
            lastCountedAt = time;
        }
    }

    Row toRow(long version) {
        var kept = lots.values().stream()
                .filter(lot -> lot.quantity().signum() != 0)
                .sorted(FIRST_TO_EXPIRE)
                .map(lot -> new Stock.Lot(requireNonNull(lot.batchNo()), lot.expiresOn(), Money.plain(lot.quantity())))
                .toList();
        var lastSellableOn = lastSellableOn();
        Long shelfLifeVersion = Objects.equals(lastSellableOn, stored.lastSellableOn())
                ? stored.shelfLifeVersion()
                : Long.valueOf(version);
        return new Row(
                stored.id(),
                Money.plain(onHand),
                value,
                averageCost,
                kept,
                stored.reorderLevel(),
                lastCountedAt,
                lastSellableOn,
                shelfLifeVersion,
                version);
    }

    private @Nullable LocalDate lastSellableOn() {
        var inStock = Stream.concat(lots.values().stream(), Stream.of(lot(null)))
                .filter(lot -> lot.quantity().signum() > 0);
        return inStock.max(FIRST_TO_EXPIRE).map(Share::expiresOn).orElse(null);
    }
}
