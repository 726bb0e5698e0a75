package flux.cards;

import flux.platform.Ids;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.cards.CardKey;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.Posted;
import flux.sync.reviews.Journal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ledger of gift cards and points. A card of another branch is changed there, under that branch's lock. */
public final class CardBook implements Book {
    private record Entry(
            UUID id,
            UUID cardId,
            UUID homeId,
            UUID madeIn,
            UUID documentId,
            CardEntryKind kind,
            boolean points,
            BigDecimal amount,
            String label,
            Instant occurredAt,
            LocalDate businessDay) {
        Entry asItsHomeSeesIt() {
            return new Entry(id, cardId, homeId, madeIn, documentId, kind, points, amount, "", occurredAt, businessDay);
        }
    }

    private static final Table<Entry> ENTRIES = new Table<>("card_entries", Entry.class);

    private final Books books;
    private final Lookup<UUID, StoredCard> giftCards;
    private final Lookup<UUID, StoredCard> points;
    private final Set<StoredCard> changed = new LinkedHashSet<>();
    private final List<Entry> entries = new ArrayList<>();

    private CardBook(Books books) {
        this.books = books;
        giftCards = Lookup.of(this::fetchGiftCards, card -> card.id);
        points = Lookup.of(ids -> StoredCard.points(books.transaction(), ids), card -> card.id);
    }

    public static CardBook of(Books books) {
        return books.book(CardBook.class, CardBook::new);
    }

    /** The branch that issued each of these gift cards that is known. */
    public static Map<UUID, UUID> homesOf(Transaction transaction, Branch branch, Set<UUID> cardIds) {
        return StoredCard.giftCards(transaction, branch.currency(), cardIds).stream()
                .collect(Collectors.toMap(card -> card.id, card -> card.homeId));
    }

    public void want(@Nullable UUID cardId) {
        giftCards.want(cardId);
        Journal.of(books).want(cardId);
    }

    public void want(List<Payment> payments) {
        payments.forEach(paid -> want(paid.asBooked().cardId()));
    }

    public void wantPointsOf(@Nullable UUID customerId) {
        if (customerId != null) {
            points.want(CardKey.pointsOf(customerId));
        }
    }

    public boolean isOverdrawn(UUID cardId) {
        return findLocked(cardId)
                .filter(card -> heirOf(card).balance.signum() < 0)
                .isPresent();
    }

    Optional<StoredCard> find(UUID cardId) {
        return giftCards.find(cardId);
    }

    /** Finds a card, and makes sure that no other branch can change it meanwhile. */
    Optional<StoredCard> findLocked(UUID cardId) {
        var card = find(cardId);
        card.ifPresent(found -> books.requireLockOf(found.homeId));
        return card;
    }

    /** The card that has this one's money: itself, unless it was replaced. */
    StoredCard heirOf(StoredCard card) {
        return card.replacedBy == null ? card : heirOf(giftCards.get(card.replacedBy));
    }

    StoredCard findOrIssue(UUID cardId, @Nullable String ending, UUID homeId, Posted posted) {
        var card = find(cardId).orElse(null);
        if (card == null) {
            card = new StoredCard(cardId, homeId, null);
            giftCards.put(cardId, card);
            posted.made(cardId);
        }
        if (card.ending.isEmpty() && ending != null) {
            card.ending = ending;
        }
        changed.add(card);
        return card;
    }

    StoredCard pointsOf(UUID customerId) {
        var id = CardKey.pointsOf(customerId);
        var found = points.find(id)
                .orElseGet(() -> new StoredCard(id, books.branch().id(), customerId));
        points.put(id, found);
        return found;
    }

    void enter(StoredCard card, CardEntryKind kind, BigDecimal amount, Operation<?> operation, String label) {
        if (amount.signum() == 0) {
            return;
        }
        boolean inPoints = card.customerId != null;
        var exact = inPoints ? Money.plain(amount) : books.money().round(amount);
        card.balance = card.balance.add(exact);
        changed.add(card);
        entries.add(new Entry(
                Ids.next(),
                card.id,
                card.homeId,
                books.branch().id(),
                operation.id(),
                kind,
                inPoints,
                exact,
                label,
                operation.occurredAt(),
                books.branch().businessDay(operation.occurredAt())));
    }

    @Override
    public void write() {
        var transaction = books.transaction();
        ENTRIES.insert(transaction, entries);
        entries.stream()
                .filter(entry -> !entry.homeId().equals(entry.madeIn()))
                .map(Entry::asItsHomeSeesIt)
                .collect(Collectors.groupingBy(Entry::homeId))
                .forEach((homeId, theirs) -> ENTRIES.insertIn(homeId, transaction, theirs));
        changed.stream().collect(Collectors.groupingBy(card -> card.homeId)).forEach((homeId, cards) -> {
            var rows = cards.stream().map(card -> card.row(books.branch(), transaction.versionOf(homeId)));
            StoredCard.TABLE.upsertIn(homeId, transaction, rows.toList());
        });
    }

    /** A code that is new has no branch to lock, so two branches that would issue it take turns by a lock of their own. */
    private List<StoredCard> fetchGiftCards(Set<UUID> ids) {
        var transaction = books.transaction();
        var found = StoredCard.giftCards(transaction, books.branch().currency(), ids);
        if (found.size() == ids.size()) {
            return found;
        }
        transaction.one(Integer.class, "select 1 from pg_advisory_xact_lock(hashtext('flux gift cards'))");
        return StoredCard.giftCards(transaction, books.branch().currency(), ids);
    }
}
