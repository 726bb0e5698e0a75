package flux.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flux.catalogue.ItemInput;
import flux.catalogue.Items;
import flux.catalogue.NamedLists;
import flux.catalogue.lists.Categories;
import flux.catalogue.lists.CategoryEntity;
import flux.customers.CustomerEntity;
import flux.customers.Customers;
import flux.inventory.buying.SupplierEntity;
import flux.inventory.buying.Suppliers;
import flux.inventory.stock.ReorderLevels;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.Barcodes;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a demo branch its items, suppliers and account customers. */
@Singleton
class DemoShelves {
    /** GS1 keeps this prefix for demonstrations, so these barcodes are valid and are nobody's. */
    private static final String BARCODE_PREFIX = "952100";

    private static final int FIRST_SKU = 10_001;

    private static final String SUPPLIERS =
            "select id, name from suppliers where location_id = :branch and not archived";
    private static final String COSTS =
            "select id, round(average_cost, 2) as average_cost from stock_levels where location_id = :branch";
    private static final String CUSTOMERS = """
            select id from customers
            where location_id = :branch and phone like '01632 96010_' and not archived
            order by phone
            """;

    /** {@code shelfLifeDays} is zero for goods that track no lots. */
    record Goods(Item item, BigDecimal cost, int shelfLifeDays, UUID supplierId, boolean weighed) {}

    record Stocked(List<Goods> goods, List<UUID> customerIds, DemoOffers offers) {}

    private record Product(
            String category, String supplier, BigDecimal taxRate, int shelfLifeDays, String name, BigDecimal price) {
        boolean weighed() {
            return name.endsWith("(loose)");
        }
    }

    private record Named(UUID id, String name) {}

    private record Cost(UUID id, BigDecimal averageCost) {}

    private final Suppliers suppliers;
    private final Customers customers;
    private final Categories categories;

    DemoShelves(Suppliers suppliers, Customers customers, Categories categories) {
        this.categories = categories;
        this.suppliers = suppliers;
        this.customers = customers;
    }

    Stocked fill(Transaction transaction, Person owner, Branch branch) {
        var products = products();
        var categoryIds = NamedLists.ensureCategories(
                transaction, products.stream().map(Product::category).distinct().toList());
        var kilogram = NamedLists.ensureUnits(transaction, Map.of("kg", true, "each", false))
                .get("kg");
        var supplierIds = new HashMap<String, UUID>();
        var costs = new Random(1);
        var goods = new ArrayList<Goods>();
        for (var product : products) {
            var sku = String.valueOf(FIRST_SKU + goods.size());
            var packs = product.name().endsWith("330 ml")
                    ? List.of(new Pack(
                            "6-pack",
                            BigDecimal.valueOf(6),
                            product.price().multiply(BigDecimal.valueOf(5)),
                            barcode("6" + sku)))
                    : List.<Pack>of();
            var input = new ItemInput(
                    sku,
                    product.name(),
                    product.price(),
                    product.taxRate(),
                    categoryIds.get(product.category()),
                    product.weighed() ? kilogram : null,
                    List.of(barcode("0" + sku)),
                    packs,
                    product.shelfLifeDays() > 0,
                    false,
                    DemoTiles.familyOf(product.name()),
                    DemoTiles.minimumAgeOf(product.name()),
                    null);
            var supplierId = supplierIds.computeIfAbsent(
                    product.supplier(),
                    name -> suppliers.create(
                                    transaction,
                                    owner,
                                    new SupplierEntity.SupplierInput(
                                            name,
                                            null,
                                            emailOf(name),
                                            null,
                                            null,
                                            product.shelfLifeDays() > 0 ? 2 : 3,
                                            7,
                                            product.shelfLifeDays() > 0 ? 14 : 30))
                            .id);
            var cost = branch.money().round(product.price().multiply(BigDecimal.valueOf(costs.nextInt(50, 68), 2)));
            goods.add(new Goods(
                    input.toItem(Ids.next(), branch.money()),
                    cost,
                    product.shelfLifeDays(),
                    supplierId,
                    product.weighed()));
        }
        Items.save(
                transaction,
                owner,
                goods.stream().map(each -> new Items.Edit(null, each.item())).toList());
        ReorderLevels.set(
                transaction,
                goods.stream().collect(Collectors.toMap(each -> each.item().id(), each -> BigDecimal.valueOf(5))));
        DemoTiles.arrange(transaction, owner, goods.stream().map(Goods::item).toList());
        colour(transaction, owner, categoryIds);
        var customerIds = openAccounts(transaction, owner);
        new DemoPromotions(
                        transaction,
                        owner,
                        branch,
                        goods.stream().map(Goods::item).toList())
                .plan();
        return new Stocked(goods, customerIds, DemoOffers.read(transaction));
    }

