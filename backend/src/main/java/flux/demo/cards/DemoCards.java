package flux.demo.cards;

import flux.branches.Branches;
import flux.customers.CustomerEntity;
import flux.customers.Customers;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.db.Database;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.cards.CardSale;
import flux.protocol.operations.Body;
import flux.protocol.operations.CardAdjust;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SalePost;
import flux.protocol.operations.SaleReturn;
import flux.protocol.policy.Policy;
import flux.protocol.results.Outcome;
import flux.sales.quotes.QuoteRequest;
import flux.sales.quotes.Quoting;
import flux.sync.push.Pusher;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gift cards sold and spent, one of them at another branch, store credit, and a member with points. */
@Singleton
public class DemoCards {
    /** The manual gives these two, for a visitor to try. */
    private static final String CARD = "DEMOGIFTCARD2025";

    private static final String MEMBER = "MEMBER0001";

    /** A branch, and a manager of it. */
    public record Counter(UUID locationId, Caller.SignedIn manager) {}

    private final Database database;
    private final Pusher pusher;
    private final Customers customers;

    DemoCards(Database database, Pusher pusher, Customers customers) {
        this.database = database;
        this.pusher = pusher;
        this.customers = customers;
    }

    public void enter(Caller.SignedIn owner, Counter home, Counter other) {
        offerPoints(owner, home);
        offerPoints(owner, other);
        sell(home, CARD, "50.00");
        sell(home, "DEMOGIFTCARD7314", "20.00");
        var bought = goods(home, null);
        var saleId = post(home, paid(bought, onCard("DEMOGIFTCARD7314", bought.total())));
        var elsewhere = goods(other, null);
        post(other, paid(elsewhere, onCard(CARD, elsewhere.total())));
        var back = new SaleReturn.ReturnLine(1, BigDecimal.ONE, true);
        post(
                home,
                new SaleReturn(
                        saleId,
                        "Changed their mind",
                        List.of(back),
                        bought.total(),
                        List.of(onCard("DEMOSTORECREDIT5582", bought.total())),
                        null,
                        null,
                        null));

        var input = new CustomerEntity.CustomerInput(
                "Regular Shopper", "01632 960120", null, null, null, null, null, null, null, null, MEMBER);
        var memberId = database.inBranch(
                owner, home.locationId(), transaction -> customers.create(transaction, owner.person(), input).id);
        post(
                new Counter(home.locationId(), owner),
                new CardAdjust(null, null, memberId, BigDecimal.valueOf(250), "Welcome points", null));
        var shopping = goods(home, memberId);
        post(home, paid(shopping, Payment.of(PaymentMethod.CARD, shopping.total())));
    }

    private void offerPoints(Caller.SignedIn owner, Counter counter) {
        var terms = new Patch<>(Json.tree(Map.of("spendPerPoint", "1.00", "pointValue", "0.01")), Policy.class);
        database.inBranch(
                owner, counter.locationId(), transaction -> Branches.changePolicy(transaction, owner.person(), terms));
    }

    private void sell(Counter counter, String code, String price) {
        var amount = new BigDecimal(price);
        var payments = List.of(Payment.of(PaymentMethod.CARD, amount));
        post(
                counter,
                new SalePost(
                        List.of(),
                        null,
                        amount,
                        payments,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of(new CardSale(code, amount))));
    }

    /** One of the plain item of which the branch has most. */
    private SalePost goods(Counter counter, @Nullable UUID customerId) {
        return database.inBranch(counter.manager(), counter.locationId(), transaction -> {
            var itemId = transaction.one(UUID.class, """
                    select id from items join stock_levels using (location_id, id)
                    where location_id = :branch and not tracks_lots and minimum_age is null and unit_id is null
                      and price between 3 and 10
                    order by on_hand desc, sku limit 1
                    """);
            var line = new QuoteRequest.QuoteLine(itemId, BigDecimal.ONE, null, null);
            return new Quoting(transaction)
                    .quote(new QuoteRequest(List.of(line), customerId, null, null), Instant.now())
                    .sale();
        });
    }

    private static SalePost paid(SalePost quoted, Payment payment) {
        return quoted.paidBy(List.of(payment));
    }

    private static Payment onCard(String code, BigDecimal amount) {
        return new Payment(PaymentMethod.OTHER, amount, null, null, null, code, null, null);
    }

    private UUID post(Counter counter, Body body) {
        var id = Ids.next();
        var now = Instant.now();
        var result = pusher.push(counter.manager(), counter.locationId(), List.of(Pusher.operation(id, now, body)), now)
                .results()
                .get(0);
        if (result.outcome() != Outcome.APPLIED) {
            throw new IllegalStateException("The demo made an operation that was not applied: " + result.reasons());
        }
        return id;
    }
}
