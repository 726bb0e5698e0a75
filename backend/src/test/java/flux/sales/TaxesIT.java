package flux.sales;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TaxesIT {
    private static final JsonNode GST = json("name", "GST", "percent", "5");
    private static final JsonNode QST = json("name", "QST", "percent", "9.975");
    private static final JsonNode DEPOSIT = json("name", "Deposit", "perUnit", "0.15");

    @Test
    void twoTaxesAreStoredByNameAndComeBackByName() {
        var shop = new Shop();
        var chair = shop.stockedItem("50.00", "taxGroupId", shop.taxGroup(GST, QST));
        var sale = shop.quoted(List.of(chair, 2));

        assertThat(shop.quote(List.of(chair, 2)).get("taxes"))
                .containsExactly(json("name", "GST", "amount", "5.00"), json("name", "QST", "amount", "9.98"));
        assertThat(shop.cashier().flags(sale)).isEmpty();
        assertThat(taxesOf(shop, sale)).containsExactly("GST 5.00", "QST 9.98");
        shop.manager().post(returnOf(sale, "1", "57.49"));
        assertThat(shop.report("sales-by-day", "net", "tax")).containsExactly("57.49 7.49");
    }

    @Test
    void aTillThatKnowsOneRateSeesTheCombinedOneAndItsSalesStillPost() {
        var shop = new Shop();
        var chair = shop.stockedItem("100.00", "taxGroupId", shop.taxGroup(GST, QST));
        var can = shop.stockedItem("1.00", "taxGroupId", shop.taxGroup(GST, DEPOSIT));
        var sale = sale("114.98", line(chair, 1));

        assertThat(chair.get("taxRate").asText()).isEqualTo("14.975");
        assertThat(shop.cashier().flags(sale)).isEmpty();
        assertThat(taxesOf(shop, sale)).containsExactly("GST 5.00", "QST 9.98");
        assertThat(shop.cashier().flags(sale("1.05", line(can, 1)))).containsExactly("tax_left_off");
    }

    @Test
    void anExemptCustomerPaysThePriceLessTheTaxAndGetsThatBack() {
        var shop = new Shop("pricesIncludeTax", true);
        shop.owner
                .api
                .post(shop.path + "/tax-rates", "name", "VAT", "percent", "15")
                .ok();
        var embassy = shop.customer("exemptFrom", List.of("vat"));
        var grouped = shop.stockedItem("115.00", "taxGroupId", shop.taxGroup(json("name", "VAT", "percent", "15")));

        for (var desk : List.of(grouped, shop.stockedItem("115.00", "taxRate", "15"))) {
            var sale = shop.quoted(List.of(desk, 1), "customerId", embassy);
            assertThat(shop.cashier().flags(sale)).isEmpty();
            assertThat(taxesOf(shop, sale)).containsExactly("VAT 0.00");
            shop.manager().post(returnOf(sale, "1", "100.00"));
        }
        assertThat(shop.sales()).isEqualTo("2 for 200.00");
        assertThat(shop.cashier()
                        .push(shop.quoted(List.of(grouped, 1), "customerId", embassy)
                                .with("customerId", shop.customer())))
                .isEqualTo("held: not_exempt, discount_over_limit");
    }

    @Test
    void taxesThatAreNotTheItemsOwnAreHeldAndFormerOnesAreFlagged() {
        var shop = new Shop();
        var group = shop.taxGroup(GST, DEPOSIT);
        var can = shop.stockedItem("1.00", "taxGroupId", group);
        var offline = shop.quoted(List.of(can, 1));
        var knowingOneRate = sale("1.05", line(can, 1));
        shop.owner
                .api
                .patch(shop.path + "/tax-groups/" + group, "taxes", List.of(GST, QST, DEPOSIT))
                .ok();

        assertThat(shop.cashier().push(sale("1.05", line(can, 1, "taxes", List.of(GST)))))
                .isEqualTo("held: wrong_taxes");
        assertThat(shop.cashier().flags(offline)).containsExactly("former_tax_rate");
        assertThat(taxesOf(shop, offline)).containsExactly("GST 0.05", "Deposit 0.15");
        assertThat(shop.cashier().flags(knowingOneRate)).containsExactly("former_tax_rate", "tax_left_off");
    }

    @Test
    void aChangeOfRateCountsFromItsDate() {
        var shop = new Shop();
        var group = shop.taxGroup(GST);
        var chair = shop.stockedItem("100.00", "taxGroupId", group);
        var newYear = Instant.now().plus(Duration.ofDays(10));
        var raised = json("startsAt", newYear.toString(), "taxes", List.of(json("name", "GST", "percent", "6")));
        shop.owner
                .api
                .patch(shop.path + "/tax-groups/" + group, "changes", List.of(raised))
                .ok();

        assertThat(Stream.of(newYear.minusMillis(1), newYear)
                        .map(time -> shop.quote(List.of(chair, 1), "at", time.toString())
                                .get("total")
                                .asText()))
                .containsExactly("105.00", "106.00");
    }

    private static List<String> taxesOf(Shop shop, Draft sale) {
        return shop.read("/sales/" + sale.id())
                .at("/lines/0/taxes")
                .valueStream()
                .map(part ->
                        part.at("/tax/name").asText() + " " + part.get("amount").asText())
                .toList();
    }
}
