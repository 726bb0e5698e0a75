package flux.inventory;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Stocking.adjustmentOf;
import static flux.harness.Stocking.arrivalOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.costOf;
import static flux.harness.Stocking.dispatchOf;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.shelf;
import static flux.harness.Stocking.total;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What arrives is the same thing that left, at the same value. */
class TransferredGoodsIT {
    private final Shop source = new Shop();
    private final Shop destination = new Shop();

    @Test
    void veryCheapUnitsKeepTheirValueOnTheWay() {
        var grains = source.item("0.01");
        source.owner.post(source.receipt(grains, "1", "1.00", "packSize", "3000000"));
        destination.owner.post(arrivalOf(source.owner.post(dispatchOf(grains, "3000000", destination)), "3000000"));

        assertThat(List.of(shelf(source, grains), shelf(destination, arrived(grains))))
                .containsExactly("0 worth 0", "3000000 worth 1");
    }

    @Test
    void anUnknownCostTravelsAsUnknownAndFollowsWhenItIsLearntEvenToAThirdBranch() {
        var third = new Shop();
        var item = source.item("9.00");
        source.owner.post(adjustmentOf(item, "10"));
        destination.owner.post(arrivalOf(source.owner.post(dispatchOf(item, "6", destination)), "6"));
        third.owner.post(arrivalOf(destination.owner.post(dispatchOf(arrived(item), "2", third)), "2"));
        assertThat(shelf(destination, arrived(item))).isEqualTo("4 of unknown cost");

        source.manager().post(costOf(item, "3.00"));

        assertThat(List.of(shelf(destination, arrived(item)), total(third, "stock-on-hand", "value")))
                .containsExactly("4 worth 12", "6.00");
    }

    @ParameterizedTest
    @CsvSource({"false, 2 of unknown cost", "true, 2 worth 12"})
    void aReversedCostDoesNotLiveOnInGoodsThatWentThereAndBack(boolean costedThere, String shelf) {
        var item = source.item("9.00", "sku", "A", "name", "Same");
        var theirs = destination.item("9.00", "sku", "A", "name", "Same");
        var receipt = source.receipt(item, "1", "10.00").ago(Duration.ofHours(1));
        source.owner.pushAll(adjustmentOf(item, "2").ago(Duration.ofHours(2)), receipt);
        destination.owner.post(arrivalOf(source.owner.post(dispatchOf(item, "1", destination)), "1"));
        source.owner.post(arrivalOf(destination.owner.post(dispatchOf(theirs, "1", source)), "1"));
        if (costedThere) {
            destination.owner.post(costOf(theirs, "6.00"));
        }

        source.manager().post(reversalOf(receipt));

        assertThat(shelf(source, item)).isEqualTo(shelf);
    }

    @Test
    void aFirstCostThatWentThereAndBackIsCorrectedEverywhere() {
        var item = source.item("9.00", "sku", "A", "name", "Same");
        source.owner.post(adjustmentOf(item, "4"));
        destination.owner.post(arrivalOf(source.owner.post(dispatchOf(item, "3", destination)), "3"));
        source.owner.post(arrivalOf(destination.owner.post(dispatchOf(arrived(item), "1", source)), "1"));
        var first = source.owner.post(source.receipt(item, "1", "50.00").ago(Duration.ZERO));

        source.manager().post(correctionOf(first, "5.00"));

        assertThat(List.of(shelf(source, item), shelf(destination, arrived(item))))
                .containsExactly("3 worth 15", "2 worth 10");
    }

    @Test
    void insulinNeverArrivesAsBread() {
        var insulin = source.stockedItem("30.00", "sku", "10001", "name", "Insulin");
        var bread = destination.item("2.00", "sku", "10001", "name", "Bread");
        var receipt = arrivalOf(send(insulin), "5");
        assertThat(destination.manager().push(receipt)).isEqualTo("held: other_item_has_sku");

        destination.manager().post(decide(receipt, "approve"));
        destination.manager().post(arrivalOf(send(insulin), "5"));

        var made = destination.read("/items?q=insulin").at("/data/0");
        assertThat(List.of(made.get("sku").asText(), destination.onHand(made), destination.onHand(bread)))
                .containsExactly("10001-2", "10", "0");
        source.manager().post(arrivalOf(destination.owner.post(dispatchOf(made, "1", source)), "1"));
        assertThat(source.onHand(insulin)).isEqualTo("91");
    }

