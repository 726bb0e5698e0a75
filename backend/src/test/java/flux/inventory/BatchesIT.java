package flux.inventory;

import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchesIT {
    private final Shop shop = new Shop();
    private final JsonNode milk = shop.item("1.00", "tracksLots", true);

    @ParameterizedTest
    @CsvSource({"5, 9", "9, 5"})
    void aBatchThatComesAgainWithAnotherDateKeepsTheEarlierAndIsFlagged(int first, int second) {
        shop.manager().post(shop.lot(milk, "L1", "4", first));

        assertThat(shop.manager().flags(shop.lot(milk, "L1", "6", second))).containsExactly("expiry_clash");
        assertThat(shop.lots(milk)).containsExactly("L1=10");
        assertThat(expiry()).isEqualTo(inDays(5));
    }

    @Test
    void reversingTheReceiptThatBroughtAWrongDateRestoresTheRightOne() {
        var wrong = shop.lot(milk, "L1", "6", 2);
        shop.manager().pushAll(shop.lot(milk, "L1", "4", 9), wrong);
        shop.manager().post(reversalOf(wrong));

        assertThat(expiry()).isEqualTo(inDays(9));
    }

    @Test
    void whatWasSoldFromABatchThatNeverCameIsTakenFromTheOthers() {
        var phantom = shop.lot(milk, "X", "6", 2);
        var sale = sale("3.00", line(milk, 3));
        shop.manager().pushAll(shop.lot(milk, "A", "10", 9), phantom, sale);

        assertThat(shop.manager().flags(reversalOf(phantom))).isEmpty();
        assertThat(shop.lots(milk)).containsExactly("A=7");
        shop.manager().post(voidOf(sale));
        assertThat(shop.lots(milk)).containsExactly("A=10");
    }

    @Test
    void itIsNotTakenFromABatchThatCameOnlyAfterTheSale() {
        var phantom = shop.lot(milk, "L1", "9", 2);
        shop.manager()
                .pushAll(
                        shop.lot(milk, "L3", "7", 9),
                        phantom,
                        sale("6.00", line(milk, 6)),
                        shop.lot(milk, "L2", "4", 5));
        shop.manager().post(reversalOf(phantom));

        assertThat(shop.lots(milk)).containsExactly("L2=4", "L3=1");
    }

    @Test
    void aReceiptThatWaitedOfflineWhileBatchesWereSwitchedOnIsFlaggedAndNotRejected() {
        var item = shop.item("1.00");
        var waiting = shop.receipt(item, "10", "0.50");
        shop.owner
                .api
                .patch(shop.path + "/items/" + item.get("id").asText(), "tracksLots", true)
                .ok();

        assertThat(shop.manager().flags(waiting)).containsExactly("batch_missing");
        assertThat(shelf(shop, item)).isEqualTo("10 worth 5");
    }

    private String expiry() {
        return shop.stock(milk).at("/lots/0/expiresOn").asText();
    }

    private static String inDays(int days) {
        return LocalDate.now(ZoneOffset.UTC).plusDays(days).toString();
    }
}
