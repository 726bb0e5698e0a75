package flux.accounting;

import static flux.accounting.Accountant.at;
import static flux.accounting.Accountant.day;
import static flux.harness.Operations.decide;
import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.reversalOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.adjustmentOf;
import static flux.harness.Stocking.arrivalOf;
import static flux.harness.Stocking.costOf;
import static flux.harness.Stocking.countOf;
import static flux.harness.Stocking.dispatchOf;
import static flux.harness.Stocking.goodsBack;
import static flux.harness.Stocking.merge;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Stocking;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each kind of document books, against figures worked out by hand. */
class PostingsIT {
    private final Shop shop = new Shop();
    private final Accountant accountant = new Accountant(shop);

    @Test
    void salesReturnsExchangesAndAccountsAreBookedOnTheirDaysAndAVoidedSaleEarnsNothing() {
        shop.owner.api.patch(shop.path, "cashStep", "0.05").ok();
        shop.owner
                .api
                .patch(shop.path + "/till-setup", "waysToPay", List.of("Wallet"))
                .ok();
        var tea = opened(shop, "10.00", "20", "4.00", "taxRate", "20");
        var gum = opened(shop, "0.98", "10", "0.50");
        var customer = shop.customer("creditLimit", "1000");
        var mistake = sale("12.00", line(tea, 1)).at(at(5, 9));
        var onAccount =
                sale("36.00", line(tea, 3)).with("customerId", customer).paid("credit", "30.00", "card", "6.00");
        var rounded = sale("0.98", line(gum, 1)).paid("cash", "1.00");
        var byWallet = sale("24.00", line(tea, 2))
                .with("payments", List.of(json("method", "other", "way", "Wallet", "amount", "24.00")));
        var paid = payment(customer, "10.00");
        post(
                operation("account.opening", "customerId", customer, "amount", "7.00")
                        .at(at(6, 9)),
                mistake);
        post(onAccount.at(at(5, 10)), rounded.at(at(5, 11)), byWallet.at(at(5, 12)));
        approve(sale("12.00", line(tea, 1)).paid("card", "11.00").at(at(5, 13)));
        post(voidOf(mistake).at(at(4, 9)), paid.at(at(4, 10)));
        post(
                returnOf(onAccount, "1", "12.00").paid("credit", "12.00").at(at(3, 9)),
                returnOf(rounded, "1", "0.98").paid("cash", "1.00").at(at(3, 10)),
                goodsBack(byWallet, "1", "12.00", false).at(at(3, 11)),
                reversalOf(paid).at(at(3, 12)));
        post(exchange(byWallet, "-11.02", line(gum, 1)).paid("card", "11.02").at(at(2, 9)));

        var journal = accountant.readAll();

        assertThat(journal.on(day(6))).containsOnly("assets:receivable 7.00", "equity:opening balances -7.00");
        assertThat(journal.on(day(5)))
                .containsOnly(
                        "assets:cash 13.00",
                        "assets:card payments 17.00",
                        "assets:other payments 24.00",
                        "assets:receivable 30.00",
                        "income:sales -60.98",
                        "liabilities:tax -12.00",
                        "expenses:cash rounding -0.02",
                        "expenses:payment differences 1.00",
                        "assets:stock -28.50",
                        "expenses:cost of sales 24.50",
                        "liabilities:voided sales -8.00");
        assertThat(journal.on(day(4)))
                .containsOnly(
                        "assets:cash -2.00",
                        "assets:receivable -10.00",
                        "assets:stock 4.00",
                        "liabilities:voided sales 8.00");
        assertThat(journal.on(day(3)))
                .containsOnly(
                        "assets:cash -23.00",
                        "assets:receivable -2.00",
                        "income:sales 20.98",
                        "liabilities:tax 4.00",
                        "expenses:cash rounding 0.02",
                        "assets:stock 4.50",
                        "expenses:cost of sales -4.50");
        assertThat(journal.on(day(2)))
                .containsOnly(
                        "assets:card payments -11.02",
                        "income:sales 9.02",
                        "liabilities:tax 2.00",
                        "assets:stock 3.50",
                        "expenses:cost of sales -3.50");
        assertThat(controls(shop).atEndOf(day(5)).now(day(0)).differences()).isEmpty();
    }

