package flux.sales;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiscountsIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("100.00");

    @Test
    void theLimitCoversEveryWayOfChargingLess() {
        var tenPercent = json("percent", "10");
        shop.cashier().post(sale("90.00", line(item, 1, "discount", tenPercent)));

        assertThat(shop.cashier()
                        .pushAll(
                                sale("89.99", line(item, 1, "discount", json("percent", "10.01"))),
                                sale("89.99", line(item, 1, "discount", json("amount", "10.01"))),
                                sale("50.00", line(item, 1, "unitPrice", "50.00")),
                                sale("95.00", line(item, 1, "listPrice", "95.00", "unitPrice", "95.00")),
                                sale("81.00", line(item, 1, "discount", tenPercent))
                                        .with("discount", tenPercent),
                                sale("1.00", line(item, 1, "gross", "1.00")),
                                sale(
                                        "50.00",
                                        line(
                                                item,
                                                "0.001",
                                                "packSize",
                                                "1000",
                                                "listPrice",
                                                "100000",
                                                "unitPrice",
                                                "100000",
                                                "gross",
                                                "50.00")),
                                sale("100.00", line(item, 1, "packSize", "6"))))
                .allMatch(verdict -> verdict.startsWith("held"));
        assertThat(shop.sales()).isEqualTo("1 for 90.00");
    }

    @Test
    void theLimitIsComparedBeforeRounding() {
        assertThat(shop.cashier().push(sale("0.04", line(shop.item("0.05"), 1, "discount", json("percent", "10")))))
                .isEqualTo("applied");
    }

    @Test
    void eachRoleHasTheLimitThatThePolicyGivesIt() {
        shop.policy("cashierMaxDiscountPercent", "20", "managerMaxDiscountPercent", 30);

        assertThat(shop.cashier().push(sale("80.00", line(item, 1, "unitPrice", "80"))))
                .isEqualTo("applied");
        assertThat(shop.manager().push(sale("70.00", line(item, 1, "unitPrice", "70"))))
                .isEqualTo("applied");
        assertThat(shop.manager().push(sale("69.00", line(item, 1, "unitPrice", "69"))))
                .isEqualTo("held: discount_over_limit");
        assertThat(shop.owner.push(
                        operation("sale.post", "lines", List.of(line(item, 1, "unitPrice", "0")), "total", "0")))
                .isEqualTo("applied");
    }

    @Test
    void aMisspeltPolicyIsRefused() {
        assertThat(shop.owner
                        .api
                        .patch(shop.path + "/policy", "cashierMaxDiscount", "5")
                        .problem())
                .isEqualTo("422 invalid");
    }

    @Test
    void aFormerPriceAndRateAreHonouredAndFlagged() {
        shop.owner
                .api
                .patch(shop.path + "/items/" + item.get("id").asText(), "price", "200.00", "taxRate", "10")
                .ok();

        assertThat(shop.cashier().flags(sale("100.00", line(item, 1))))
                .containsExactlyInAnyOrder("former_price", "former_tax_rate");
    }

    @Test
    void anItemWithNoPriceTakesTheOneThatIsTyped() {
        var open = shop.item(null);

        assertThat(shop.cashier().push(sale("7.35", line(open, 1, "listPrice", "7.35", "unitPrice", "7.35"))))
                .isEqualTo("applied");
    }

    @Test
    void aPriceLabelIsChargedExactly() {
        var cheese = shop.stockedItem("1.50");

        shop.cashier().post(sale("2.65", line(cheese, "1.767", "gross", "2.65")));

        assertThat(shop.onHand(cheese)).isEqualTo("98.233");
    }

    @Test
    void aManagerCannotApproveTheirWayPastTheirOwnLimit() {
        var underpaid = sale("100.00", line(item, 1)).paid("cash", "1.00");
        var mislabelled = sale("1.00", line(item, 1, "gross", "1.00"));
        var underpriced = sale("1.00", line(item, 1, "unitPrice", "1.00"));
        var slip = sale("100.00", line(item, 1)).paid("cash", "99.00");
        shop.manager().pushAll(underpaid, mislabelled, underpriced, slip);
        var swap = List.of(json("from", item.get("id"), "to", shop.item("1.00").get("id")));

        assertThat(shop.manager()
                        .pushAll(
                                decide(underpaid, "approve"),
                                decide(mislabelled, "approve"),
                                decide(underpriced, "approve").with("corrections", swap)))
                .containsOnly("rejected: needs_owner");
        shop.manager().post(decide(slip, "approve"));
        assertThat(shop.read("/sales/" + slip.id()).get("difference").asText()).isEqualTo("-1.00");
    }
}
