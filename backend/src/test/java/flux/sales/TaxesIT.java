package flux.sales;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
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
    void anExemptSaleUnderARatesOldNameIsFlaggedUntilItsTillHasHeardTheNewOne() {
        var shop = new Shop();
        var rate = shop.owner
                .api
                .post(shop.path + "/tax-rates", "name", "VAT", "percent", "15")
                .ok()
                .get("id")
                .asText();
        var desk = shop.stockedItem("100.00", "taxRate", "15");
        var embassy = shop.customer("exemptFrom", List.of("VAT"));
        var till = shop.till();
        var key = till.unlock(shop.hireWithPin("cashier"));
        till.pull();
        var unaware = shop.quoted(List.of(desk, 1), "customerId", embassy);
        var aware = shop.quoted(List.of(desk, 1), "customerId", embassy);
        shop.owner.api.patch(shop.path + "/tax-rates/" + rate, "name", "IVA").ok();

        assertThat(till.flags(till.signed(unaware.at(Instant.now()), key))).containsExactly("former_tax_rate");
        till.pull();
        assertThat(till.push(till.signed(aware.at(Instant.now()), key))).startsWith("held: wrong_taxes");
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

    @Test
    void whenAGroupsChangeFallsDueItsItemsFollowAndNoHonestSaleIsFlagged() throws Exception {
        var shop = new Shop();
        var group = shop.taxGroup(GST);
        var chair = shop.stockedItem("100.00", "taxGroupId", group);
        var stool = shop.stockedItem("100.00", "taxRate", "5");
        var knowingOneRate = sale("105.00", line(chair, 1));
        var offline = shop.quoted(List.of(chair, 1));
        var start = Instant.now().minusSeconds(60).truncatedTo(ChronoUnit.SECONDS);
        var nextWeek = start.plus(Duration.ofDays(7));
        var raised = json("startsAt", nextWeek.toString(), "taxes", List.of(json("name", "GST", "percent", "6")));
        shop.owner
                .api
                .patch(shop.path + "/tax-groups/" + group, "changes", List.of(raised))
                .ok();

        bringForward(shop, nextWeek, start);
        Server.await("the chair follows its group", () -> rateOf(shop, chair).equals("6"));

        assertThat(rateOf(shop, stool)).isEqualTo("5");
        assertThat(shop.cashier().flags(knowingOneRate.at(start.minusMillis(1))))
                .isEmpty();
        assertThat(shop.cashier().flags(offline.at(start.minusMillis(1)))).isEmpty();
        assertThat(shop.cashier()
                        .flags(sale("106.00", line(chair, 1, "taxRate", "6")).at(start)))
                .isEmpty();
        assertThat(shop.cashier().flags(shop.quoted(List.of(chair, 1)).at(start)))
                .isEmpty();
        assertThat(shop.report("tax", "tax_name", "tax_rate", "tax")).containsExactly("GST 5 10.00", "GST 6 12.00");
    }

    @Test
    void aChangeToASingleRateLeavesAGroupThatComesToTheSameAlone() {
        var shop = new Shop();
        var group = shop.taxGroup(GST, DEPOSIT);
        var can = shop.item("1.00", "taxGroupId", group);
        var stool = shop.item("100.00", "taxRate", "5");
        var rate = shop.path + "/tax-rates/"
                + shop.read("/tax-rates").at("/data/0/id").asText();
        var later = LocalDate.now(ZoneOffset.UTC).plusDays(9) + "T00:00";

        shop.owner
                .api
                .post(rate + "/changes", "id", UUID.randomUUID(), "percent", "8", "startsAt", later)
                .ok();
        shop.owner.api.patch(rate, "percent", "7").ok();

        assertThat(rateOf(shop, stool)).isEqualTo("7");
        assertThat(now(shop, stool).at("/coming/0/taxRate").asText()).isEqualTo("8");
        assertThat(now(shop, can)).isEqualTo(can);
    }

    @Test
    void manyItemsJoinAGroupAtASetTimeAndTakeWhatItThenComesTo() {
        var shop = new Shop();
        var group = shop.taxGroup(GST);
        var chair = shop.item("100.00", "taxRate", "20");
        var start = Instant.now().plus(Duration.ofDays(9));
        shop.schedule(chair, start, "taxGroupId", group);
        shop.owner
                .api
                .patch(shop.path + "/tax-groups/" + group, "taxes", List.of(GST, QST))
                .ok();

        assertThat(now(shop, chair).at("/coming/0/taxRate").asText()).isEqualTo("14.975");
        assertThat(shop.quote(List.of(chair, 1)).get("total").asText()).isEqualTo("120.00");
        assertThat(shop.quote(List.of(chair, 1), "at", start.plusSeconds(60).toString())
                        .get("total")
                        .asText())
                .isEqualTo("114.98");
        assertThat(shop.owner.api.delete(shop.path + "/tax-groups/" + group).status())
                .isEqualTo(409);
    }

    @Test
    void theTaxReportHasEachTaxWithItsBaseAndCountsEachSaleOnce() {
        var shop = new Shop();
        var chair = shop.stockedItem("100.00", "taxGroupId", shop.taxGroup(GST, QST));
        var duty = json("name", "Duty", "perUnit", "5");
        var wine = shop.stockedItem(
                "10.00", "taxGroupId", shop.taxGroup(duty, json("name", "VAT", "percent", "25", "compound", true)));
        var chairs = shop.quoted(List.of(chair, 2));
        shop.cashier().post(chairs);
        shop.cashier().post(shop.quoted(List.of(chair, 1), "customerId", shop.customer("exemptFrom", List.of("QST"))));
        shop.cashier().post(shop.quoted(List.of(wine, 2)));
        shop.cashier().post(shop.quoted(List.of(wine, 2)));
        shop.manager().post(returnOf(chairs, "1", "114.98"));

        assertThat(shop.read("/reports/tax").get("data"))
                .extracting(row -> Stream.of(
                                "tax_name",
                                "tax_base",
                                "units_taxed",
                                "exempt_sales",
                                "tax_returned",
                                "before_tax",
                                "tax")
                        .map(key -> row.get("cells").path(key).asText("-"))
                        .collect(Collectors.joining(" ")))
                .containsExactly(
                        "GST 200.00 - - 5.00 200.00 10.00",
                        "QST 100.00 - 100.00 9.98 0.00 9.97",
                        "VAT 60.00 - - 0.00 40.00 15.00",
                        "Duty - 4 - 0.00 0.00 20.00");
        assertThat(shop.read("/reports/tax").get("totals"))
                .isEqualTo(json("tax_returned", "14.98", "before_tax", "240.00", "tax", "54.97", "total", "294.97"));
    }

    /** As if the time of a group's change had come. */
    private static void bringForward(Shop shop, Instant from, Instant to) throws Exception {
        try (var connection = Server.shared().logins().owner().connect();
                var statement = connection.createStatement()) {
            statement.execute("""
                    update flux.items set coming = replace(coming::text, '%1$s', '%2$s')::jsonb where location_id = '%3$s';
                    update flux.tax_groups set changes = replace(changes::text, '%1$s', '%2$s')::jsonb, switches_at = '%2$s'
                    where location_id = '%3$s'
                    """.formatted(from, to, shop.id));
        }
    }

    private static JsonNode now(Shop shop, JsonNode item) {
        return shop.read("/items/" + item.get("id").asText());
    }

    private static String rateOf(Shop shop, JsonNode item) {
        return now(shop, item).get("taxRate").asText();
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