    @Test
    void aDrawerBooksWhatWentInAndOutWhatWasDeclinedAndWhatItWasShortButNotWhatIsHeld() {
        var tea = opened(shop, "10.00", "20", "4.00");
        var shift = operation("shift.open", "openingFloat", "100.00").at(at(1, 8));
        Function<String, Draft> cash = amount -> operation("shift.cash", "shiftId", shift.id(), "amount", amount)
                .with("reason", "Window cleaner")
                .at(at(1, 10));
        Function<String, Draft> soldFor =
                total -> sale(total, line(tea, 1)).with("shiftId", shift.id()).at(at(1, 9));
        post(shift, soldFor.apply("10.00"), cash.apply("20.00"), cash.apply("-5.00"));
        var declined = soldFor.apply("6.00");
        var takenOut = cash.apply("-8.00");
        assertThat(shop.owner.pushAll(declined, soldFor.apply("9.00"))).allMatch(verdict -> verdict.startsWith("held"));
        assertThat(shop.cashier().push(takenOut)).startsWith("held");
        for (var held : List.of(declined, takenOut)) {
            post(decide(held, "decline").with("goodsReturned", false, "moneyReturned", false));
        }
        var counted = List.of(json("method", "cash", "amount", "130.50"));
        post(operation("shift.close", "shiftId", shift.id(), "counted", counted).at(at(1, 20)));

        // It should have held 100 + 10 + 20 - 5 + 6 - 8, and the 9 of the held sale.
        assertThat(accountant.readAll().on(day(1)))
                .containsOnly(
                        "assets:cash 21.50",
                        "assets:drawer ins and outs -15.00",
                        "income:sales -10.00",
                        "income:declined operations -6.00",
                        "expenses:cash over and short 9.50",
                        "assets:stock -8.00",
                        "expenses:cost of sales 4.00",
                        "expenses:stock losses 4.00");
    }

    @Test
    void goodsAreOnTheWayUntilTheyArriveOrAreLostAndWhatBranchesOweEachOtherCancels() {
        var other = new Shop();
        var tea = opened(shop, "10.00", "20", "4.00");
        var unknown = shop.item("5.00", "barcodes", List.of("4006381333931"));
        var known = opened(other, "5.00", "1", "3.00", "sku", unknown.get("sku"), "barcodes", List.of("4006381333931"));
        var van = dispatchOf(tea, "10", other).at(at(5, 9));
        var gift = dispatchOf(unknown, "2", other).at(at(1, 9));
        post(van, adjustmentOf(unknown, "2").at(at(6, 9)), gift);
        other.owner.post(arrivalOf(van, "6", "damaged", "1").at(at(4, 9)));
        other.owner.post(arrivalOf(gift, "2").at(at(1, 10)));
        post(operation("transfer.cancel", "transferId", van.id(), "reason", "Needed here")
                .at(at(3, 9)));

        var sender = accountant.readAll();
        var receiver = new Accountant(other).readAll();

        assertThat(sender.on(day(5)))
                .containsOnly("assets:stock -40.00", "assets:other branches 28.00", "assets:goods on the way 12.00");
        assertThat(sender.on(day(3))).containsOnly("assets:stock 12.00", "assets:goods on the way -12.00");
        assertThat(receiver.on(day(5))).containsOnly("assets:other branches -28.00", "assets:goods on the way 28.00");
        assertThat(receiver.on(day(4)))
                .containsOnly("assets:stock 24.00", "expenses:stock losses 4.00", "assets:goods on the way -28.00");
        assertThat(other.onHand(known)).isEqualTo("3");
        assertThat(sender.on(day(1))).isEmpty();
        assertThat(receiver.on(day(1))).containsOnly("assets:stock 6.00", "income:stock added -6.00");
    }

