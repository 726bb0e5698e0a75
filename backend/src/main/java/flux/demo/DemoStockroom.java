package flux.demo;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.operations.AdjustmentPost;
import flux.protocol.operations.Body;
import flux.protocol.operations.GrnPost;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Keeps a rough tally of a demo branch's shelves, so that it sells what it has and orders what it lacks. */
final class DemoStockroom {
    private static final BigDecimal LOW = BigDecimal.valueOf(8);
    private static final BigDecimal ORDER = BigDecimal.valueOf(18);

    /** Fresh goods are delivered in small lots, and a lot is replaced only once it has sold out or expired. */
    private static final BigDecimal FRESH_ORDER = BigDecimal.valueOf(6);

    private final List<DemoShelves.Goods> goods;
    private final Map<UUID, BigDecimal> onHand = new HashMap<>();
    private final Map<UUID, LocalDate> expiry = new HashMap<>();

    DemoStockroom(List<DemoShelves.Goods> goods, List<DemoProgress.Level> levels) {
        this.goods = goods;
        for (var level : levels) {
            onHand.put(level.id(), level.onHand());
            expiry.put(level.id(), requireNonNullElse(level.expiresOn(), LocalDate.MAX));
        }
    }

    boolean take(DemoShelves.Goods wanted, BigDecimal quantity, LocalDate day) {
        if (isExpired(wanted, day) || left(wanted).compareTo(quantity) < 0) {
            return false;
        }
        onHand.put(wanted.item().id(), left(wanted).subtract(quantity));
        return true;
    }

    Stream<DemoShelves.Goods> plentiful() {
        return goods.stream().filter(each -> !each.weighed() && left(each).compareTo(LOW) > 0);
    }

    /** Writes off what has expired, and receives a delivery from each supplier. */
    List<Body> restock(LocalDate day) {
        var stamp = day.format(DateTimeFormatter.BASIC_ISO_DATE).substring(2);
        var writeOffs = new ArrayList<AdjustmentPost.AdjustmentLine>();
        var deliveries = new LinkedHashMap<UUID, List<GrnPost.GrnLine>>();
        for (var each : goods) {
            var id = each.item().id();
            if (isExpired(each, day) && left(each).signum() > 0) {
                writeOffs.add(new AdjustmentPost.AdjustmentLine(id, left(each).negate(), null, null, null, null, null));
                onHand.remove(id);
            }
            boolean fresh = each.shelfLifeDays() > 0;
            if (fresh ? left(each).signum() == 0 : left(each).compareTo(LOW) < 0) {
                var expiresOn = fresh ? day.plusDays(each.shelfLifeDays()) : null;
                var batchNo = fresh ? "L" + stamp + "-" + each.item().sku().substring(2) : null;
                var quantity = fresh ? FRESH_ORDER : ORDER;
                deliveries
                        .computeIfAbsent(each.supplierId(), supplier -> new ArrayList<>())
                        .add(new GrnPost.GrnLine(id, quantity, each.cost(), null, batchNo, expiresOn, null, null));
                onHand.merge(id, quantity, BigDecimal::add);
                expiry.put(id, requireNonNullElse(expiresOn, LocalDate.MAX));
            }
        }
        var bodies = new ArrayList<Body>();
        if (!writeOffs.isEmpty()) {
            bodies.add(new AdjustmentPost("Past its date", writeOffs, null, null));
        }
        deliveries.forEach((supplierId, lines) -> bodies.add(
                new GrnPost(supplierId, lines, "INV-" + stamp + "-" + (bodies.size() + 1), null, null, null)));
        return bodies;
    }

    private BigDecimal left(DemoShelves.Goods each) {
        return onHand.getOrDefault(each.item().id(), ZERO);
    }

    private boolean isExpired(DemoShelves.Goods each, LocalDate day) {
        return expiry.getOrDefault(each.item().id(), LocalDate.MAX).isBefore(day);
    }
}
