package flux.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.catalogue.NamedLists;
import flux.offers.Offers;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.Slot;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The demo's offers: several that are running, one that is coming and one that has ended. Every branch has the same. */
record DemoPromotions(Transaction transaction, Person owner, Branch branch, List<Item> items) {
    static final String COUPON = "WELCOME";
    static final String GROUP = "Trade";

    void plan() {
        var chocolate = slot(3, "Milk chocolate", "Dark chocolate", "White chocolate");
        add(
                "3 for 2 on chocolate",
                "buy_and_get",
                Map.of("slots", List.of(chocolate), "reward", Map.of("percent", "100", "cheapest", 1)));

        var meal = List.of(
                slot(1, "Butter croissant", "Pain au chocolat", "Cinnamon bun"),
                slot(1, "Salted crisps", "Salt and vinegar crisps", "Cheese and onion crisps"),
                slot(1, "Cola 330 ml", "Diet cola", "Lemonade", "Orangeade"));
        add("Meal deal", "meal_deal", Map.of("slots", meal, "reward", Map.of("price", "2.40")));

        var bakery = NamedLists.ensureCategories(transaction, List.of("Bakery")).values();
        var anyBread = List.of(new Slot(null, List.copyOf(bakery), 1, null));
        add(
                "Bakery happy hour",
                "happy_hour",
                Map.of(
                        "slots",
                        anyBread,
                        "reward",
                        Map.of("percent", "25"),
                        "dailyFrom",
                        "17:00",
                        "dailyUntil",
                        "19:00"));

        add(
                "Spend £15, save £1",
                "spend_and_save",
                Map.of("minimumSpend", "15.00", "reward", Map.of("amount", "1.00")));
        add(
                "Welcome coupon",
                "coupon",
                Map.of("minimumSpend", "0", "reward", Map.of("percent", "10"), "coupon", COUPON));

        var trade = List.of(
                price("Whole milk 2 l", "1.45"), price("Free-range eggs, 12", "2.70"), price("Ground coffee", "3.00"));
        add("Trade prices", "group_prices", Map.of("prices", trade, "customerGroup", GROUP));

        add(
                "Bananas on special",
                "special_price",
                Map.of("prices", List.of(price("Bananas", "0.79")), "startsAt", inDays(-9), "endsAt", inDays(5)));

        var pizzas = List.of(slot(2, "Margherita", "Pepperoni"));
        add(
                "2 pizzas for £4.50",
                "mix_and_match",
                Map.of(
                        "slots",
                        pizzas,
                        "reward",
                        Map.of("price", "4.50"),
                        "startsAt",
                        inDays(-35),
                        "endsAt",
                        inDays(-7)));

        var sixBottles = new OfferTerms.OfferPrice(idOf("Prosecco"), new BigDecimal("7.95"), BigDecimal.valueOf(6));
        add("Prosecco by the case", "quantity_price", Map.of("prices", List.of(sixBottles), "startsAt", inDays(10)));
    }

    private void add(String name, String kind, Map<String, ?> terms) {
        var fields = Json.tree(terms).put("name", name).put("kind", kind);
        var id = UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
        Offers.save(transaction, owner, id, null, Json.read(fields, OfferTerms.class));
    }

    private Slot slot(int count, String... names) {
        return new Slot(Stream.of(names).map(this::idOf).toList(), null, count, null);
    }

    private OfferTerms.OfferPrice price(String name, String price) {
        return new OfferTerms.OfferPrice(idOf(name), new BigDecimal(price), null);
    }

    private UUID idOf(String startOfName) {
        return items.stream()
                .filter(item -> item.name().startsWith(startOfName))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private Instant inDays(int days) {
        return branch.businessDay(Instant.now())
                .plusDays(days)
                .atStartOfDay(ZoneId.of(branch.timeZone()))
                .toInstant();
    }
}
