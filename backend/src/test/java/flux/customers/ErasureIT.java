package flux.customers;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Client;
import flux.harness.Dump;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErasureIT {
    private static final String NAME = "Zelda Quixby";
    private static final String ANY_TRACE = "zelda|quixb|7700.?900123|larkspur|MEMBERZQ";

    private final Shop shop = new Shop();
    private final JsonNode tea = shop.stockedItem("10.00");

    @Test
    void anErasedCustomerIsInNoTableOfAnyBranchAndTheBooksAreAsTheyWere() throws Exception {
        var other = new Shop();
        var doubtful = new Shop();
        shop.policy("spendPerPoint", "1");
        var added = shop.owner.post(operation("customer.add", "name", "Zelda Quixbee", "phone", "07700 900123"));
        var id = added.id();
        doubtful.customer("name", NAME);
        var address = shop.path + "/customers/" + id;
        shop.owner
                .api
                .patch(
                        address,
                        "name",
                        NAME,
                        "email",
                        "zelda@example.com",
                        "address",
                        "4 Larkspur Row",
                        "memberCode",
                        "memberzq1",
                        "creditLimit",
                        "15")
                .ok();
        var sold = shop.owner.post(
                boughtBy(id).with("note", "For Mrs Quixby", "lines", List.of(line(tea, 1, "note", "Zelda's"))));
        shop.owner.post(boughtBy(id).paid("credit", "10.00"));
        shop.owner.post(returnOf(sold, "1", "10.00").with("reason", NAME + " had two"));
        var held = boughtBy(id).paid("credit", "10.00");
        assertThat(shop.cashier().push(held)).isEqualTo("held: credit_over_limit");
        assertThat(shop.owner.push(boughtBy(id).with("total", "ten"))).isEqualTo("rejected: malformed");
        shop.owner.post(operation("sale.park", "label", "Zelda", "customerId", id, "lines", List.of(line(tea, 1))));
        var theirs = other.customer("name", NAME, "phone", "07700 900123");
        shop.owner
                .api
                .post("/links/same", "subject", "customer", "one", id, "other", theirs)
                .ok();

        assertThat(erase(id).problem()).isEqualTo("409 account_not_settled");
        shop.owner.post(payment(id, "10.00").with("customerName", NAME));
        var takings = shop.sales();
        var till = shop.till();
        var entries = shop.auditKinds().size();
        till.pull();
        assertThat(Dump.tablesWith(ANY_TRACE, shop, other))
                .contains("customers", "sales", "sale_lines", "refunds", "reviews", "parked_bills", "audit_log");

        assertThat(erase(id).ok().get("branches").asInt()).isEqualTo(2);

        assertThat(Dump.tablesWith(ANY_TRACE, shop, other)).isEmpty();
        assertThat(doubtful.report("customers", "name")).as("a namesake stays").containsExactly(NAME);
        assertThat(shop.sales()).isEqualTo(takings);
        assertThat(shop.auditKinds()).hasSize(entries + 2).startsWith("customer.erase", "card.adjust");
        assertThat(shop.report("points", "earned", "by_hand", "points")).containsExactly("10 -10 0");
        assertThat(till.pull())
                .extracting(change -> change.get("kind").asText())
                .contains("customer", "sale", "parked_bill");
        assertThat(shop.owner.api.patch(address, "name", NAME).problem()).isEqualTo("409 erased");
        assertThat(shop.owner.push(decide(held, "approve"))).isEqualTo("applied");
        assertThat(shop.balance(id)).isEqualTo("10.00");
        assertThat(shop.owner.pushAll(added, sold)).containsOnly("applied");
        assertThat(Dump.tablesWith(ANY_TRACE, shop, other)).isEmpty();
    }

    @Test
    void workThatArrivesAfterwardsIsTakenWithoutTheName() throws Exception {
        var id = shop.customer("name", NAME, "creditLimit", "100");
        erase(id).ok();

        assertThat(shop.cashier()
                        .pushAll(
                                boughtBy(id).with("note", "Call Zelda"),
                                boughtBy(id).paid("credit", "10.00"),
                                boughtBy(id).with("total", "ten"),
                                operation(
                                        "sale.park", "label", NAME, "customerId", id, "lines", List.of(line(tea, 1)))))
                .containsExactly("applied", "held: credit_over_limit", "rejected: malformed", "applied");
        assertThat(Dump.tablesWith(ANY_TRACE, shop)).isEmpty();
    }

    @Test
    void anErasedCustomerHasNoPointsWhateverIsSoldOrReturnedAfterwards() {
        shop.policy("spendPerPoint", "1");
        var id = shop.customer("name", NAME);
        var sold = shop.owner.post(boughtBy(id));
        erase(id).ok();

        shop.owner.post(returnOf(sold, "1", "10.00"));
        assertThat(shop.report("points", "earned", "by_hand", "points")).containsExactly("0 0 0");

        shop.owner.post(boughtBy(id));
        assertThat(shop.report("points", "earned", "by_hand", "points")).containsExactly("10 -10 0");
    }

    @Test
    void aTillSwapsItsOwnCopyOfASaleForOneWithNoNameThatIsStillTheSameSale() {
        var id = shop.customer("name", NAME);
        var till = shop.till();
        var key = till.unlock(shop.hireWithPin("cashier"));
        var sent = till.post(till.signed(boughtBy(id), key));
        var unsent = till.signed(boughtBy(id), key);
        erase(id).ok();

        var kept = till.api
                .post(shop.path + "/sync/redact", "operations", List.of(sent.envelope(), unsent.envelope()))
                .ok()
                .get("operations")
                .valueStream()
                .map(each -> new Draft((ObjectNode) each))
                .toList();

        assertThat(kept.toString()).doesNotContain("Zelda");
        assertThat(till.pushAll(kept.get(0), kept.get(1), unsent)).containsOnly("applied");
        assertThat(shop.sales()).isEqualTo("2 for 20.00");
        assertThat(till.push(kept.get(0).copy().with("number", "FORGED-1"))).contains("held", "id_conflict");
    }

    @Test
    void aMemberCardIsOneCustomersAndFindsThem() {
        var id = shop.customer("name", "Member", "memberCode", " ab-123 ");
        var file = "Name,Loyalty card\nCopier,AB-123\nJoiner,77001\nRounded,9.52E+12\n";

        var imported = shop.owner
                .api
                .send("POST", shop.path + "/customers/import", file)
                .ok();

        assertThat(imported.get("problemCount").asInt()).isEqualTo(2);
        assertThat(shop.report("customers", "name", "member_code"))
                .containsExactly("Copier -", "Joiner 77001", "Member AB-123", "Rounded -");
        assertThat(shop.read("/customers?q=ab-123").at("/data/0/id").asText()).isEqualTo(id);
        assertThat(shop.owner
                        .api
                        .post(shop.path + "/customers", "name", "Late", "memberCode", "Ab-123")
                        .problem())
                .isEqualTo("409 member_code_taken");
    }

    private Draft boughtBy(String customerId) {
        return sale("10.00", line(tea, 1)).with("customerId", customerId, "customerName", NAME);
    }

    private Client.Reply erase(String customerId) {
        return shop.owner.api.post(shop.path + "/customers/" + customerId + "/erasure");
    }
}
