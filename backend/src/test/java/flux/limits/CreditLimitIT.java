package flux.limits;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.reversalOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CreditLimitIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("10.00");
    private final String customer = shop.customer("creditLimit", "100");

    @Test
    void aNegativeOpeningBalanceOnAnAccountThatHasBeenUsedNeedsTheOwner() {
        shop.cashier().post(onCredit(3));
        var forgiven = opening("-30");

        assertThat(shop.manager().pushAll(forgiven, decide(forgiven, "approve")))
                .containsExactly("held: account_in_use", "rejected: needs_owner");
        assertThat(shop.manager().flags(opening("5"))).containsExactly("account_in_use");
    }

    @Test
    void anAccountIsOpenedInTheCustomersFavourOnceAndTheOwnerIsTold() {
        assertThat(shop.manager().flags(opening("-30"))).containsExactly("opened_in_credit");
        assertThat(shop.manager().push(opening("-30"))).isEqualTo("held: account_in_use");
    }

    @Test
    void takingMoreThanIsOwedIsFlaggedAndCanBeReversedOnce() {
        var shift = shop.cashier().post(operation("shift.open", "openingFloat", "10"));
        var million = payment(customer, "1000000.00").with("shiftId", shift.id());
        assertThat(shop.cashier().flags(million)).containsExactly("paid_ahead");
        shop.cashier().pull();

        assertThat(shop.cashier().push(reversalOf(million))).isEqualTo("rejected: not_allowed");
        assertThat(shop.manager().flags(reversalOf(million))).isEmpty();
        assertThat(shop.manager().push(reversalOf(million))).isEqualTo("held: payment_already_reversed");
        assertThat(shop.balance(customer)).isEqualTo("0.00");
        assertThat(shop.read("/shifts/" + shift.id()).at("/methods/0/expected").asText())
                .isEqualTo("10.00");
        assertThat(shop.cashier()
                        .pull("shift")
                        .get(0)
                        .at("/reversedPayments/0/amount")
                        .asText())
                .isEqualTo("1000000.00");
        var lines = shop.read("/customers/" + customer + "/statement").get("lines");
        assertThat(lines.findValuesAsText("kind")).containsExactly("payment", "reversal");
        assertThat(lines.at("/0/reversedBy")).isEqualTo(lines.at("/1/documentId"));
    }

    @Test
    void aReversalLeavesTheInvoicesAsIfThePaymentHadNotBeenMade() {
        var twin = shop.customer("creditLimit", "100");
        var mistake = payment(customer, "35.00");
        for (var account : List.of(customer, twin)) {
            var older = onCredit(3).with("customerId", account).ago(Duration.ofDays(9));
            var newer = onCredit(4).with("customerId", account).ago(Duration.ofDays(2));
            shop.owner.pushAll(
                    older, newer, returnOf(newer, "1", "10.00").paid("credit", "10.00"), payment(account, "12.00"));
        }
        shop.manager().pushAll(mistake, reversalOf(mistake));

        assertThat(invoicesOf(customer)).hasSize(2).isEqualTo(invoicesOf(twin));
    }

    @Test
    void pastTheVoidWindowAReversalIsTheOwnersHoweverItIsDated() {
        var old = shop.cashier().post(payment(customer, "5").ago(Duration.ofDays(2)));
        var reversal = reversalOf(old).ago(Duration.ofDays(2));

        assertThat(shop.manager().pushAll(reversal, decide(reversal, "approve")))
                .containsExactly("held: reversal_window_passed", "rejected: needs_owner");
        shop.owner.post(decide(reversal, "approve"));
        assertThat(shop.balance(customer)).isEqualTo("0.00");
    }

    @Test
    void aReversalWaitsForItsPaymentAndTakesNothingElse() {
        var payment = payment(customer, "5");
        var early = reversalOf(payment);

        assertThat(shop.manager().push(early)).isEqualTo("held: waiting");
        shop.cashier().post(payment);
        assertThat(shop.manager().pushAll(early, reversalOf(early))).containsExactly("applied", "rejected: malformed");
    }

    @Test
    void payingAndThenReversingIsNoWayPastTheCreditLimit() {
        var payment = payment(customer, "100.00");
        shop.manager().pushAll(onCredit(10), payment, onCredit(10));

        assertThat(shop.manager().flags(reversalOf(payment))).containsExactly("left_over_limit");
    }

    @Test
    void payingRefundingAndThenReversingNeedsTheOwner() {
        var sale = onCredit(3);
        var payment = payment(customer, "30.00");

        assertThat(shop.manager().pushAll(sale, payment, returnOf(sale, "3", "30.00"), reversalOf(payment)))
                .containsExactly("applied", "applied", "applied", "held: refund_of_unpaid");
        assertThat(shop.manager().push(reversalOf(payment))).isEqualTo("held: refund_of_unpaid");
    }

    private List<String> invoicesOf(String customerId) {
        return shop.read("/customers/" + customerId)
                .get("openInvoices")
                .valueStream()
                .map(invoice -> invoice.get("owed") + " due " + invoice.get("dueOn"))
                .toList();
    }

    private Draft onCredit(int units) {
        var total = units + "0.00";
        return sale(total, line(item, units)).with("customerId", customer).paid("credit", total);
    }

    private Draft opening(String amount) {
        return operation("account.opening", "customerId", customer, "amount", amount);
    }
}
