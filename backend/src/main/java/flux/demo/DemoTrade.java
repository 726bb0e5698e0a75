package flux.demo;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.protocol.changes.Branch;
import flux.protocol.money.Discount;
import flux.protocol.money.Pricing;
import flux.protocol.operations.AccountPayment;
import flux.protocol.operations.AccountReverse;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.GrnCorrect;
import flux.protocol.operations.GrnPost;
import flux.protocol.operations.OutgoingLine;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SalePost;
import flux.protocol.operations.SaleReturn;
import flux.protocol.operations.SaleVoid;
import flux.protocol.operations.ShiftClose;
import flux.protocol.operations.ShiftOpen;
import flux.protocol.operations.TransferDispatch;
import flux.protocol.results.Outcome;
import flux.sync.push.Pusher;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sixty days in the life of one demo branch: deliveries, shifts, sales, and the odd void, return and write-off. */
final class DemoTrade {
    private static final int DAYS = 60;
    private static final int DAYS_BETWEEN_DELIVERIES = 7;
    private static final int THE_ONE_TO_WATCH = 2;
    private static final BigDecimal FLOAT = new BigDecimal("100.00");
    private static final List<Integer> BUSY_HOURS =
            List.of(8, 8, 9, 10, 11, 12, 12, 12, 13, 13, 14, 15, 16, 17, 17, 17, 18, 18, 19);

    private final Pusher pusher;
    private final Branch branch;
    private final DemoShelves.Stocked stocked;
    private final Caller.SignedIn manager;
    private final List<Caller.SignedIn> cashiers;
    private final int salesPerDay;
    private final Random random;
    private final DemoStockroom stockroom;
    private final DemoReturns returns;
    private final List<DemoShelves.Goods> byPopularity;
    private final Map<UUID, BigDecimal> owed = new LinkedHashMap<>();
    private final Instant now = Instant.now();

    DemoTrade(
            Pusher pusher,
            Branch branch,
            DemoShelves.Stocked stocked,
            Caller.SignedIn manager,
            List<Caller.SignedIn> cashiers,
            int salesPerDay) {
        this.pusher = pusher;
        this.branch = branch;
        this.stocked = stocked;
        this.manager = manager;
        this.cashiers = cashiers;
        this.salesPerDay = salesPerDay;
        this.random = new Random(branch.code().hashCode());
        this.stockroom = new DemoStockroom(stocked.goods());
        this.returns = new DemoReturns(stockroom);
        this.byPopularity = new ArrayList<>(stocked.goods());
        Collections.shuffle(byPopularity, new Random(1));
    }

    void run() {
        var today = branch.businessDay(now);
        for (int age = DAYS; age >= 0; age--) {
            var day = today.minusDays(age);
            if ((DAYS - age) % DAYS_BETWEEN_DELIVERIES == 0) {
                var morning = at(day, 7, 0);
                push(
                        manager,
                        morning,
                        stockroom.restock(day).stream()
                                .map(body -> Pusher.operation(Ids.next(), morning, body))
                                .toList());
            }
            trade(day, age % cashiers.size(), age == 0);
        }
        correctAMistypedCost(at(today.minusDays(4), 9, 0));
    }

    void sendGoodsTo(UUID otherBranch) {
        var lines = stockroom
                .plentiful()
                .limit(4)
                .map(goods -> new OutgoingLine(goods.item().id(), BigDecimal.valueOf(6), null, null, null));
        push(
                manager,
                now,
                List.of(Pusher.operation(
                        Ids.next(),
                        now,
                        new TransferDispatch(otherBranch, lines.toList(), "With the afternoon van", null))));
    }

    void sellSomethingUnlisted() {
        var price = new BigDecimal("4.50");
        var unlisted = new BillLine.Unlisted(null, "9521009000019");
        var line = new BillLine(
                BillLine.NO_ITEM,
                BigDecimal.ONE,
                price,
                price,
                BigDecimal.ZERO,
                null,
                null,
                null,
                null,
                "Local honey 340 g",
                null,
                null,
                unlisted,
                null,
                null);
        var now = Instant.now();
        push(
                cashiers.get(0),
                now,
                List.of(Pusher.operation(Ids.next(), now, sale(List.of(line), null, PaymentMethod.CARD, null, null))));
    }

    void askForApproval() {
        var lines = stockroom
                .plentiful()
                .limit(3)
                .map(goods -> lineOf(goods, BigDecimal.ONE))
                .toList();
        var sale = sale(lines, new Discount(BigDecimal.valueOf(25), null), PaymentMethod.CARD, null, null);
        push(cashiers.get(0), now, List.of(Pusher.operation(Ids.next(), now, sale)));
    }

