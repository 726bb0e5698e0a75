package flux.reports;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static flux.harness.Operations.voidOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Device;
import flux.harness.Midnight;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Ten days of seeded trade, with its own account, in cents, of what was sold and paid. Prices include tax. */
final class UntidyTrade {
    static final int DAYS = 10;
    static final String UNLISTED = new UUID(0, 0).toString();

    private static final int SALES = 70;
    private static final int PACK = 6;
    private static final int COIN = 5;

    /** Something that happened: what it can be grouped by, and what it adds to each column. */
    record Fact(Map<String, String> keys, Map<String, Long> figures) {}

    private record Product(JsonNode item, long price, long rate) {
        boolean isUnlisted() {
            return item.get("id").asText().equals(UNLISTED);
        }
    }

    private record Sold(Product product, int quantity, int packSize, long discount, long total) {
        long tax() {
            return share(total, product.rate(), 100 + product.rate());
        }
    }

    private final ZoneId zone = ZoneId.of(Midnight.farthestZone());

    final Shop shop = new Shop("timeZone", zone.getId(), "pricesIncludeTax", true, "cashStep", "0.05");
    final LocalDate today = LocalDate.now(zone);
    final List<Fact> goods = new ArrayList<>();
    final List<Fact> money = new ArrayList<>();
    final Set<String> pathsTaken = new TreeSet<>();
    final String customer = shop.customer("noCreditLimit", true, "creditDays", 60);

    private final List<Product> products = new ArrayList<>();
    private final Random random;

    UntidyTrade(long seed) {
        random = new Random(seed);
        var drinks = category("Drinks");
        products.addAll(List.of(product(199, 20, drinks), product(347, 5, drinks), product(83, 0, category("Bread"))));
        // Each has a rate of its own, because the lines of one rate share a rounding.
        shop.owner
                .api
                .post(shop.path + "/tax-rates", "name", "Reduced", "percent", "10")
                .ok();
        products.add(
                new Product(json("id", UNLISTED, "price", "2.51", "taxRate", "10", "categoryId", drinks), 251, 10));
        shop.owner
                .api
                .patch(shop.path + "/till-setup", "waysToPay", List.of("Wallet"))
                .ok();
        for (int each = 0; each < SALES; each++) {
            trade(today.minusDays(each % DAYS));
        }
    }

    /** What the customer owes. */
    long balance() {
        return money.stream()
                .mapToLong(fact -> (fact.keys().get("method").equals("credit")
                                ? fact.figures().get("net")
                                : 0)
                        - fact.figures().getOrDefault("account_payments", 0L))
                .sum();
    }

    private void trade(LocalDate day) {
        var seller = anyone();
        Collections.shuffle(products, random);
        boolean tenthOff = takes("bill discount", 5);
        var sold = products.stream()
                .limit(random.nextInt(1, 4))
                .map(product -> sell(product, tenthOff))
                .toList();
        long total = sold.stream().mapToLong(Sold::total).sum();
        var sale = sale(
                        amount(total),
                        sold.stream().map(each -> lineOf(each, tenthOff)).toArray(JsonNode[]::new))
                .with("customerId", customer)
                .at(timeOn(day, 1));
        if (tenthOff) {
            sale.with("discount", json("percent", "10"));
        }
        var tenders = pay(sale, "sale", total);
        post(seller, sale);
        if (takes("void", 8)) {
            post(shop.owner, voidOf(sale).at(timeOn(dayAfter(day), 4)));
            return;
        }
        noteSale(day, seller, sold, tenders);
        if (takes("exchange", 3)) {
            long owed = Math.min(tenders.getOrDefault("credit", 0L), Math.max(balance(), 0));
            swapOne(sale, sold.get(0), owed, dayAfter(day));
        } else if (takes("return", 2)) {
            takeOneBack(sale, sold.get(0), dayAfter(day));
        }
        if (!products.get(0).isUnlisted() && takes("return without a receipt", 6)) {
            takeBackUnreceipted(products.get(0), day);
        }
        if (takes("payment on account", 6)) {
            long paid = random.nextInt(100, 900);
            post(
                    seller,
                    operation("account.payment", "customerId", customer, "method", "cash", "amount", amount(paid))
                            .at(timeOn(day, 7)));
            money.add(new Fact(Map.of("method", "cash"), Map.of("account_payments", paid)));
        }
    }

