package flux.inventory;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.adjustmentOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.costOf;
import static flux.harness.Stocking.countOf;
import static flux.harness.Stocking.goodsBack;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.sendBack;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StockLimitIT {
    private static final String HELD = "held: adjustment_over_limit";

    private final Shop shop = new Shop();
    private final JsonNode item = shop.item("20.00");
    private final Draft receipt = shop.owner.post(shop.receipt(item, "100", "10.00"));

    @BeforeEach
    void setAThresholdOfFifty() {
        shop.policy("adjustmentApprovalValue", "50.00");
    }

    @Test
    void goodsReturnedAsDamagedAreAWriteOff() {
        var sale = shop.manager().post(sale("2000.00", line(item, 100)));

        assertThat(shop.manager()
                        .pushAll(goodsBack(sale, "95", "1900.00", false), goodsBack(sale, "5", "100.00", false)))
                .containsExactly(HELD, "applied");
    }

    @Test
    void aCostIsWrittenDownOnlyAsFarAsTheThreshold() {
        assertThat(shop.manager()
                        .pushAll(
                                correctionOf(receipt, "9.49"),
                                costOf(item, "9.49"),
                                costOf(item, "10.51"),
                                correctionOf(receipt, "9.50")))
                .containsExactly(HELD, HELD, HELD, "applied");
    }

    @Test
    void aSmallCorrectionIsWeighedByAllTheStockThatTookItsCost() {
        var opened = shop.item("20.00");
        var one = shop.receipt(opened, "1", "6.00").ago(Duration.ZERO);
        shop.owner.pushAll(adjustmentOf(opened, "900").ago(Duration.ofHours(1)), one);

        assertThat(shop.manager().pushAll(correctionOf(one, "0.01"), reversalOf(one)))
                .containsOnly(HELD);
    }

    @Test
    void aWriteOffIsWeighedAtTheCostOfTheDayThatItIsDatedTo() {
        shop.owner.post(costOf(item, "0.01"));

        assertThat(shop.manager().push(adjustmentOf(item, "-10").ago(Duration.ofHours(1))))
                .isEqualTo(HELD);
    }

    @Test
    void smallPiecesThatTogetherPassTheThresholdAreFlaggedForTheOwnerHoweverTheyAreDated() {
        var last = countOf(item, "94");
        assertThat(shop.manager().flags(adjustmentOf(item, "-3").ago(Duration.ofHours(3))))
                .isEmpty();
        assertThat(shop.manager().flags(sendBack(item, "2", shop.supplier()))).isEmpty();
        assertThat(shop.manager().flags(last.ago(Duration.ZERO))).containsExactly("stock_changes_add_up");

        assertThat(shop.manager().push(operation("flag.review", "operationIds", List.of(last.id()))))
                .isEqualTo("rejected: needs_owner");
    }

    @Test
    void goodsLostWithDeclinedSalesAddUpUntilItTakesTheOwner() {
        var verdicts = Stream.generate(() -> sale("3.00", line(item, 3, "unitPrice", "1.00")))
                .limit(2)
                .map(cheap -> {
                    shop.cashier().push(cheap);
                    return shop.manager().push(decide(cheap, "decline").with("goodsReturned", false));
                });
        shop.policy("managerMaxDiscountPercent", "100");

        assertThat(verdicts.toList()).containsExactly("applied", "rejected: needs_owner");
    }

    @Test
    void whatTheOwnerDoesOrApprovesIsNoPieceOfTheManagersDay() {
        var large = adjustmentOf(item, "-20");
        shop.manager().push(large);
        shop.owner.pushAll(decide(large, "approve"), adjustmentOf(item, "-20"));

        assertThat(shop.manager().flags(adjustmentOf(item, "-5"))).isEmpty();
    }

    @Test
    void goodsDatedToBeforeACountThatDidNotFindThemAreFlagged() {
        var sale = shop.owner.post(sale("200.00", line(item, 10)).ago(Duration.ofHours(3)));
        shop.owner.post(countOf(item, "90").ago(Duration.ofHours(1)));

        assertThat(shop.manager().flags(voidOf(sale).ago(Duration.ofHours(2)))).contains("stock_changes_add_up");
    }

    @Test
    void aDeliveryThatACountHasAlreadyFoundRaisesNoFlag() {
        shop.owner.post(countOf(item, "200"));

        assertThat(shop.manager().flags(shop.receipt(item, "100", "10.00"))).isEmpty();
    }

    @Test
    void aDeliveryOfWhichACountMissedOneUnitRaisesNoFlag() {
        shop.owner.post(countOf(item, "199"));

        assertThat(shop.manager().flags(shop.receipt(item, "100", "4.00"))).isEmpty();
    }

    @Test
    void aDeliveryThatShowsAnEarlierWriteOffToHaveBeenLargeIsFlagged() {
        var cheap = shop.item("20.00");
        shop.owner.post(shop.receipt(cheap, "1", "0.01"));
        shop.manager().post(adjustmentOf(cheap, "-90").ago(Duration.ofMinutes(10)));

        assertThat(shop.manager().flags(shop.receipt(cheap, "100", "10.00").ago(Duration.ZERO)))
                .contains("stock_changes_add_up");
    }

    @Test
    void aDamagedReturnIsWeighedAtTheCostThatItsOwnPushBrings() {
        var fresh = shop.item("20.00");
        var sale = sale("200.00", line(fresh, 10));

        assertThat(shop.manager()
                        .pushAll(sale, shop.receipt(fresh, "10", "10.00"), goodsBack(sale, "10", "200.00", false)))
                .endsWith(HELD);
    }

    @Test
    void aDamagedReturnOfUnknownCostIsFlaggedAtItsPrice() {
        var uncosted = shop.item("20.00");
        var sale = shop.manager().post(sale("200.00", line(uncosted, 10)));

        assertThat(shop.manager().flags(goodsBack(sale, "10", "200.00", false))).contains("uncosted_stock_left");
    }

    @Test
    void goodsOfUnknownCostAreNotFreeToWriteOff() {
        var uncosted = shop.item("20.00");
        shop.owner.post(adjustmentOf(uncosted, "100"));

        assertThat(shop.manager().flags(adjustmentOf(uncosted, "-3"))).containsExactly("uncosted_stock_left");
    }
}