    @Test
    void aGiftCardIsADebtOfTheBranchThatIssuedItAndPointsCostWhenTheyAreSpent() {
        shop.policy("spendPerPoint", "1.00", "pointValue", "0.10");
        var other = new Shop();
        var tea = shop.item("10.00");
        var customer = shop.customer();
        var codes = Stream.generate(() -> "CARD" + Shop.unique() + Shop.unique())
                .limit(4)
                .toList();
        BiFunction<Integer, String, Draft> cardSold = (card, amount) -> operation("sale.post", "total", amount)
                .with("giftCards", List.of(json("code", codes.get(card), "amount", amount)))
                .paid("cash", amount);
        BiFunction<Integer, String, List<JsonNode>> byCard =
                (card, amount) -> List.of(json("method", "other", "giftCard", codes.get(card), "amount", amount));
        var mistake = cardSold.apply(1, "15.00").at(at(5, 10));
        var bought = sale("20.00", line(tea, 2)).with("customerId", customer).at(at(4, 9));
        post(cardSold.apply(0, "50.00").at(at(5, 9)), mistake, voidOf(mistake).at(at(4, 8)), bought);
        post(sale("10.00", line(tea, 1))
                .with("payments", byCard.apply(0, "10.00"))
                .at(at(4, 10)));
        other.owner.post(sale("6.00", line(other.item("6.00"), 1))
                .with("payments", byCard.apply(0, "6.00"))
                .at(at(3, 9)));
        var inPoints = List.of(
                json("method", "other", "points", 20, "amount", "2.00"), json("method", "cash", "amount", "8.00"));
        post(
                sale("10.00", line(tea, 1))
                        .with("customerId", customer, "payments", inPoints)
                        .at(at(2, 9)),
                returnOf(bought, "1", "10.00")
                        .with("payments", byCard.apply(2, "10.00"))
                        .at(at(2, 10)),
                operation("card.adjust", "giftCard", codes.get(3), "amount", "7.00", "reason", "Old till")
                        .at(at(1, 9)),
                operation("card.adjust", "giftCard", codes.get(0), "amount", "1.00", "reason", "Sorry")
                        .at(at(1, 10)));

        var journal = accountant.readAll();

        assertThat(journal.on(day(5))).containsOnly("assets:cash 65.00", "liabilities:gift cards -65.00");
        assertThat(journal.on(day(4)))
                .containsOnly("assets:cash 5.00", "liabilities:gift cards 25.00", "income:sales -30.00");
        assertThat(journal.on(day(3))).containsOnly("liabilities:gift cards 6.00", "assets:other branches -6.00");
        assertThat(new Accountant(other).readAll().balances())
                .containsOnly("assets:other branches 6.00", "income:sales -6.00");
        assertThat(journal.on(day(2)))
                .containsOnly("assets:cash 8.00", "expenses:points spent 2.00", "liabilities:gift cards -10.00");
        assertThat(journal.on(day(1)))
                .containsOnly(
                        "liabilities:gift cards -8.00",
                        "equity:opening balances 7.00",
                        "expenses:gift card adjustments 1.00");
        assertThat(controls(shop).now(day(0)).differences()).isEmpty();
    }

    @Test
    void receiptsAreOwedWithTheirTaxAndFreightUntilTheyArePaidSentBackOrReversed() {
        var tea = shop.item("10.00");
        var supplier = shop.supplier();
        var shift = operation("shift.open", "openingFloat", "100.00").at(at(3, 8));
        var twice = shop.receipt(tea, "3", "0.3350").at(at(6, 9));
        BiFunction<String, String, Draft> paid = (amount, method) -> operation(
                        "supplier.payment", "supplierId", supplier, "amount", amount, "method", method)
                .at(at(3, 9));
        var mistyped = paid.apply("9.00", "cash").with("shiftId", shift.id());
        post(
                operation("supplier.opening", "supplierId", supplier, "amount", "30.00")
                        .at(at(7, 9)),
                twice);
        post(shop.receipt(tea, "10", "4.00")
                .with("tax", "9.00", "freight", "5.00")
                .at(at(5, 9)));
        post(Stocking.sendBack(tea, "2", supplier).with("tax", "1.60").at(at(4, 9)), shift, mistyped);
        post(paid.apply("20.00", "bank"), paid.apply("6.00", "cash").with("shiftId", shift.id()));
        post(operation("supplier.reverse", "documentId", mistyped.id(), "reason", "Mistyped"));
        post(
                Stocking.reversalOf(twice),
                shop.receipt(tea, "3", "0.3320").with("replaces", twice.id()).at(at(2, 9)));

        var journal = accountant.readAll();

        assertThat(journal.on(day(7))).containsOnly("equity:opening balances 30.00", "liabilities:payable -30.00");
        assertThat(journal.on(day(6))).containsOnly("assets:stock 1.00", "liabilities:payable -1.00");
        assertThat(journal.on(day(5)))
                .containsOnly("assets:stock 45.00", "assets:tax on purchases 9.00", "liabilities:payable -54.00");
        assertThat(journal.on(day(4)))
                .containsOnly("assets:stock -8.00", "assets:tax on purchases -1.60", "liabilities:payable 9.60");
        assertThat(journal.on(day(3)))
                .containsOnly("assets:bank -20.00", "assets:cash -6.00", "liabilities:payable 26.00");
        assertThat(journal.on(day(2))).isEmpty();
        assertThat(controls(shop).atEndOf(day(6)).now(day(0)).differences()).isEmpty();
    }

