package flux.customers;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NewCustomersIT {

    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("10.00");
    private final Draft addition = operation("customer.add", "name", " Corner Café ", "phone", "020 7946 0000");
    private final Draft sale = sale("10.00", line(item, 1)).with("customerId", addition.id());

    @Test
    void withAManagersPinATillAddsACustomerAndSellsToThemInOnePush() {
        var manager = shop.hireWithPin("store_manager");
        var cashier = shop.hireWithPin("cashier");
        var till = shop.till();
        var key = till.unlock(cashier);
        var earlier = till.signed(sale("10.00", line(item, 1)), key);

        assertThat(till.pushAll(
                        earlier,
                        till.approved(till.signed(addition, key), till.unlock(manager)),
                        till.signed(sale, key)))
                .containsOnly("applied");

        var customer = shop.read("/customers?q=02079460000").at("/data/0");
        assertThat(Stream.of("id", "name", "creditLimit", "balance")
                        .map(field -> customer.get(field).asText()))
                .containsExactly(addition.id(), "Corner Café", "0.00", "0.00");
        assertThat(till.pull("customer")).hasSize(1);
        assertThat(shop.cashier().push(onAccount())).isEqualTo("held: credit_over_limit");
    }

    @Test
    void aSaleWaitsForACustomerWhoIsLateAndThenHeld() {
        assertThat(shop.cashier().push(sale)).isEqualTo("held: unknown_customer");
        assertThat(shop.cashier().pushAll(addition, sale))
                .containsExactly("held: customer_needs_manager", "held: customer_awaited");

        shop.manager().post(decide(addition, "approve"));

        assertThat(shop.read("/sales/" + sale.id()).get("customerId").asText()).isEqualTo(addition.id());
    }

    @Test
    void aPaidSaleOutlivesItsDeclinedCustomerAndOneOnAccountAwaitsACorrection() {
        var owed = onAccount();
        shop.cashier().pushAll(addition, sale, owed);

        shop.manager().post(decide(addition, "decline"));

        var later = sale("10.00", line(item, 1)).with("customerId", addition.id());
        assertThat(shop.cashier().pushAll(sale, later, owed))
                .containsExactly("applied", "applied", "held: unknown_customer");
        assertThat(shop.read("/sales/" + sale.id()).has("customerId")).isFalse();
        var meant = shop.customer("creditLimit", "50");
        shop.manager()
                .post(decide(owed, "approve").with("corrections", List.of(json("from", addition.id(), "to", meant))));
        assertThat(shop.balance(meant)).isEqualTo("10.00");
    }

    @Test
    void anAdditionCannotTakeOverAnotherCustomersId() {
        assertThat(shop.manager().push(addition.enveloped("id", shop.customer())))
                .isEqualTo("rejected: malformed");
    }

    private Draft onAccount() {
        return sale("10.00", line(item, 1)).with("customerId", addition.id()).paid("credit", "10.00");
    }
}