    private void trade(LocalDate day, int turn, boolean isToday) {
        var cashier = cashiers.get(turn);
        var traces = new DemoTraces(new Random(day.toEpochDay() + branch.code().hashCode()), turn == THE_ONE_TO_WATCH);
        var shiftId = Ids.next();
        var opening = at(day, 7, 45);
        var closing = at(day, 20, 15);
        if (opening.isAfter(now)) {
            return;
        }
        var operations = new ArrayList<>(List.of(Pusher.operation(shiftId, opening, new ShiftOpen(FLOAT))));
        var sales = new LinkedHashMap<UUID, SalePost>();
        for (var time : saleTimes(day)) {
            var id = Ids.next();
            nextSale(day, shiftId).ifPresent(sale -> {
                sales.put(id, sale);
                operations.add(Pusher.operation(id, time, sale));
                traces.after(sale).ifPresent(trace -> operations.add(Pusher.operation(Ids.next(), time, trace)));
            });
        }
        if (day.getDayOfWeek() == DayOfWeek.FRIDAY) {

            owed.forEach((customerId, amount) -> operations.add(Pusher.operation(
                    Ids.next(),
                    opening,
                    new AccountPayment(
                            customerId,
                            PaymentMethod.OTHER,
                            amount,
                            null,
                            shiftId,
                            null,
                            DemoWaysToPay.BANK_TRANSFER))));
            owed.clear();
        }
        push(cashier, closing, operations);
        if (day.equals(branch.businessDay(now).minusDays(3))) {
            reverseAMistakenPayment(cashier, shiftId, at(day, 11, 20));
        }
        if (!isToday) {
            push(manager, closing, cashUp(shiftId, closing, sales));
        }
    }

    private void correctAMistypedCost(Instant time) {
        var goods = byPopularity.stream()
                .filter(each -> each.shelfLifeDays() == 0 && !each.weighed())
                .findFirst()
                .orElseThrow();
        var line = new GrnPost.GrnLine(
                goods.item().id(),
                BigDecimal.valueOf(12),
                goods.cost().movePointRight(1),
                null,
                null,
                null,
                null,
                null);
        var receiptId = Ids.next();
        var receipt = new GrnPost(goods.supplierId(), List.of(line), "INV-4099", null, null, null);
        push(manager, time, List.of(Pusher.operation(receiptId, time, receipt)));
        var noticed = time.plus(Duration.ofDays(2));
        var correction = new GrnCorrect(
                receiptId,
                "The point was in the wrong place",
                List.of(new GrnCorrect.CorrectedLine(1, goods.cost(), null)));
        push(manager, noticed, List.of(Pusher.operation(Ids.next(), noticed, correction)));
    }

    private void reverseAMistakenPayment(Caller cashier, UUID shiftId, Instant time) {
        var paymentId = Ids.next();
        var payment = new AccountPayment(
                stocked.customerIds().get(0), PaymentMethod.CASH, new BigDecimal("5.00"), null, shiftId, null);
        push(cashier, time, List.of(Pusher.operation(paymentId, time, payment)));
        var noticed = time.plusSeconds(600);
        var reversal = new AccountReverse(paymentId, "Taken for the wrong customer");
        push(manager, noticed, List.of(Pusher.operation(Ids.next(), noticed, reversal)));
    }

    private List<JsonNode> cashUp(UUID shiftId, Instant closing, Map<UUID, SalePost> sales) {
        var operations = new ArrayList<JsonNode>();
        var paid = new ArrayList<Payment>();
        var day = branch.businessDay(closing);
        sales.forEach((id, sale) -> {
            returns.note(sale);
            boolean refundable = sale.customerId() == null && sale.discount() == null;
            int luck = random.nextInt(200);
            if (refundable && luck == 0) {
                operations.add(Pusher.operation(Ids.next(), closing, new SaleVoid(id, "Rung up twice", shiftId)));
            } else if (refundable && luck < 3 && sale.lines().size() == 1) {
                var lines =
                        List.of(new SaleReturn.ReturnLine(1, sale.lines().get(0).quantity(), false));
                operations.add(Pusher.operation(
                        Ids.next(),
                        closing,
                        new SaleReturn(id, "Damaged packaging", lines, sale.total(), sale.paid(), shiftId, null)));
            } else {
                paid.addAll(sale.paid());
                if (refundable && luck >= 197) {
                    returns.exchange(id, sale, day)
                            .ifPresent(exchange -> operations.add(Pusher.operation(Ids.next(), closing, exchange)));
                }
            }
        });
        if (day.getDayOfWeek() == DayOfWeek.SATURDAY) {
            returns.withoutReceipt().ifPresent(back -> operations.add(Pusher.operation(Ids.next(), closing, back)));
        }
        var slip = random.nextInt(6) == 0 ? BigDecimal.valueOf(random.nextInt(-250, 100), 2) : ZERO;
        var counted = List.of(
                Payment.of(
                        PaymentMethod.CASH,
                        FLOAT.add(Payment.sumBy(PaymentMethod.CASH, paid)).add(slip)),
                Payment.of(PaymentMethod.CARD, Payment.sumBy(PaymentMethod.CARD, paid)));
        operations.add(Pusher.operation(Ids.next(), closing, new ShiftClose(shiftId, counted, null)));
        return operations;
    }