    @Test
    void stockEqualsItsReportEveryEveningThoughNoDaysCostIsAWholeCent() {
        var pins = opened(shop, "1.00", "1000", "0.0040");
        for (int daysAgo = 6; daysAgo > 1; daysAgo--) {
            post(sale("1.00", line(pins, 1)).at(at(daysAgo, 9)));
        }
        post(adjustmentOf(pins, "-1").at(at(5, 10)));

        var controls = controls(shop);

        assertThat(Stream.of(6, 5, 4, 3, 2)
                        .map(daysAgo -> controls.atEndOf(day(daysAgo))
                                .journal()
                                .balance("assets:stock", day(daysAgo))
                                .toPlainString()))
                .containsExactly("4.00", "3.99", "3.98", "3.98", "3.98");
        assertThat(controls.differences()).isEmpty();
        assertThat(controls.journal().on(day(4))).contains("expenses:stock rounding 0.01");
    }

    @Test
    void anUnknownCostIsBookedOnceItIsLearntAndAMergeBooksNothing() {
        var tea = shop.item("10.00");
        var twin = opened(shop, "10.00", "10", "5.00");
        post(adjustmentOf(tea, "10").at(at(6, 9)), sale("20.00", line(tea, 2)).at(at(5, 9)));
        assertThat(accountant.look(6, 6).get("entries")).isEmpty();
        post(
                costOf(tea, "3.00").at(at(4, 9)),
                countOf(tea, "7").at(at(3, 9)),
                costOf(tea, "2.00").at(at(2, 9)));
        post(unreceipted("10.00", line(twin, 1, "restock", false)).at(at(1, 9)));
        merge(shop.owner, shop, twin, tea).ok();

        var journal = accountant.readAll();

        assertThat(journal.on(day(6))).containsOnly("assets:stock 30.00", "income:stock added -30.00");
        assertThat(journal.on(day(5))).contains("expenses:cost of sales 6.00");
        assertThat(journal.on(day(3))).containsOnly("assets:stock -3.00", "expenses:stock losses 3.00");
        assertThat(journal.on(day(2))).containsOnly("assets:stock -7.00", "expenses:stock losses 7.00");
        assertThat(journal.on(day(1))).contains("expenses:stock losses 5.00", "expenses:cost of sales -5.00");
        assertThat(journal.on(day(0))).isEmpty();
        assertThat(controls(shop).now(day(0)).differences()).isEmpty();
    }

    @Test
    void ledgersThatDisagreeShowOnScreenAndAreNotHandedOver() throws IOException, SQLException {
        var sale = sale("10.00", line(opened(shop, "10.00", "5", "4.00"), 1)).at(at(2, 9));
        post(sale);
        var tamper = "update flux.payments set amount = %s where document_id = '" + sale.id() + "'";
        try (var connection = Server.shared().logins().owner().connect();
                var statement = connection.createStatement()) {
            statement.execute(tamper.formatted("9.00"));
            try {
                assertThat(accountant.look(2, 2).at("/entries/0/imbalance").asText())
                        .isEqualTo("-1.00");
                assertThat(shop.owner
                                .api
                                .get(shop.path + "/journal?format=csv&from=" + day(2))
                                .problem())
                        .isEqualTo("409 journal_unbalanced");
            } finally {
                statement.execute(tamper.formatted("10.00"));
            }
        }
        assertThat(accountant.look(2, 2).has("lastDownload")).isFalse();
    }

    /** An item with opening stock from ten days ago. */
    static JsonNode opened(Shop shop, String price, String quantity, String cost, Object... more) {
        var item = shop.item(price, more);
        shop.owner.post(adjustmentOf(item, quantity, "unitCost", cost)
                .with("reason", "Opening stock")
                .at(at(10, 8)));
        return item;
    }

    private static ControlAccounts controls(Shop shop) {
        return new ControlAccounts(shop.owner.api, shop.path);
    }

    private void post(Draft... operations) {
        assertThat(shop.owner.pushAll(operations)).containsOnly("applied");
    }

    private void approve(Draft held) {
        assertThat(shop.owner.push(held)).startsWith("held");
        post(decide(held, "approve"));
    }
}
