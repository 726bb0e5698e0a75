package flux.demo;

import static java.util.Objects.requireNonNull;

import flux.protocol.changes.Branch;
import flux.protocol.money.Discount;
import flux.protocol.money.Pricing;
import flux.protocol.offers.Goods;
import flux.protocol.offers.OffersUsed;
import flux.protocol.offers.search.Cheapest;
import flux.protocol.operations.AccountPayment;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SalePost;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a demo branch's customers buy, and how they pay. */
final class DemoShoppers {
    private static final int EARLY_DAYS = 20;

    /** Stock that does not sell: some never has, and some did only in the shop's first weeks. */
    private static final Set<String> UNWANTED = Set.of("Elderflower cordial 500 ml", "LED bulb", "Coffee beans 500 g");

    private static final Set<String> OUT_OF_FASHION =
            Set.of("Orange ice lollies, 6", "Dry dog food 2.5 kg", "Dishwasher tablets, 30", "Frozen berries 500 g");

    private final Branch branch;
    private final DemoShelves.Stocked stocked;
    private final DemoStockroom stockroom;
    private final Random random;
    private final LocalDate endOfEarlyDays;
    private final List<DemoShelves.Goods> byPopularity;
    private final Map<UUID, DemoShelves.Goods> byId;
    private final Map<UUID, BigDecimal> owed;

    DemoShoppers(
            Branch branch, DemoShelves.Stocked stocked, DemoStockroom stockroom, DemoProgress progress, Random random) {
        this.branch = branch;
        this.stocked = stocked;
        this.stockroom = stockroom;
        this.random = random;
        this.endOfEarlyDays = progress.firstDay().plusDays(EARLY_DAYS);
        this.owed = new LinkedHashMap<>(progress.owed());
        this.byPopularity = new ArrayList<>(stocked.goods());
        this.byId = byPopularity.stream()
                .collect(Collectors.toMap(goods -> goods.item().id(), goods -> goods));
        Collections.shuffle(byPopularity, new Random(1));
        stocked.customerIds().stream().findFirst().ifPresent(owed::remove);
    }

    List<DemoShelves.Goods> byPopularity() {
        return byPopularity;
    }

    /** Nothing, if the shelves had none of what the customer came for. */
    Optional<SalePost> next(Instant time, UUID shiftId) {
        var day = branch.businessDay(time);
        var customers = stocked.customerIds();
        // The first customer buys only in the early weeks and never pays, so that there is an overdue account to see.
        var customerId = random.nextInt(20) > 0 || customers.size() < 2
                ? null
                : customers.get(random.nextInt(day.isBefore(endOfEarlyDays) ? 0 : 1, customers.size()));
        var lines = basket(day, temptation(time, customerId));
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        var discount =
                random.nextInt(25) == 0 ? new Discount(BigDecimal.valueOf(5L * random.nextInt(1, 3)), null) : null;
        var method = customerId != null
                ? PaymentMethod.CREDIT
                : random.nextInt(10) < 4 ? PaymentMethod.CASH : PaymentMethod.CARD;
        var sale = sale(time, lines, discount, method, customerId, shiftId);
        if (customerId != null && !customerId.equals(customers.get(0))) {
            owed.merge(customerId, sale.total(), BigDecimal::add);
        }
        return Optional.of(sale);
    }

    List<AccountPayment> settleAccounts(UUID shiftId) {
        var payments = owed.entrySet().stream()
                .map(debt -> new AccountPayment(
                        debt.getKey(),
                        PaymentMethod.OTHER,
                        debt.getValue(),
                        null,
                        shiftId,
                        null,
                        DemoWaysToPay.BANK_TRANSFER))
                .toList();
        owed.clear();
        return payments;
    }

