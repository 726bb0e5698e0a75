package flux.sales;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.total;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExchangesIT {
    private final Shop shop = new Shop();
    private final JsonNode shirt = shop.stockedItem("40.00", "name", "Shirt", "taxRate", "10");
    private final JsonNode coat = shop.stockedItem("100.00", "name", "Coat", "taxRate", "20");

    @Test
    void theCustomerPaysOnlyTheDifferenceAndEveryReportAgrees() {
        var shift = shop.manager().post(operation("shift.open", "openingFloat", "0"));
        var sale = shop.manager().post(sale("88.00", line(shirt, 2)).with("shiftId", shift.id()));
        var swap = exchange(sale, "76.00", line(coat, 1))
                .with("shiftId", shift.id(), "number", "1A-000002")
                .paid("card", "76.00");

        assertThat(shop.manager().pushAll(swap, swap)).containsExactly("applied", "applied");

        assertThat(List.of(shop.onHand(shirt), shop.onHand(coat))).containsExactly("99", "99");
        assertThat(shop.tenders(shift))
                .containsExactly("cash 88.00 0.00 = 88.00", "card 76.00 0.00 = 76.00", "exchange 44.00 -44.00 = 0.00");
        assertThat(shop.report("sales-by-day", "sales", "returns", "net", "tax"))
                .containsExactly("208.00 44.00 164.00 24.00");
        assertThat(shop.report("sales-by-method", "method", "net"))
                .containsExactly("Cash 88.00", "Card 76.00", "Exchange 0.00");
        assertThat(shop.report("tax", "tax_rate", "tax")).containsExactly("10 4.00", "20 20.00");
        assertThat(shop.report("margin", "item", "cost")).containsExactly("Coat 1.00", "Shirt 1.00");
        assertThat(shop.report("refunds", "kind", "number")).containsExactly("Exchange 1A-000002");
        var receipt = shop.read("/sales/" + swap.id());
        assertThat(List.of(
                        receipt.at("/exchange/total").asText(),
                        receipt.at("/exchange/lines/0/name").asText()))
                .containsExactly("44.00", "Shirt");
        assertThat(shop.read("/sales/" + sale.id()).at("/refunds/0/exchangeId").asText())
                .isEqualTo(swap.id());
    }

    @Test
    void aCheaperItemRefundsTheDifferenceInTheSmallestCoin() {
        shop.owner.api.patch(shop.path, "cashStep", "0.05").ok();
        var shift = shop.manager().post(operation("shift.open", "openingFloat", "100"));
        var sale = shop.owner.post(sale("120.00", line(coat, 1)));
        var socks = shop.stockedItem("39.98");

        var swap = shop.manager()
                .post(exchange(sale, "-80.02", line(socks, 1))
                        .with("shiftId", shift.id())
                        .paid("cash", "80.00"));

        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 -80.00 = 20.00", "exchange 39.98 -39.98 = 0.00");
        assertThat(total(shop, "sales-by-method", "net")).isEqualTo("39.98");
        assertThat(shop.read("/sales/" + swap.id()).at("/exchange/payments").findValuesAsText("amount"))
                .containsExactly("39.98", "80.00");
    }

    @Test
    void theLastOneCanBeSwappedForItselfWithNoMoneyAndNoShortfall() {
        var last = shop.item("5.00");
        shop.owner.post(shop.receipt(last, "1", "2.00"));
        var sale = shop.cashier().post(sale("5.00", line(last, 1)));

        assertThat(shop.manager().flags(exchange(sale, "0.00", line(last, 1)))).isEmpty();
        assertThat(shop.onHand(last)).isEqualTo("0");
    }

    @Test
    void itIsHeldAsAWholeForEitherHalfAndAppliedAsAWhole() {
        var sale = shop.cashier().post(sale("44.00", line(shirt, 1)));
        var swap = exchange(sale, "4.00", line(coat, 1, "discount", json("percent", "60")))
                .paid("cash", "4.00");

        assertThat(shop.cashier().push(exchange(sale, "0.00", line(shirt, 1)))).isEqualTo("held: return_needs_manager");
        assertThat(shop.manager().push(swap)).isEqualTo("held: discount_over_limit");
        assertThat(List.of(shop.onHand(shirt), shop.onHand(coat))).containsExactly("99", "100");
        shop.owner.post(decide(swap, "approve"));
        assertThat(List.of(shop.onHand(shirt), shop.onHand(coat))).containsExactly("100", "99");
        assertThat(shop.manager().push(exchange(sale, "76.00", line(coat, 1)).paid("cash", "76.00")))
                .isEqualTo("held: already_refunded");
        assertThat(shop.onHand(coat)).isEqualTo("99");
    }

    @Test
    void itWaitsForItsSaleAndOnlyTheDifferenceIsInTheDrawerMeanwhile() {
        var shift = shop.manager().post(operation("shift.open", "openingFloat", "100"));
        var sale = sale("120.00", line(coat, 1));
        var swap = exchange(sale, "-76.00", line(shirt, 1))
                .with("shiftId", shift.id())
                .paid("cash", "76.00");

        assertThat(shop.manager().push(swap)).isEqualTo("held: waiting");
        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 0.00 = 24.00");
        shop.cashier().post(sale);
        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 -76.00 = 24.00", "exchange 44.00 -44.00 = 0.00");
    }

    @Test
    void aWrongDifferenceOrAMadeUpTradeInGetsNowhere() {
        var sale = shop.cashier().post(sale("44.00", line(shirt, 1)));
        var madeUp = List.of(json("method", "other", "way", "exchange", "amount", "120.00"));

        assertThat(shop.manager().push(exchange(sale, "-76.00", line(coat, 1)).paid("cash", "76.00")))
                .startsWith("held: ")
                .contains("total_mismatch");
        assertThat(shop.cashier().push(sale("120.00", line(coat, 1)).with("payments", madeUp)))
                .isEqualTo("rejected: malformed");
    }

    @Test
    void aDebtMovesOnToTheNewGoodsWithItsDueDateAndCannotBeTurnedIntoCash() {
        var customer = shop.customer("creditLimit", "44", "creditDays", 30);
        var sale = shop.cashier()
                .post(sale("44.00", line(shirt, 1))
                        .with("customerId", customer)
                        .paid("credit", "44.00")
                        .ago(Duration.ofDays(5)));

        var swap = shop.manager().post(exchange(sale, "76.00", line(coat, 1)).paid("cash", "76.00"));

        assertThat(shop.balance(customer)).isEqualTo("44.00");
        assertThat(shop.read("/sales/" + swap.id()).get("dueOn"))
                .isEqualTo(shop.read("/sales/" + sale.id()).get("dueOn"));
        assertThat(shop.manager().push(returnOf(swap, "1", "120.00"))).isEqualTo("held: refund_of_unpaid");
        shop.manager().post(returnOf(swap, "1", "120.00").paid("credit", "44.00", "cash", "76.00"));
        assertThat(shop.balance(customer)).isEqualTo("0.00");
    }

    @Test
    void anExchangeIsUndoneByAReturnAndNeverByAVoid() {
        var sale = shop.cashier().post(sale("44.00", line(shirt, 1)));
        var swap = shop.manager().post(exchange(sale, "76.00", line(coat, 1)).paid("cash", "76.00"));

        assertThat(shop.manager().pushAll(voidOf(swap), voidOf(sale), returnOf(swap, "1", "120.00")))
                .containsExactly("held: exchange_not_voidable", "held: already_refunded", "applied");
        assertThat(shop.report("sales-by-method", "method", "net"))
                .containsExactlyInAnyOrder("Cash 0.00", "Exchange 0.00");
    }

    @Test
    void onlyWhatIsStillOwedMovesOnAndTheStatementNeverShowsItTwice() {
        var customer = shop.customer("creditLimit", "44");
        var sale = shop.cashier()
                .post(sale("44.00", line(shirt, 1)).with("customerId", customer).paid("credit", "44.00"));
        shop.cashier().post(payment(customer, "30.00"));

        for (int times = 0; times < 4; times++) {
            sale = shop.manager().post(exchange(sale, "0.00", line(shirt, 1)));
        }

        assertThat(shop.read("/sales/" + sale.id()).get("payments").findValuesAsText("amount"))
                .containsExactly("30.00", "14.00");
        assertThat(shop.read("/customers/" + customer + "/statement")
                        .get("lines")
                        .findValuesAsText("balance"))
                .containsExactly("44.00", "14.00", "0.00", "14.00", "0.00", "14.00", "0.00", "14.00", "0.00", "14.00");
    }

    @Test
    void decliningItsSaleLeavesItToBeDecidedSoThatTheNewGoodsAreNotForgotten() {
        var shift = shop.manager().post(operation("shift.open", "openingFloat", "0"));
        var sale = sale("22.00", line(shirt, 1, "unitPrice", "20.00"));
        var swap = exchange(sale, "98.00", line(coat, 1))
                .with("shiftId", shift.id())
                .paid("cash", "98.00");
        shop.cashier().push(sale);
        shop.manager().push(swap);

        shop.owner.post(decide(sale, "decline"));

        assertThat(shop.manager().push(swap)).isEqualTo("held: waiting");
        shop.owner.post(decide(swap, "decline").with("goodsReturned", false, "moneyReturned", false));
        assertThat(List.of(shop.onHand(shirt), shop.onHand(coat))).containsExactly("100", "99");
        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 0.00 = 98.00");
    }

    @Test
    void decliningItDoesNotWishBackTheCashThatItsGoodsWereReturnedFor() {
        var shift = shop.manager().post(operation("shift.open", "openingFloat", "100"));
        var sale = shop.cashier().post(sale("44.00", line(shirt, 1)));
        var swap = exchange(sale, "0.00", line(shirt, 1));
        var refund = returnOf(swap, "1", "44.00").with("shiftId", shift.id());
        shop.cashier().push(swap);
        shop.manager().push(refund);

        shop.manager().post(decide(swap, "decline"));

        assertThat(shop.manager().push(refund)).isEqualTo("held: waiting");
        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 0.00 = 56.00");
    }
}
