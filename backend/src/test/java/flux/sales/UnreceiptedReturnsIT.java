package flux.sales;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.total;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class UnreceiptedReturnsIT {
    private final Shop shop = new Shop();
    private final JsonNode kettle = shop.item("20.00", "name", "Kettle", "taxRate", "10");
    private final Draft delivery = shop.owner.post(shop.receipt(kettle, "10", "8.00"));

    @Test
    void aManagerTakesGoodsBackAndEveryReportHasThem() {
        shop.cashier().post(sale("66.00", line(kettle, 3)));
        var back = takeBack("20.00", "22.00", true);

        assertThat(shop.cashier().push(back)).isEqualTo("held: return_needs_manager");
        shop.manager().post(decide(back, "approve"));

        assertThat(shop.onHand(kettle)).isEqualTo("8");
        assertThat(shop.report("sales-by-day", "net", "tax")).containsExactly("44.00 4.00");
        assertThat(shop.report("sales-by-item", "item", "quantity", "net")).containsExactly("Kettle 2 44.00");
        assertThat(shop.report("lines-sold", "quantity", "net")).containsExactly("-1 -22.00", "3 66.00");
        assertThat(shop.report("tax", "before_tax", "tax")).containsExactly("40.00 4.00");
        assertThat(shop.report("margin", "cost", "margin")).containsExactly("16.00 24.00");
        assertThat(shop.report("refunds", "kind")).containsExactly("Return without a receipt");
    }

    @Test
    void damagedGoodsAreALossAndACorrectedCostReachesThem() {
        shop.cashier().post(sale("66.00", line(kettle, 3)));
        shop.manager().post(takeBack("20.00", "22.00", true));
        shop.manager().post(takeBack("20.00", "22.00", false));

        shop.owner.post(correctionOf(delivery, "5.00"));

        assertThat(shop.report("losses", "kind", "quantity", "lost")).containsExactly("Returned damaged 1 5.00");
        assertThat(shop.report("margin", "quantity", "cost")).containsExactly("1 5.00");
        assertThat(shop.onHand(kettle)).isEqualTo("8");
        assertThat(total(shop, "stock-on-hand", "value")).isEqualTo("40.00");
    }

    @Test
    void moreThanItsPriceNeedsTheOwnerAndMoreThanItLatelyFetchedIsFlagged() {
        shop.owner.post(sale("11.00", line(kettle, 1, "discount", json("percent", "50")))
                .ago(Duration.ofDays(31)));
        shop.owner.post(voidOf(shop.owner.post(sale("11.00", line(kettle, 1, "unitPrice", "10.00")))));
        shop.owner.post(sale("33.00", line(kettle, 2, "discount", json("percent", "25"))));

        assertThat(shop.manager().push(takeBack("20.01", "22.01", true))).isEqualTo("held: refund_above_price");
        assertThat(shop.manager().flags(takeBack("20.00", "22.00", true))).containsExactly("sold_for_less");
        assertThat(shop.manager().flags(takeBack("15.00", "16.50", true))).isEmpty();
        assertThat(shop.manager().push(takeBack("15.00", "16.50", true).paid("cash", "60.00")))
                .contains("held", "payment_mismatch");
    }

    @Test
    void pastTheThresholdForStockItIsTheOwners() {
        shop.policy("adjustmentApprovalValue", "21");

        assertThat(shop.manager().push(takeBack("20.00", "22.00", true))).isEqualTo("held: adjustment_over_limit");
    }

    @Test
    void itCanGoToAnAccount() {
        var customer = shop.customer("creditLimit", "100");
        shop.cashier()
                .post(sale("44.00", line(kettle, 2))
                        .with("customerId", customer)
                        .paid("credit", "44.00"));

        shop.manager()
                .post(takeBack("20.00", "22.00", true)
                        .with("customerId", customer)
                        .paid("credit", "22.00"));

        assertThat(shop.balance(customer)).isEqualTo("22.00");
    }

    private Draft takeBack(String unitPrice, String total, boolean restock) {
        return unreceipted(total, line(kettle, 1, "unitPrice", unitPrice, "restock", restock));
    }
}
