package flux.sales;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Server;
import flux.harness.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperlessIT {
    private static final String KEY = "k".repeat(32);

    private final Shop shop = new Shop();

    @Test
    void aReceiptOpensWithItsOwnKeyAloneAndNamesNothingElse() {
        var item = shop.stockedItem("10.00");
        var payments = List.of(json("method", "card", "amount", "10.00", "reference", "AUTH-7"));
        var sale = sale("10.00", line(item, 1))
                .with("receiptKey", KEY, "customerId", shop.customer(), "payments", payments);
        var keyless = shop.cashier().post(sale("10.00", line(item, 1)));
        var early = open(shop, sale.id(), "?key=" + KEY);
        shop.cashier().post(sale);

        var receipt = open(shop, sale.id(), "?key=" + KEY).ok();

        assertThat(receipt.at("/sale/lines/0/total").asText()).isEqualTo("10.00");
        assertThat(receipt.toString())
                .doesNotContain("AUTH-7", "cost", "policy", KEY)
                .doesNotContainPattern("\\w{8}-\\w{4}-\\w{4}-");
        assertThat(List.of(
                        early,
                        open(shop, sale.id(), ""),
                        open(shop, sale.id(), "?key=" + "x".repeat(32)),
                        open(shop, keyless.id(), "?key="),
                        open(new Shop(), sale.id(), "?key=" + KEY)))
                .allSatisfy(reply -> assertThat(reply.status()).isEqualTo(404));
    }

    @Test
    void aKeyThatCouldBeGuessedIsRefused() {
        var sale = sale("10.00", line(shop.stockedItem("10.00"), 1)).with("receiptKey", "1234");

        assertThat(shop.cashier().push(sale)).isEqualTo("rejected: malformed");
    }

    private static Client.Reply open(Shop branch, String saleId, String query) {
        return Server.shared().stranger().get(branch.path + "/sales/" + saleId + "/receipt" + query);
    }
}
