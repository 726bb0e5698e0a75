package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.inventory.movements.LotUnits;
import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the branch holds of one item, with the rows that this push has added. */
public final class Shelf {
    static final Comparator<LotUnits> FIRST_TO_EXPIRE =
            Comparator.comparing(LotUnits::expiresOn, Comparator.nullsLast(Comparator.naturalOrder()));

    record Row(
            UUID id,
            BigDecimal onHand,
            BigDecimal value,
            BigDecimal averageCost,
            List<Stock.Lot> lots,
            @Nullable BigDecimal reorderLevel,
            @Nullable Instant costedAt,
            @Nullable List<UUID> costVia,
            @Nullable Instant lastTurnAt,
            @Nullable Instant lastCountedAt,
            @Nullable LocalDate lastSellableOn,
            @Nullable Long shelfLifeVersion,
            @Nullable List<Lineage.Merge> merges,
            long version) {

        static Row empty(UUID itemId) {
            return new Row(itemId, ZERO, ZERO, ZERO, List.of(), null, null, null, null, null, null, null, null, 0);
        }
    }

    private final Row stored;
    private final Lineage lineage;
    private final Map<String, LotUnits> lots = new LinkedHashMap<>();
    private final List<Movement> fresh = new ArrayList<>();
    private BigDecimal onHand;
    private BigDecimal value;
    private BigDecimal averageCost;
    private @Nullable Instant costedAt;
    private @Nullable List<UUID> costVia;
    private @Nullable Instant lastTurnAt;
    private @Nullable Instant lastCountedAt;
    private Instant changedSince = Instant.MAX;

    /** Whether the value is only a first guess, because something other than the latest sales has moved it. */
    private boolean unsettled;

    Shelf(Row stored) {
        this.stored = stored;
        lineage = new Lineage(stored.id(), requireNonNullElse(stored.merges(), List.of()));
        onHand = stored.onHand();
        value = stored.value();
        averageCost = stored.averageCost();
        costedAt = stored.costedAt();
        costVia = stored.costVia();
        lastTurnAt = stored.lastTurnAt();
        lastCountedAt = stored.lastCountedAt();
        stored.lots()
                .forEach(lot -> lots.put(lot.batchNo(), new LotUnits(lot.batchNo(), lot.expiresOn(), lot.onHand())));
    }

    Shelf copy() {
        var copy = new Shelf(stored);
        fresh.forEach(copy::apply);
        copy.lots.putAll(lots);
        return copy;
    }

    Row stored() {
        return stored;
    }

    List<Movement> fresh() {
        return fresh;
    }

    UUID itemId() {
        return stored.id();
    }

    Lineage lineage() {
        return lineage;
    }

    /** The item that this one, which is on this shelf, had been merged into by then; or else itself. */
    public UUID itemAsOf(UUID itemId, Instant time) {
        return lineage.asOf(itemId, time);
    }

    public boolean wasMergedInto(UUID itemId, UUID otherId, Instant time) {
        return !itemId.equals(otherId) && lineage.partsOf(otherId, time).contains(itemId);
    }

    public BigDecimal onHand() {
        return onHand;
    }

    public boolean isCostKnown() {
        return costedAt != null;
    }

    /** The branches that taught this one the item's first cost, if it came by transfer. */
    public List<UUID> costVia() {
        return requireNonNullElse(costVia, List.of());
    }

    /** A batch's units; without a batch, those that belong to none. */
    public LotUnits lot(@Nullable String batchNo) {
        return batchNo == null
                ? LotUnits.ofNoLot(onHand.subtract(Money.sum(lots.values(), LotUnits::quantity)))
                : lots.getOrDefault(batchNo, new LotUnits(batchNo, null, ZERO));
    }

    boolean hasLots() {
        return !lots.isEmpty();
    }

    public boolean hasExpiredUnitsOn(LocalDate day) {
        return lots.values().stream().anyMatch(lot -> lot.quantity().signum() > 0 && lot.isExpiredOn(day));
    }

    /** Units at average cost. The last one out takes whatever value is left. */
    public BigDecimal valueOf(BigDecimal quantity) {
        return onHand.signum() > 0 ? Values.partOf(value, quantity, onHand) : Values.of(quantity, averageCost);
    }

