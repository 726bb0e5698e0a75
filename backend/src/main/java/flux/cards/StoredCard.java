package flux.cards;

import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A gift card, or a customer's points, for the length of a push. Its home is the branch that issued it. */
final class StoredCard {
    record Row(
            UUID id,
            @Nullable UUID customerId,
            String currency,
            String ending,
            BigDecimal balance,
            @Nullable LocalDate expiresOn,
            boolean stopped,
            @Nullable UUID replacedBy,
            long version) {}

    private record Found(UUID homeId, Row card) {}

    static final Table<Row> TABLE = new Table<>("cards", Row.class);

    final UUID id;
    final UUID homeId;
    final @Nullable UUID customerId;
    String ending = "";
    BigDecimal balance = BigDecimal.ZERO;

    @Nullable
    LocalDate expiresOn;

    boolean stopped;

    @Nullable
    UUID replacedBy;

    StoredCard(UUID id, UUID homeId, @Nullable UUID customerId) {
        this.id = id;
        this.homeId = homeId;
        this.customerId = customerId;
    }

    /** Of any branch with this currency. Under another currency, the same code is another card. */
    static List<StoredCard> giftCards(Transaction transaction, String currency, Collection<UUID> ids) {
        transaction.present(ids);
        return select(transaction, "id = any(?) and customer_id is null and currency = ?", ids, currency);
    }

    static List<StoredCard> points(Transaction transaction, Collection<UUID> ids) {
        return select(transaction, "location_id = :branch and id = any(?)", ids);
    }

    boolean isExpiredOn(LocalDate day) {
        return expiresOn != null && day.isAfter(expiresOn);
    }

    /** Money that was put on a card with no expiry never gains one. */
    void renewUntil(@Nullable LocalDate day) {
        boolean lastsLonger = balance.signum() > 0 && (expiresOn == null || (day != null && expiresOn.isAfter(day)));
        if (!lastsLonger) {
            expiresOn = day;
        }
    }

    Row row(Branch branch, long version) {
        var sum = customerId == null ? branch.money().round(balance) : balance;
        return new Row(id, customerId, branch.currency(), ending, sum, expiresOn, stopped, replacedBy, version);
    }

    private static List<StoredCard> select(Transaction transaction, String condition, Object... parameters) {
        var sql = "select location_id as home_id, to_jsonb(cards) as card from cards where " + condition;
        return transaction.list(Found.class, sql, parameters).stream()
                .map(StoredCard::of)
                .toList();
    }

    private static StoredCard of(Found found) {
        var row = found.card();
        var card = new StoredCard(row.id(), found.homeId(), row.customerId());
        card.ending = row.ending();
        card.balance = row.balance();
        card.expiresOn = row.expiresOn();
        card.stopped = row.stopped();
        card.replacedBy = row.replacedBy();
        return card;
    }
}