    private List<Instant> saleTimes(LocalDate day) {
        int usual = day.getDayOfWeek() == DayOfWeek.SATURDAY ? salesPerDay * 3 / 2 : salesPerDay;
        return IntStream.range(0, usual + random.nextInt(-4, 5))
                .mapToObj(sale -> at(day, BUSY_HOURS.get(random.nextInt(BUSY_HOURS.size())), random.nextInt(60)))
                .filter(now::isAfter)
                .sorted()
                .toList();
    }

    private Optional<SalePost> nextSale(LocalDate day, UUID shiftId) {
        var lines = new ArrayList<BillLine>();
        for (int wanted = random.nextInt(1, 7); wanted > 0; wanted--) {
            var goods = byPopularity.get(random.nextInt(1 + random.nextInt(byPopularity.size())));
            var quantity = goods.weighed()
                    ? BigDecimal.valueOf(random.nextInt(200, 1400), 3)
                    : BigDecimal.valueOf(random.nextInt(5) == 0 ? 2 : 1);
            if (stockroom.take(goods, quantity, day)) {
                lines.add(lineOf(goods, quantity));
            }
        }
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        var discount =
                random.nextInt(25) == 0 ? new Discount(BigDecimal.valueOf(5L * random.nextInt(1, 3)), null) : null;
        if (random.nextInt(20) > 0) {
            return Optional.of(sale(
                    lines, discount, random.nextInt(10) < 4 ? PaymentMethod.CASH : PaymentMethod.CARD, null, shiftId));
        }
        // The first customer buys only in the early weeks and never pays, so that there is an overdue account to see.
        int customer = random.nextInt(
                day.plusDays(40).isBefore(branch.businessDay(now)) ? 0 : 1,
                stocked.customerIds().size());
        var sale = sale(
                lines, discount, PaymentMethod.CREDIT, stocked.customerIds().get(customer), shiftId);
        if (customer > 0) {
            owed.merge(stocked.customerIds().get(customer), sale.total(), BigDecimal::add);
        }
        return Optional.of(sale);
    }

    private SalePost sale(
            List<BillLine> lines,
            @Nullable Discount discount,
            PaymentMethod method,
            @Nullable UUID customerId,
            @Nullable UUID shiftId) {
        var total = Pricing.price(
                        branch.money(),
                        true,
                        lines.stream().map(BillLine::forPricing).toList(),
                        discount)
                .total();
        return new SalePost(
                lines,
                discount,
                total,
                List.of(DemoWaysToPay.paying(method, total)),
                customerId,
                null,
                shiftId,
                null,
                null,
                null,
                null,
                needsAgeCheck(lines) ? true : null,
                null,
                null);
    }

    private boolean needsAgeCheck(List<BillLine> lines) {
        return stocked.goods().stream()
                .map(DemoShelves.Goods::item)
                .filter(item -> item.minimumAge() != null)
                .anyMatch(item -> lines.stream().anyMatch(line -> line.itemId().equals(item.id())));
    }

    private static BillLine lineOf(DemoShelves.Goods goods, BigDecimal quantity) {
        return BillLine.of(
                goods.item().id(),
                quantity,
                requireNonNull(goods.item().price()),
                goods.item().taxRate());
    }

    private Instant at(LocalDate day, int hour, int minute) {
        return day.atTime(hour, minute).atZone(ZoneId.of(branch.timeZone())).toInstant();
    }

    private void push(Caller caller, Instant receivedAt, List<JsonNode> operations) {
        for (var result : pusher.push(caller, branch.id(), operations, receivedAt.isAfter(now) ? now : receivedAt)
                .results()) {
            if (result.outcome() == Outcome.REJECTED) {
                throw new IllegalStateException("The demo made an operation that was rejected: " + result.reasons());
            }
        }
    }
}