    /**
     * Splits a quantity among lots. What they cannot cover is a shortfall, which belongs to no lot.
     *
     * @param asTheyWere lots to pick from as they stood earlier, and not as they stand now
     * @param isPreferred which lots go before all others
     */
    List<LotUnits> pick(
            BigDecimal quantity,
            Picking picking,
            LocalDate day,
            List<LotUnits> asTheyWere,
            Predicate<LotUnits> isPreferred) {
        var offered = new LinkedHashMap<>(lots);
        asTheyWere.forEach(lot -> offered.put(lot.batchNo(), lot));
        var inStock = offered.values().stream()
                .filter(lot -> lot.quantity().signum() > 0)
                .sorted(FIRST_TO_EXPIRE)
                .toList();
        var order = new ArrayList<LotUnits>();
        inStock.stream()
                .filter(lot -> picking == Picking.EXPIRED_FIRST || !lot.isExpiredOn(day))
                .forEach(order::add);
        order.add(lot(null));
        inStock.stream()
                .filter(lot -> picking == Picking.UNEXPIRED_FIRST && lot.isExpiredOn(day))
                .forEach(order::add);
        order.sort(Comparator.comparing(lot -> !isPreferred.test(lot)));

        var picked = new ArrayList<LotUnits>();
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
            picked.add(LotUnits.ofNoLot(fromNoLot));
        }
        return picked;
    }

    void apply(Movement row) {
        boolean wasShort = onHand.signum() < 0;
        fresh.add(row);
        onHand = onHand.add(row.quantity());
        value = value.add(row.value());
        addToLot(row.lotUnits());

        var time = row.occurredAt();
        changedSince = time.isBefore(changedSince) ? time : changedSince;
        unsettled |= row.isTurn() || (lastTurnAt != null && time.isBefore(lastTurnAt));
        if (!row.isTurn()) {
            return;
        }
        lastTurnAt = latest(lastTurnAt, time);
        if (row.kind() == MovementKind.COUNT) {
            lastCountedAt = latest(lastCountedAt, time);
        }
        if (row.stated() != null && costedAt == null) {
            costedAt = time;
        }
        // A good guess spares the sales that follow in this push a mend each.
        if (wasShort && row.quantity().signum() > 0 && row.kind() != MovementKind.SETTLEMENT) {
            averageCost = Values.perUnit(row.value(), row.quantity());
            value = Values.of(onHand, averageCost);
        } else if (onHand.signum() > 0) {
            averageCost = Values.perUnit(value, onHand);
        }
    }

    void setExpiry(String batchNo, @Nullable LocalDate expiresOn) {
        lots.put(batchNo, new LotUnits(batchNo, expiresOn, lot(batchNo).quantity()));
    }

    boolean wasCountedAfter(Instant time) {
        return lastCountedAt != null && lastCountedAt.isAfter(time);
    }

    /** Whether by then the cost was known, and there was one average for the whole shelf. */
    boolean canBeValuedFrom(Instant time) {
        return stored.costedAt() != null && stored.costedAt().isBefore(time) && lineage.isWhole(itemId(), time);
    }

    /** With no cost at all, every value is zero in any order. */
    boolean needsRework() {
        return unsettled && isCostKnown();
    }

    Instant changedSince() {
        return changedSince;
    }

    void reworkFromTheBeginning() {
        unsettled = true;
        changedSince = StoredLedger.BEGINNING;
    }

    void settle(Rework.Result reworked) {
        value = stored.value()
                .add(Money.sum(fresh, Movement::value))
                .add(Money.sum(reworked.differences(), Valuation.Difference::amount));
        averageCost = reworked.average();
        costedAt = reworked.costedAt();
        costVia = reworked.costVia();
    }

    boolean isChanged() {
        return unsettled || !fresh.isEmpty();
    }

    Row toRow(long version) {
        var kept = lots().stream()
                .filter(lot -> lot.quantity().signum() != 0)
                .map(lot -> new Stock.Lot(requireNonNull(lot.batchNo()), lot.expiresOn(), Money.plain(lot.quantity())))
                .toList();
        var lastSellableOn = lastSellableOn();
        Long shelfLifeVersion = Objects.equals(lastSellableOn, stored.lastSellableOn())
                ? stored.shelfLifeVersion()
                : Long.valueOf(version);
        return new Row(
                stored.id(),
                Money.plain(onHand),
                Values.tidy(value),
                averageCost,
                kept,
                stored.reorderLevel(),
                costedAt,
                costVia,
                lastTurnAt,
                lastCountedAt,
                lastSellableOn,
                shelfLifeVersion,
                stored.merges(),
                version);
    }

    /** This shelf with all that another holds, before any of it is valued again. */
    Shelf joinedBy(Shelf other, Instant time) {
        var costed = costedAt != null ? this : other;
        var reorderLevel = Stream.of(stored.reorderLevel(), other.stored.reorderLevel())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
        var joined = new Shelf(new Row(
                itemId(),
                onHand.add(other.onHand),
                value.add(other.value),
                costed.averageCost,
                stored.lots(),
                reorderLevel.orElse(null),
                costed.costedAt,
                costed.costVia,
                time,
                other.lastCountedAt == null ? lastCountedAt : latest(lastCountedAt, other.lastCountedAt),
                stored.lastSellableOn(),
                stored.shelfLifeVersion(),
                lineage.joinedBy(other.lineage, time).merges(),
                stored.version()));
        other.lots.values().forEach(joined::addToLot);
        return joined;
    }

    /** In the order that they expire. */
    List<LotUnits> lots() {
        return lots.values().stream().sorted(FIRST_TO_EXPIRE).toList();
    }

    /** Units that share a batch number cannot be told apart, so the earliest of their dates holds for all. */
    private void addToLot(LotUnits lotUnits) {
        if (lotUnits.batchNo() != null) {
            var lot = lot(lotUnits.batchNo());
            var dated = lotUnits.quantity().signum() <= 0
                    ? Stream.of(lot.expiresOn() != null ? lot : lotUnits)
                    : lot.quantity().signum() > 0 || lotUnits.expiresOn() == null
                            ? Stream.of(lot, lotUnits)
                            : Stream.of(lotUnits);
            var earliest = dated.min(FIRST_TO_EXPIRE).orElseThrow();
            lots.put(lotUnits.batchNo(), earliest.of(lot.quantity().add(lotUnits.quantity())));
        }
    }

    private static Instant latest(@Nullable Instant known, Instant time) {
        return known != null && known.isAfter(time) ? known : time;
    }

    private @Nullable LocalDate lastSellableOn() {
        var inStock = Stream.concat(lots.values().stream(), Stream.of(lot(null)))
                .filter(lot -> lot.quantity().signum() > 0);
        return inStock.max(FIRST_TO_EXPIRE).map(LotUnits::expiresOn).orElse(null);
    }
}