    @Test
    void namesThatOnlyASearchTakesForOneAreNotTheSameItem() {
        var small = source.stockedItem("1.00", "sku", "1", "name", "Screws 1-2");
        destination.item("1.00", "sku", "1", "name", "Screws 12");

        assertThat(destination.manager().push(arrivalOf(send(small), "5"))).isEqualTo("held: other_item_has_sku");
    }

    @Test
    void theReceiverMayChooseTheItemOrGiveANewOneItsSku() {
        var milk = source.stockedItem("1.00", "sku", "1", "name", "Milk 1 l");
        var soap = source.stockedItem("1.00", "sku", "2", "name", "Soap");
        var ourMilk = destination.item("1.00", "sku", "2", "name", "Whole milk");

        destination.manager().post(arrivalOf(send(milk), "5", "itemId", ourMilk.get("id")));
        destination.manager().post(arrivalOf(send(soap), "5", "newSku", "S7"));

        assertThat(List.of(
                        destination.onHand(ourMilk),
                        destination.onHand(destination.read("/items?sku=S7").at("/data/0"))))
                .containsOnly("5");
    }

    @Test
    void aMakersBarcodeJoinsTwoItemsAndAShopsOwnDoesNot() {
        var cola = source.stockedItem("1.00", "barcodes", List.of("5449000000996"));
        var ourCola = destination.item("1.00", "barcodes", List.of("5449000000996"));
        var cheese = source.stockedItem("1.00", "barcodes", List.of("2000000000015"));
        var ourHam = destination.item("1.00", "barcodes", List.of("2000000000015"));

        Stream.of(cola, cheese).forEach(item -> destination.manager().post(arrivalOf(send(item), "5")));

        assertThat(Stream.of(ourCola, ourHam, arrived(cheese)).map(destination::onHand))
                .containsExactly("5", "0", "5");
    }

    @Test
    void copyingPricesLeavesAnotherThingWithTheSameSkuAlone() {
        source.item("30.00", "sku", "10001", "name", "Insulin");
        var bread = destination.item("2.00", "sku", "10001", "name", "Bread");

        var answer = source.owner.api.post(
                source.path + "/items/copy",
                "toLocationIds",
                List.of(destination.id),
                "addMissing",
                true,
                "updatePrices",
                true);

        assertThat(answer.ok().at("/branches/0/clashes/0"))
                .isEqualTo(json("sku", "10001", "name", "Insulin", "nameThere", "Bread"));
        assertThat(arrived(bread).get("price").asText()).isEqualTo("2.00");
    }

    @ParameterizedTest
    @CsvSource({"false, 10.00, 12.00, 66.00", "true, 9.99, 8.325, 45.8333"})
    void pricesAreConvertedForABranchOnTheOtherTaxBasis(
            boolean included, String price, String there, String packThere) {
        var from = new Shop("pricesIncludeTax", included);
        var to = new Shop("pricesIncludeTax", !included);
        var item = from.stockedItem(
                price, "taxRate", "20", "packs", List.of(json("name", "Box", "size", "6", "price", "55.00")));

        to.manager().post(arrivalOf(from.owner.post(dispatchOf(item, "5", to)), "5"));

        assertThat(to.read("/items").findValuesAsText("price")).containsExactly(there, packThere);
    }

    @Test
    void whatIsLeftOfAPartPackCanBeReceivedWhole() {
        var item = source.item("8.00", "tracksLots", true, "packs", List.of(json("name", "Slice", "size", "0.125")));
        source.owner.pushAll(
                source.lot(item, "A", "1", 5),
                sale("0.50", line(item, "0.5", "packSize", "0.125", "listPrice", "1", "unitPrice", "1")));
        var transfer = source.owner.post(dispatchOf(item, "0.9375", destination));

        destination.manager().post(arrivalOf(transfer, "0.9375"));

        assertThat(destination.read("/transfers/" + transfer.id()).get("status").asText())
                .isEqualTo("received");
        assertThat(destination.lots(arrived(item))).containsExactly("A=0.9375");
    }

    private Draft send(JsonNode item) {
        return source.owner.post(dispatchOf(item, "5", destination));
    }

    private JsonNode arrived(JsonNode item) {
        return destination.read("/items?sku=" + item.get("sku").asText()).at("/data/0");
    }
}
