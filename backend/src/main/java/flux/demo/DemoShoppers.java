package flux.demo;

import static java.util.Objects.requireNonNull;

import flux.protocol.changes.Branch;
import flux.protocol.money.Discount;
import flux.protocol.money.Pricing;
import flux.protocol.operations.AccountPayment;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SalePost;
import java.math.BigDecimal;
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
        Collections.shuffle(byPopularity, new Random(1));
        stocked.customerIds().stream().findFirst().ifPresent(owed::remove);
    }

    List<DemoShelves.Goods> byPopularity() {
        return byPopularity;
    }

    /** Nothing, if the shelves had none of what the customer came for. */
    Optional<SalePost> next(LocalDate day, UUID shiftId) {
        var lines = basket(day);
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        var discount =
                random.nextInt(25) == 0 ? new Discount(BigDecimal.valueOf(5L * random.nextInt(1, 3)), null) : null;
        var customers = stocked.customerIds();
        if (random.nextInt(20) > 0 || customers.size() < 2) {
            var method = random.nextInt(10) < 4 ? PaymentMethod.CASH : PaymentMethod.CARD;
            return Optional.of(sale(lines, discount, method, null, shiftId));
        }
        // The first customer buys only in the early weeks and never pays, so that there is an overdue account to see.
        int customer = random.nextInt(day.isBefore(endOfEarlyDays) ? 0 : 1, customers.size());
        var sale = sale(lines, discount, PaymentMethod.CREDIT, customers.get(customer), shiftId);
        if (customer > 0) {
            owed.merge(customers.get(customer), sale.total(), BigDecimal::add);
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

    SalePost sale(
            List<BillLine> lines,
            @Nullable Discount discount,
            PaymentMethod method,
            @Nullable UUID customerId,
            @Nullable UUID shiftId) {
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
                null);
    }

    static BillLine lineOf(DemoShelves.Goods goods, BigDecimal quantity) {
        return BillLine.of(
                goods.item().id(),
                quantity,
                requireNonNull(goods.item().price()),
                goods.item().taxRate());
    }

    private List<BillLine> basket(LocalDate day) {
        var lines = new ArrayList<BillLine>();
        for (int wanted = random.nextInt(1, 7); wanted > 0; wanted--) {
            var goods = byPopularity.get(random.nextInt(1 + random.nextInt(byPopularity.size())));
            var quantity = goods.weighed()
                    ? BigDecimal.valueOf(random.nextInt(200, 1400), 3)
                    : BigDecimal.valueOf(random.nextInt(5) == 0 ? 2 : 1);
            if (isWanted(goods.item().name(), day) && stockroom.take(goods, quantity, day)) {
                lines.add(lineOf(goods, quantity));
            }
        }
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
