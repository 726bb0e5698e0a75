package flux.limits;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Server;
import flux.harness.Shop;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscountLimitIT {
    private final Shop shop = new Shop();

    @Test
    void whatRoundingGivesAwayIsADiscount() {
        var crumbs = Collections.nCopies(1000, line(shop.weighedItem("4.99"), "0.001"))
                .toArray(JsonNode[]::new);
        var padded = Stream.concat(
                Stream.of(line(shop.stockedItem("100.00"), 1)),
                Stream.of(crumbs).limit(999));

        assertThat(shop.manager().pushAll(sale("0.00", crumbs), sale("100.00", padded.toArray(JsonNode[]::new))))
                .containsOnly("held: discount_over_limit");
    }

    @Test
    void aFewWeighingsAtTheLimitAreHonest() {
        var weighing = line(shop.weighedItem("1.50"), "0.3", "discount", json("percent", "10"));

        assertThat(shop.cashier().flags(sale("1.20", weighing, weighing, weighing)))
                .isEmpty();
    }

    @Test
    void aFractionOfAWholeUnitIsFlaggedInASaleAndInAReturn() {
        var item = shop.stockedItem("10.00");
        var whole = shop.cashier().post(sale("10.00", line(item, 1)));

        assertThat(shop.cashier().flags(sale("5.00", line(item, "0.5")))).containsExactly("part_of_a_unit");
        assertThat(shop.manager().flags(returnOf(whole, "0.5", "5.00"))).containsExactly("part_of_a_unit");
        assertThat(shop.cashier().flags(sale("5.00", line(shop.weighedItem("10.00"), "0.5"))))
                .isEmpty();
    }

    @Test
    void tinyBillsThatTogetherPassTheLimitAreFlaggedForTheOwner() {
        var crumb = line(shop.weighedItem("4.99"), "0.001");
        var bills = Stream.generate(() -> sale("0.00", crumb)).limit(5).toList();

        assertThat(bills.stream().map(shop.cashier()::flags).map(List::size)).containsExactly(0, 0, 0, 0, 1);
        assertThat(shop.manager()
                        .push(operation(
                                "flag.review",
                                "operationIds",
                                List.of(bills.get(4).id()))))
                .isEqualTo("rejected: needs_owner");
    }

    @Test
    void cashRoundingOnTinyBillsAddsUpToo() {
        var coins = new Shop("cashStep", "0.05");
        var sweet = line(coins.stockedItem("0.02"), 1);
        var bills =
                Stream.generate(() -> sale("0.02", sweet).paid("cash", "0.00")).limit(6);

        assertThat(bills.map(coins.cashier()::flags).map(List::size)).containsExactly(0, 0, 0, 0, 0, 1);
    }

    @Test
    void taxThatIsLeftOffIsADiscount() {
        var item = shop.stockedItem("100.00", "taxRate", "20");
        var untaxed = sale("50.00", line(item, 1, "unitPrice", "50.00", "taxRate", "0"));
        shop.manager().push(untaxed);

        assertThat(shop.manager().push(decide(untaxed, "approve"))).isEqualTo("rejected: needs_owner");
    }

    @Test
    void aFormerPriceFurtherBelowThePresentOneThanAManagerMayGoNeedsADecision() {
        var open = shop.stockedItem(null);
        var cheap = shop.stockedItem("1.00");
        shop.change(open, "price", "500.00");
        shop.change(cheap, "price", "2.01");
        var typed = sale("0.01", line(open, 1, "listPrice", "0.01", "unitPrice", "0.01"));

        assertThat(shop.manager().pushAll(typed, sale("1.00", line(cheap, 1))))
                .containsOnly("held: former_price_too_low");
        assertThat(shop.cashier().flags(sale("450.00", line(open, 1, "listPrice", "450", "unitPrice", "450"))))
                .containsExactly("former_price");
    }

    @Test
    void aTillIsJudgedByThePricesThatItLastPulled() throws Exception {
        var ancient = shop.stockedItem("9.00");
        shop.change(ancient, "price", "10.00");
        var away = shop.till();
        var present = shop.till();
        var cashier = away.unlock(shop.hireWithPin("cashier"));
        shop.change(ancient, "price", "12.00");
        present.pull();
        try (var connection = Server.shared().logins().owner().connect();
                var statement = connection.createStatement()) {
            statement.execute(
                    "update flux.former_prices set replaced_at = now() - interval '39 days' where location_id = '"
                            + shop.id + "'");
        }
        var asPulled = line(ancient, 1, "listPrice", "10.00", "unitPrice", "10.00");

        assertThat(away.flags(away.signed(sale("10.00", asPulled).ago(Duration.ofDays(38)), cashier)))
                .containsExactly("old_date", "former_price");
        assertThat(away.push(away.signed(sale("9.00", line(ancient, 1)), cashier)))
                .contains("unknown_list_price");
        assertThat(present.push(present.signed(sale("10.00", asPulled), cashier)))
                .contains("unknown_list_price");

        // Pulling since then changes nothing for what was held: 45% off 10.00 is within a manager's limit.
        var discounted = away.signed(sale("5.50", asPulled).with("discount", json("percent", "45")), cashier);
        assertThat(away.push(discounted)).isEqualTo("held: discount_over_limit");
        away.pull();
        assertThat(shop.manager().push(decide(discounted, "approve"))).isEqualTo("applied");
    }

    @Test
    void aCashierWhoNamesAnExpiredBatchNeedsAManager() {
        var item = shop.item("1.00", "tracksLots", true);
        shop.owner.pushAll(shop.lot(item, "OLD", "5", -1), shop.lot(item, "NEW", "5", 9));
        var old = line(item, 1, "batchNo", "OLD");

        assertThat(shop.cashier().push(sale("1.00", old))).isEqualTo("held: expired_batch");
        assertThat(shop.cashier().flags(sale("1.00", old).ago(Duration.ofDays(3))))
                .contains("expired_stock");
        assertThat(shop.manager().flags(sale("1.00", old))).containsExactly("expired_stock");
        assertThat(shop.cashier().flags(sale("1.00", line(item, 1, "batchNo", "NEW"))))
                .isEmpty();
    }

    @Test
    void whatTheTillNoLongerOffersIsFlagged() {
        var item = shop.stockedItem("1.00");
        var customer = shop.customer("creditLimit", "10", "archived", true);
        shop.change(item, "archived", true);

        assertThat(shop.cashier()
                        .flags(sale("1.00", line(item, 1))
                                .with("customerId", customer)
                                .paid("credit", "1.00")))
                .containsExactly("archived", "archived");
    }
}