    /** Under a bill's discount, each line is first cut to whole tens of cents, so that its share is exact. */
    private Sold sell(Product product, boolean tenthOff) {
        int quantity = random.nextInt(2, 6);
        int packSize = !product.isUnlisted() && takes("pack", 4) ? PACK : 1;
        long gross = product.price() * packSize * quantity;
        long total = tenthOff ? gross / 10 * 9 : gross - (takes("line discount", 3) ? random.nextInt(1, 15) : 0);
        return new Sold(product, quantity, packSize, gross - total, total);
    }

    private static ObjectNode lineOf(Sold sold, boolean tenthOff) {
        var price = amount(sold.product().price() * sold.packSize());
        var line = line(sold.product().item(), sold.quantity(), "listPrice", price, "unitPrice", price);
        long discount = tenthOff ? (sold.total() + sold.discount()) % 10 : sold.discount();
        if (discount > 0) {
            line.set("discount", json("amount", amount(discount)));
        }
        if (sold.product().isUnlisted()) {
            line.put("name", "Punch")
                    .set("unlisted", json("categoryId", sold.product().item().get("categoryId")));
        }
        return sold.packSize() == 1 ? line : line.put("packSize", String.valueOf(PACK));
    }

    private void takeOneBack(Draft sale, Sold sold, LocalDate day) {
        var taker = anyone();
        long total = share(sold.total(), 1, sold.quantity());
        var lines = List.of(json("line", 1, "quantity", "1", "restock", random.nextBoolean()));
        var refund = operation(
                        "sale.return", "saleId", sale.id(), "reason", "Spare", "lines", lines, "total", amount(total))
                .at(timeOn(day, 4));
        var tenders = pay(refund, "refund", total);
        post(taker, refund);
        noteReturn(day, taker, sold, tenders);
    }

    private void takeBackUnreceipted(Product product, LocalDate day) {
        var taker = anyone();
        var refund = unreceipted(amount(product.price()), line(product.item(), 1, "restock", random.nextBoolean()))
                .with("customerId", customer)
                .at(timeOn(day, 4));
        var tenders = pay(refund, "refund", product.price());
        post(taker, refund);
        noteReturn(day, taker, oneOf(product), tenders);
    }

    /** {@code owed} is what is unpaid of the sale. As far as the goods swapped are worth, it moves on to the new one. */
    private void swapOne(Draft sale, Sold old, long owed, LocalDate day) {
        var taker = anyone();
        var fresh = oneOf(products.get(random.nextInt(products.size())));
        long back = share(old.total(), 1, old.quantity());
        long difference = fresh.total() - back;
        var swap = exchange(sale, amount(difference), lineOf(fresh, false)).at(timeOn(day, 4));
        var settled = difference == 0 ? Map.<String, Long>of() : pay(swap, "difference", Math.abs(difference));
        post(taker, swap);

        long covered = Math.min(back, fresh.total());
        long takenOff = difference < 0 ? settled.getOrDefault("credit", 0L) : 0;
        long debt = Math.min(Math.max(owed - takenOff, 0), covered);
        var refunded = new HashMap<>(Map.of("exchange", covered - debt, "credit", debt));
        var paid = new HashMap<>(refunded);
        settled.forEach((method, part) -> (difference < 0 ? refunded : paid).merge(method, part, Long::sum));
        noteReturn(day, taker, old, refunded);
        noteSale(day, taker, List.of(fresh), paid);
        pathsTaken.add(difference < 0 ? "exchange for less" : "exchange for more");
        if (debt > 0) {
            pathsTaken.add("exchange of a debt");
        }
    }

    private static Sold oneOf(Product product) {
        return new Sold(product, 1, 1, 0, product.price());
    }

