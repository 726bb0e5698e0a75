package flux.demo;

import flux.catalogue.Items;
import flux.catalogue.NamedLists;
import flux.catalogue.TaxGroupRows;
import flux.catalogue.lists.TaxRateEntity;
import flux.catalogue.lists.TaxRates;
import flux.customers.CustomerEntity;
import flux.customers.Customers;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import flux.protocol.operations.AdjustmentPost;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.sales.quotes.QuoteRequest;
import flux.sales.quotes.Quoting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A drink in a returnable bottle, a customer who pays no VAT, and a sale of the one with and without the other. */
@Singleton
class DemoTaxes {
    private static final Tax VAT = Tax.ofPercent("VAT", BigDecimal.valueOf(20));
    private static final Tax DEPOSIT = new Tax("Bottle deposit", null, new BigDecimal("0.20"), null, true, null);

    private final Database database;
    private final Customers customers;
    private final TaxRates rates;

    DemoTaxes(Database database, Customers customers, TaxRates rates) {
        this.rates = rates;
        this.database = database;
        this.customers = customers;
    }

    /** The exemption goes by this name, so it covers everything at the standard rate. */
    void nameTheStandardRate(DemoBranch shop) {
        var patch = new Patch<>(Json.tree(Map.of("name", VAT.name())), TaxRateEntity.TaxRateInput.class);
        database.inBranch(shop.manager(), shop.branch().id(), transaction -> {
            var id = transaction.one(
                    UUID.class, "select id from tax_rates where location_id = :branch and percent = ?", VAT.percent());
            return rates.change(transaction, shop.manager().person(), id, patch);
        });
    }

    void enter(DemoBranch shop) {
        var manager = shop.manager();
        var locationId = shop.branch().id();
        var drink = database.inBranch(manager, locationId, transaction -> addDrink(transaction, manager.person()));
        var exempt = new CustomerEntity.CustomerInput(
                "Consulate Office",
                "01632 960110",
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                List.of(VAT.name()),
                null);
        var consulateId = database.inBranch(
                manager, locationId, transaction -> customers.create(transaction, manager.person(), exempt).id);
        var crate = new AdjustmentPost.AdjustmentLine(
                drink.id(), BigDecimal.valueOf(48), new BigDecimal("0.90"), null, null, null, null);
        shop.post(manager, shop.now(), new AdjustmentPost("Opening stock", List.of(crate), null, null));
        sell(shop, drink, null);
        sell(shop, drink, consulateId);
    }

    private static Item addDrink(Transaction transaction, Person manager) {
        var group = TaxGroupRows.ensure(
                transaction,
                manager,
                new TaxGroup(Ids.next(), "Returnable bottle", List.of(VAT, DEPOSIT), List.of(), false));
        var categoryId =
                NamedLists.ensureCategories(transaction, List.of("Drinks")).get("Drinks");
        var item = new Item(
                Ids.next(),
                "HS-3",
                "Kombucha 330 ml, glass",
                new BigDecimal("2.40"),
                BigDecimal.ZERO,
                categoryId,
                null,
                List.of(),
                List.of(),
                false,
                false);
        return Items.saveOne(transaction, manager, null, item.inGroup(group.id()));
    }

    private void sell(DemoBranch shop, Item drink, @Nullable UUID customerId) {
        var request = new QuoteRequest(
                List.of(new QuoteRequest.QuoteLine(drink.id(), BigDecimal.valueOf(4), null, null)),
                customerId,
                null,
                null);
        var quoted = database.inBranch(
                shop.manager(),
                shop.branch().id(),
                transaction ->
                        new Quoting(transaction).quote(request, shop.now()).sale());
        var card = List.of(Payment.of(PaymentMethod.CARD, quoted.total()));
        var sale = quoted.paidBy(card);
        shop.post(shop.manager(), shop.now(), sale);
    }
}
