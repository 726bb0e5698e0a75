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
import flux.harness.Together;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreditIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.item("1.00");

    @Test
    void onlyTheCreditPartCountsAgainstTheLimit() {
        var customer = owing(450, "creditLimit", "500");

        assertThat(shop.cashier().push(onCredit(customer, 120).paid("cash", "50", "credit", "70")))
                .isEqualTo("held: credit_over_limit");
        assertThat(shop.cashier().push(onCredit(customer, 120).paid("cash", "70", "credit", "50")))
                .isEqualTo("applied");
        assertThat(shop.balance(customer)).isEqualTo("500.00");
    }

    @Test
    void theSecondOfTwoOfflineSalesIsHeldAndBothShiftsStillClose() {
        var customer = owing(450, "creditLimit", "500");
        var verdicts = new ArrayList<String>();
        Draft second = null;
        for (int till = 0; till < 2; till++) {
            var shift = operation("shift.open", "openingFloat", "0");
            second = onCredit(customer, 40).with("shiftId", shift.id());
            verdicts.addAll(shop.cashier()
                    .pushAll(shift, second, operation("shift.close", "shiftId", shift.id(), "counted", List.of())));
        }
        assertThat(verdicts)
                .containsExactly("applied", "applied", "applied", "applied", "held: credit_over_limit", "applied");

        shop.manager().post(decide(second, "approve"));
        assertThat(shop.balance(customer)).isEqualTo("530.00");
    }

    @Test
    void aLimitOfZeroMeansNoCredit() {
        var sale = sale("0.01", line(shop.item("0.01"), 1))
                .with("customerId", shop.customer())
                .paid("credit", "0.01");

        assertThat(shop.cashier().push(sale)).isEqualTo("held: credit_over_limit");
    }

    @Test
    void aManagersOverrideIsExplicitAndRecorded() {
        var customer = shop.customer();
        var approval = json("approverId", shop.manager().id, "reason", "Pays on Friday");
        var override = onCredit(customer, 10).with("creditOverride", true).enveloped("approval", approval);
        var approvedForSomethingElse = onCredit(customer, 10).enveloped("approval", approval);

        assertThat(shop.manager().pushAll(onCredit(customer, 10), approvedForSomethingElse, override))
                .containsExactly("held: credit_over_limit", "held: credit_over_limit", "applied");
        assertThat(shop.read("/reviews/" + override.id()).at("/signoff/note").asText())
                .isEqualTo("Pays on Friday");
    }

    @Test
    void eightTillsRacingNeverPassTheLimit() {
        var customer = shop.customer("creditLimit", "500");
        var cashier = shop.hireWithPin("cashier");
        var tills = Stream.generate(shop::till).limit(8).toList();
        var key = tills.get(0).unlock(cashier);

        var verdicts = Together.run(8, index -> {
            var till = tills.get(index);
            return Stream.generate(() -> till.push(till.signed(onCredit(customer, 30), key)))
                    .limit(5)
                    .toList();
        });

        assertThat(verdicts.stream()
                        .flatMap(List::stream)
                        .collect(Collectors.groupingBy(verdict -> verdict, Collectors.counting())))
                .isEqualTo(Map.of("applied", 16L, "held: credit_over_limit", 24L));
        assertThat(shop.balance(customer)).isEqualTo("480.00");
    }

    @Test
    void paymentsSettleTheOldestInvoiceFirstAndLiftAnOverdueBlock() {
        var customer = shop.customer("creditLimit", "500", "creditDays", 7);
        shop.owner.post(onCredit(customer, 30).ago(Duration.ofDays(2)));
        shop.owner.post(onCredit(customer, 20).ago(Duration.ofDays(10)));
        assertThat(shop.cashier().push(onCredit(customer, 1).ago(Duration.ofDays(9))))
                .isEqualTo("held: credit_overdue");

        shop.cashier().post(operation("account.payment", "customerId", customer, "method", "cash", "amount", "25.00"));

        assertThat(shop.read("/customers/" + customer).get("openInvoices"))
                .extracting(invoice -> invoice.get("owed").asText())
                .containsExactly("25.00");
        shop.cashier().post(onCredit(customer, 1));
        var statement = shop.read("/customers/" + customer + "/statement?from="
                + LocalDate.now(ZoneOffset.UTC).minusDays(5));
        assertThat(statement.get("openingBalance").asText()).isEqualTo("20.00");
        assertThat(statement.get("lines"))
                .extracting(line -> line.get("balance").asText())
                .containsExactly("50.00", "25.00", "26.00");
    }

    @Test
    void aCustomerIsFoundByNameOrPhoneHoweverItIsTyped() {
        var id = shop.customer("name", "Café Núñez", "phone", "01632 960 001");

        for (var query : List.of("nunez+CAFE", "960001")) {
            assertThat(shop.cashier()
                            .api
                            .get(shop.path + "/customers?q=" + query)
                            .ok()
                            .at("/data/0/id")
                            .asText())
                    .isEqualTo(id);
        }
        assertThat(shop.read("/customers?q=%25").get("data")).isEmpty();
    }

    private String owing(int amount, Object... terms) {
        var customer = shop.customer(terms);
        shop.owner.post(onCredit(customer, amount));
        return customer;
    }

    private Draft onCredit(String customer, int amount) {
        return sale(amount + ".00", line(item, amount))
                .with("customerId", customer)
                .paid("credit", amount + ".00");
    }
}
