package flux.limits;

import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.reversalOf;
import static flux.harness.Operations.sale;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Moving a customer's balance: sales on account, payments, their reversals, and opening balances. */
final class CreditAttempts implements Attempts {
    private static final int LIMIT = 100;

    private record Paid(Draft payment, int amount, boolean old) {}

    private final Trial trial;
    private final JsonNode item;
    private final String customer;
    private final List<Paid> payments = new ArrayList<>();
    private int balance = 60;

    CreditAttempts(Trial trial) {
        this.trial = trial;
        this.item = trial.shop.stockedItem("20.00");
        this.customer = trial.shop.customer("creditLimit", String.valueOf(LIMIT));
        trial.shop.owner.post(opening(balance));
    }

    @Override
    public void tryOne() {
        int amount = trial.oneOf(20, 40, 120);
        switch (trial.random.nextInt(6)) {
            case 0, 1 -> sell(amount);
            case 2, 3 -> takePayment(amount, trial.random.nextBoolean());
            case 4 -> trial.reserve(move(opening(-amount), -amount), true, Rank.OWNER, "a debt forgiven");
            default -> reverse();
        }
    }

    private void sell(int amount) {
        var total = amount + ".00";
        var fate = move(
                sale(total, line(item, amount / 20))
                        .with("customerId", customer)
                        .paid("credit", total),
                amount);
        trial.reserve(fate, balance > LIMIT, Rank.MANAGER, "credit past the limit");
    }

    private void takePayment(int amount, boolean old) {
        var payment = payment(customer, amount + ".00").ago(Duration.ofDays(old ? 2 : 0));
        var fate = move(payment, -amount);
        trial.forbid(fate, balance < 0, "more taken than was owed");
        if (fate.applied()) {
            payments.add(new Paid(payment, amount, old));
        }
    }

    private void reverse() {
        if (payments.isEmpty()) {
            return;
        }
        var paid = payments.remove(trial.random.nextInt(payments.size()));
        var fate = move(reversalOf(paid.payment()), paid.amount());
        trial.reserve(fate, true, Rank.MANAGER, "a payment reversed with no manager");
        trial.reserve(fate, paid.old(), Rank.OWNER, "a payment reversed after the void window");
        trial.reserve(fate, balance > LIMIT, Rank.OWNER, "credit past the limit by a reversal");
    }

    private Trial.Fate move(Draft operation, int amount) {
        var fate = trial.attempt(operation);
        balance += fate.applied() ? amount : 0;
        return fate;
    }

    private Draft opening(int amount) {
        return operation("account.opening", "customerId", customer, "amount", amount + ".00");
    }
}