    private void noteSale(LocalDate day, Device seller, List<Sold> sold, Map<String, Long> tenders) {
        goods.add(new Fact(keysOf(day, seller, sold.get(0)), Map.of("count", 1L)));
        for (var each : sold) {
            var keys = keysOf(day, seller, each);
            long units = (long) each.quantity() * each.packSize();
            goods.add(new Fact(keys, Map.of("quantity", units, "sales", each.total(), "net", each.total())));
            goods.add(
                    new Fact(keys, Map.of("tax", each.tax(), "tax_on_sales", each.tax(), "discount", each.discount())));
        }
        tenders.forEach(
                (method, paid) -> money.add(new Fact(Map.of("method", method), Map.of("sales", paid, "net", paid))));
    }

    /** Of one of what was sold. */
    private void noteReturn(LocalDate day, Device taker, Sold sold, Map<String, Long> tenders) {
        long total = share(sold.total(), 1, sold.quantity());
        long tax = share(sold.tax(), 1, sold.quantity());
        goods.add(new Fact(
                keysOf(day, taker, sold),
                Map.of("quantity", (long) -sold.packSize(), "returns", total, "net", -total, "tax", -tax)));
        tenders.forEach(
                (method, paid) -> money.add(new Fact(Map.of("method", method), Map.of("returns", paid, "net", -paid))));
    }

    /** Pays in some way, and returns each method's part of the total. */
    private Map<String, Long> pay(Draft document, String kind, long total) {
        if (total <= 30 || takes("own way to pay", 8)) {
            document.with("payments", List.of(json("method", "other", "way", "Wallet", "amount", amount(total))));
            return Map.of("Wallet", total);
        }
        if (takes("mismatch on a " + kind, 6)) {
            long gap = random.nextBoolean() ? 20 : -20;
            document.paid("card", amount(total + gap));
            return Map.of("card", total + gap, "difference", -gap);
        }
        if (total % COIN != 0 && takes("rounding on a " + kind, 3)) {
            long cash = share(total, 1, COIN) * COIN;
            document.paid("cash", amount(cash));
            return Map.of("cash", cash, "difference", total - cash);
        }
        var method = takes(kind + " on account", 2) ? "credit" : "other";
        document.paid(method, amount(total - 30), "card", amount(30));
        return Map.of(method, total - 30, "card", 30L);
    }

    private void post(Device person, Draft document) {
        if (person.push(document).startsWith("held")) {
            shop.owner.post(decide(document, "approve"));
        }
        person.post(document);
    }

    private boolean takes(String path, int oneIn) {
        boolean taken = random.nextInt(oneIn) == 0;
        if (taken) {
            pathsTaken.add(path);
        }
        return taken;
    }

    private Device anyone() {
        return random.nextBoolean() ? shop.owner : shop.manager();
    }

    private LocalDate dayAfter(LocalDate day) {
        return day.equals(today) ? today : day.plusDays(1);
    }

    /** Within three hours of this one, and so before the shop's present noon. */
    private Instant timeOn(LocalDate day, int hour) {
        return day.atTime(hour, 0).plusMinutes(random.nextInt(180)).atZone(zone).toInstant();
    }

    private String category(String name) {
        return shop.owner
                .api
                .post(shop.path + "/categories", "name", name)
                .ok()
                .get("id")
                .asText();
    }

    private Product product(long price, long rate, String categoryId) {
        var packs = List.of(json("name", "Box", "size", String.valueOf(PACK), "price", amount(price * PACK)));
        var item = shop.item(amount(price), "taxRate", String.valueOf(rate), "categoryId", categoryId, "packs", packs);
        return new Product(item, price, rate);
    }

    private static Map<String, String> keysOf(LocalDate day, Device person, Sold sold) {
        var item = sold.product().item();
        return Map.of(
                "day",
                day.toString(),
                "cashier",
                person.id,
                "item",
                item.get("id").asText(),
                "category",
                item.get("categoryId").asText(),
                "rate",
                String.valueOf(sold.product().rate()));
    }

    /** Rounded half up. */
    private static long share(long amount, long part, long whole) {
        return (2 * amount * part + whole) / (2 * whole);
    }

    private static String amount(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
