package flux.outgoing.alerts;

import static java.util.Objects.requireNonNull;

import flux.branches.Branches;
import flux.identity.Account;
import flux.identity.signin.SessionHolders;
import flux.outgoing.queue.Backoff;
import flux.outgoing.queue.Carrier;
import flux.outgoing.queue.Message;
import flux.outgoing.sending.Attempt;
import flux.outgoing.sending.Sender;
import flux.outgoing.sending.Target;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.sync.Listener;
import flux.sync.reviews.Review;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Tells of held work by Web Push. Who may decide it, and whether anybody still has to, is asked at each attempt. */
@Singleton
class AlertCarrier implements Carrier {
    /** Somebody is waiting at the till, so news of it is soon worth nothing. */
    private static final Backoff BACKOFF = Backoff.of("3S", "15S", "1M", "5M");

    private static final int NOT_FOUND = 404;

    private record Recipient(Subscription subscription, Account account) {}

    private final Database database;
    private final SessionHolders sessions;
    private final PushKeys keys;
    private final Sender sender;

    AlertCarrier(Database database, SessionHolders sessions, PushKeys keys, Sender sender) {
        this.database = database;
        this.sessions = sessions;
        this.keys = keys;
        this.sender = sender;
    }

    @Override
    public Listener.Channel channel() {
        return Listener.Channel.ALERT;
    }

    @Override
    public Backoff backoff() {
        return BACKOFF;
    }

    @Override
    public Attempt deliver(Message message) {
        return database.atGate(transaction -> Subscription.find(transaction, message.listenerId())
                        .flatMap(subscription -> recipientOrDrop(transaction, subscription)))
                .flatMap(recipient ->
                        alertFor(recipient.account(), message).map(alert -> send(alert, recipient.subscription())))
                .orElse(Attempt.failed(Attempt.DeliveryFailure.UNWANTED));
    }

    @Override
    public void tidy() {
        for (var subscription : database.atGate(Subscription::all)) {
            database.atGate(transaction -> recipientOrDrop(transaction, subscription));
        }
    }

    private Optional<Recipient> recipientOrDrop(Transaction transaction, Subscription subscription) {
        var holder = sessions.holderOf(transaction, subscription.sessionId());
        if (holder.isEmpty()) {
            subscription.drop(transaction);
        }
        return holder.map(account -> new Recipient(subscription, account));
    }

    private Optional<Alert> alertFor(Account account, Message message) {
        if (!account.asCaller().mayEnter(message.locationId())) {
            return Optional.empty();
        }
        return database.onErrand(
                message.locationId(),
                transaction -> transaction
                        .find(
                                Review.class,
                                "select * from reviews where location_id = :branch and id = ?",
                                message.subjectId())
                        .filter(held -> held.awaitsDecision() && account.role().atLeast(requireNonNull(held.needs())))
                        .map(held -> Alert.of(Branches.current(transaction), held, account.language())));
    }

    private Attempt send(Alert alert, Subscription to) {
        var attempt = sender.post(
                Target.parse("endpoint", to.endpoint()),
                keys.headersFor(to),
                keys.encrypt(Json.tree(alert).toString(), to));
        if (attempt.wasAnswered(NOT_FOUND) || attempt.foundItGone()) {
            database.atGate(to::drop);
            return Attempt.failed(Attempt.DeliveryFailure.UNWANTED);
        }
        return attempt;
    }
}