    /** What is left of that, at today's prices and costs, since a visitor may have changed or archived any of it. */
    static Stocked find(Transaction transaction) {
        var products = products();
        var skus = IntStream.range(0, products.size()).mapToObj(index -> String.valueOf(FIRST_SKU + index));
        var supplierIds = transaction.list(Named.class, SUPPLIERS).stream()
                .collect(Collectors.toMap(Named::name, Named::id, (first, second) -> first));
        var costs = transaction.list(Cost.class, COSTS).stream().collect(Collectors.toMap(Cost::id, Cost::averageCost));
        var goods = new ArrayList<Goods>();
        for (var item : Items.bySkuKeys(transaction, skus.toList())) {
            var product = products.get(Integer.parseInt(Items.skuKey(item.sku())) - FIRST_SKU);
            var supplierId = supplierIds.get(product.supplier());
            var cost = costs.get(item.id());
            if (item.price() != null && supplierId != null && cost != null) {
                goods.add(new Goods(item, cost, product.shelfLifeDays(), supplierId, product.weighed()));
            }
        }
        goods.sort(Comparator.comparing(each -> each.item().sku()));
        return new Stocked(goods, transaction.list(UUID.class, CUSTOMERS), DemoOffers.read(transaction));
    }

    private void colour(Transaction transaction, Person owner, Map<String, UUID> categoryIds) {
        DemoTiles.COLOURS.forEach((name, colour) -> categories.change(
                transaction,
                owner,
                requireNonNull(categoryIds.get(name)),
                new Patch<>(Json.tree(Map.of("colour", colour)), CategoryEntity.CategoryInput.class)));
    }

    private List<UUID> openAccounts(Transaction transaction, Person owner) {
        var ids = new ArrayList<UUID>();
        for (var name : List.of(
                "Corner Café", "Little Acorns Nursery", "Harbour View Guest House", "Village Hall", "Rowing Club")) {
            // Numbers from the range that Ofcom keeps for fiction.
            var input = new CustomerEntity.CustomerInput(
                    name,
                    "01632 96010" + ids.size(),
                    null,
                    null,
                    BigDecimal.valueOf(500),
                    false,
                    30,
                    false,
                    ids.size() < 3 ? DemoPromotions.GROUP : null,
                    null,
                    null);
            ids.add(customers.create(transaction, owner, input).id);
        }
        return ids;
    }

    private static String emailOf(String supplier) {
        return "orders@" + NameKey.of(supplier).replaceAll("[^a-z]", "") + ".example";
    }

    private static String barcode(String itemDigits) {
        return BARCODE_PREFIX + itemDigits + Barcodes.checkDigit(BARCODE_PREFIX + itemDigits);
    }

    private static List<Product> products() {
        try (var text = requireNonNull(DemoShelves.class.getResourceAsStream("/demo/groceries.txt"))) {
            var products = new ArrayList<Product>();
            for (var section : new String(text.readAllBytes(), UTF_8).strip().split("\n\n", -1)) {
                var heading = section.lines().findFirst().orElseThrow().split(" \\| ", -1);
                section.lines()
                        .skip(1)
                        .flatMap(line -> Stream.of(line.split("; ", -1)))
                        .forEach(entry -> {
                            int split = entry.lastIndexOf(' ');
                            products.add(new Product(
                                    heading[0],
                                    heading[1],
                                    new BigDecimal(heading[2]),
                                    Integer.parseInt(heading[3]),
                                    entry.substring(0, split),
                                    new BigDecimal(entry.substring(split + 1))));
                        });
            }
            return products;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
