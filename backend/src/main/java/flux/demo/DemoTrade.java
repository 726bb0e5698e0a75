package flux.demo;

import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Ids;
import flux.protocol.operations.SalePost;
import flux.protocol.operations.ShiftOpen;
import flux.sync.push.Pusher;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings a demo branch's trade up to the present, a day and a shift at a time. */
final class DemoTrade {
    /** Enough to set any month so far against the month before. */
    static final int DAYS = 62;

    private static final int DAYS_BETWEEN_DELIVERIES = 7;
    private static final int THE_ONE_TO_WATCH = 2;
    private static final LocalTime CLOSING = LocalTime.of(23, 59, 59);

    private final DemoBranch shop;
    private final DemoProgress progress;
    private final Random random;
    private final DemoFootfall footfall;
    private final DemoStockroom stockroom;
    private final DemoShoppers shoppers;
    private final DemoCashUp cashUp;
    private final DemoIncidents incidents;
    private final DemoPayables payables;

    DemoTrade(DemoBranch shop, DemoShelves.Stocked stocked, DemoProgress progress, int salesPerDay) {
        long seed = shop.branch().code().hashCode();
        this.shop = shop;
        this.progress = progress;
        this.random =
                new Random(new SplittableRandom(seed + progress.tradedUntil().toEpochMilli()).nextLong());
        this.footfall = new DemoFootfall(shop.zone(), salesPerDay, seed << Integer.SIZE);
        this.stockroom = new DemoStockroom(stocked.goods(), progress.levels());
        this.shoppers = new DemoShoppers(shop.branch(), stocked, stockroom, progress, random);
        this.cashUp = new DemoCashUp(new DemoReturns(stockroom), random);
        this.payables = new DemoPayables(shop, stocked.goods());
        this.incidents = new DemoIncidents(shop, stocked, stockroom, shoppers);
    }

    DemoOrders orders() {
        return new DemoOrders(shop, incidents.stocked());
    }

    DemoIncidents incidents() {
        return incidents;
    }

    /** After a long absence, the shop was shut for all but the last {@link #DAYS}. */
    void run() {
        var from = progress.tradedUntil();
        var drawer = progress.drawer();
        var earliest = shop.today().minusDays(DAYS);
        while (!from.isAfter(shop.now())) {
            var day = shop.branch().businessDay(from);
            trade(day, from, drawer);
            drawer = null;
            from = shop.at(day.isBefore(earliest) ? earliest : day.plusDays(1), LocalTime.MIDNIGHT);
        }
    }

    private void trade(LocalDate day, Instant from, DemoProgress.@Nullable Drawer leftOpen) {
        var operations = new ArrayList<JsonNode>();
        var drawer = leftOpen == null ? open(day, from, operations) : leftOpen;
        var cashier = shop.cashiers().stream()
                .filter(each -> each.person().id().equals(drawer.cashierId()))
                .findFirst()
                .orElse(shop.manager());
        var traces = new DemoTraces(random, shop.cashiers().indexOf(cashier) == THE_ONE_TO_WATCH);
        var sales = new LinkedHashMap<UUID, SalePost>();
        for (var time : customersOf(drawer, from)) {
            var id = Ids.next();
            shoppers.next(time, drawer.shiftId()).ifPresent(sale -> {
                sales.put(id, sale);
                operations.add(Pusher.operation(id, time, sale));
                traces.after(sale).ifPresent(trace -> operations.add(Pusher.operation(Ids.next(), time, trace)));
            });
        }
        var closing = shop.at(day, CLOSING);
        shop.push(cashier, closing, operations);
        if (day.isBefore(shop.today())) {
            if (day.equals(progress.firstDay().plusDays(DAYS - 3))) {
                incidents.reverseAMistakenPayment(cashier, drawer.shiftId(), shop.at(day, LocalTime.of(11, 20)));
            }
            shop.push(shop.manager(), closing, cashUp.close(drawer, closing, sales));
        }
    }

    /** Takes in the delivery if one is due, and adds what a shift begins with to {@code operations}. */
    private DemoProgress.Drawer open(LocalDate day, Instant time, List<JsonNode> operations) {
        long age = ChronoUnit.DAYS.between(progress.firstDay(), day);
        if (age % DAYS_BETWEEN_DELIVERIES == 0 && time.equals(shop.at(day, LocalTime.MIDNIGHT))) {
            var delivery = Stream.concat(
                            stockroom.restock(day).stream().map(payables::invoiced), payables.payments(day).stream())
                    .map(body -> Pusher.operation(Ids.next(), time, body));
            shop.push(shop.manager(), time, delivery.toList());
        }
        var shiftId = Ids.next();
        operations.add(Pusher.operation(shiftId, time, new ShiftOpen(DemoCashUp.FLOAT)));
        if (day.getDayOfWeek() == DayOfWeek.FRIDAY) {
            shoppers.settleAccounts(shiftId).forEach(paid -> operations.add(Pusher.operation(Ids.next(), time, paid)));
        }
        var cashier =
                shop.cashiers().get(Math.floorMod(DAYS - age, shop.cashiers().size()));
        return new DemoProgress.Drawer(shiftId, day, cashier.person().id(), 0, ZERO, ZERO);
    }

    /** Today is never empty, and neither is the same stretch of the day a week ago, which it is set against. */
    private List<Instant> customersOf(DemoProgress.Drawer drawer, Instant from) {
        var day = drawer.day();
        var closing = shop.at(day, CLOSING);
        if (day.equals(shop.today())) {
            return footfall.neverEmpty(day, from, shop.now(), drawer.sales());
        }
        var thisTime = shop.at(day, shop.now().atZone(shop.zone()).toLocalTime());
        if (day.plusWeeks(1).equals(shop.today()) && from.isBefore(thisTime)) {
            var early = footfall.neverEmpty(day, from, thisTime, drawer.sales());
            return Stream.concat(early.stream(), footfall.between(day, thisTime, closing).stream())
                    .toList();
        }
        return footfall.between(day, from, closing);
    }
}