    /** Under the offers of that time, as a till would price it. Now and then the customer has the coupon. */
    SalePost sale(
            Instant time,
            List<BillLine> atShelfPrices,
            @Nullable Discount discount,
            PaymentMethod method,
            @Nullable UUID customerId,
            @Nullable UUID shiftId) {
        var coupons = random.nextInt(30) == 0 ? List.of(DemoPromotions.COUPON) : null;
        var cheapest = Cheapest.find(
                branch.money(),
                atShelfPrices.stream().map(this::forOffers).toList(),
                stocked.offers().openTo(branch, time, customerId, coupons));
        var lines = IntStream.range(0, atShelfPrices.size())
                .mapToObj(index ->
                        atShelfPrices.get(index).saving(cheapest.savings().get(index)))
                .toList();
        var total = Pricing.price(
                        branch.money(),
                        branch.pricesIncludeTax(),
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
                cheapest.uses().isEmpty() ? null : new OffersUsed(cheapest.uses(), coupons, null),
                null);
    }

    static BillLine lineOf(DemoShelves.Goods goods, BigDecimal quantity) {
        return BillLine.of(
                goods.item().id(),
                quantity,
                requireNonNull(goods.item().price()),
                goods.item().taxRate());
    }

    private Goods forOffers(BillLine line) {
        var goods = byId.get(line.itemId());
        return new Goods(line, goods == null ? null : goods.item().categoryId(), goods != null && goods.weighed());
    }

    /** What one of the offers has a customer pick up, if anything. Account customers know their prices. */
    private List<DemoShelves.Goods> temptation(Instant time, @Nullable UUID customerId) {
        var open = stocked.offers().openTo(branch, time, customerId, null);
        if (open.isEmpty() || (customerId == null && random.nextInt(4) > 0)) {
            return List.of();
        }
        var terms = open.get(random.nextInt(open.size())).terms();
        var picked = new ArrayList<DemoShelves.Goods>();
        Stream.ofNullable(terms.prices())
                .flatMap(List::stream)
                .limit(2)
                .flatMap(listed -> Stream.ofNullable(byId.get(listed.itemId())))
                .forEach(picked::add);
        for (var slot : terms.dealSlots()) {
            var choice = byPopularity.stream()
                    .filter(goods -> slot.holds(forOffers(lineOf(goods, BigDecimal.ONE))))
                    .toList();
            for (int unit = 0; unit < slot.count() && !choice.isEmpty(); unit++) {
                picked.add(choice.get(random.nextInt(choice.size())));
            }
        }
        return picked;
    }

    private List<BillLine> basket(LocalDate day, List<DemoShelves.Goods> tempting) {
        var wanted = new LinkedHashMap<DemoShelves.Goods, Integer>();
        tempting.forEach(goods -> wanted.merge(goods, 1, Integer::sum));
        for (int more = random.nextInt(1, 7); more > 0; more--) {
            var goods = byPopularity.get(random.nextInt(1 + random.nextInt(byPopularity.size())));
            wanted.merge(goods, random.nextInt(5) == 0 ? 2 : 1, Integer::sum);
        }
        var lines = new ArrayList<BillLine>();
        wanted.forEach((goods, units) -> {
            var quantity =
                    goods.weighed() ? BigDecimal.valueOf(random.nextInt(200, 1400), 3) : BigDecimal.valueOf(units);
            if (isWanted(goods.item().name(), day) && stockroom.take(goods, quantity, day)) {
                lines.add(lineOf(goods, quantity));
            }
        });
        return lines;
    }

    private boolean isWanted(String name, LocalDate day) {
        return !UNWANTED.contains(name) && (day.isBefore(endOfEarlyDays) || !OUT_OF_FASHION.contains(name));
    }

    private boolean needsAgeCheck(List<BillLine> lines) {
        return stocked.goods().stream()
                .map(DemoShelves.Goods::item)
                .filter(item -> item.minimumAge() != null)
                .anyMatch(item -> lines.stream().anyMatch(line -> line.itemId().equals(item.id())));
    }
}
