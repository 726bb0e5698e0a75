package flux.sync;

import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** A branch's books, open for one transaction under its lock. Each area opens its own {@link Book} in them. */
public final class Books {
    /** The push touches a branch whose lock it does not hold, and must start again with both. */
    private static final class LockMissing extends RuntimeException {
        final UUID locationId;

        LockMissing(UUID locationId) {
            super(null, null, false, false);
            this.locationId = locationId;
        }
    }

    private final Transaction transaction;
    private final Instant now;
    private final Opening opening;
    private final Handlers handlers;
    private final ErrandSlips errands;
    private final Map<Class<?>, Book> opened = new LinkedHashMap<>();

    public Books(Transaction transaction, Handlers handlers, Instant now) {
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
        this.transaction = transaction;
        this.opening = Opening.read(transaction);
        this.handlers = handlers;
        this.errands = new ErrandSlips(transaction);
    }

    /** Tries the work with the branch's own lock, and again with each further one that it turns out to need. */
    public static <T> T withLocks(UUID locationId, Function<Set<UUID>, T> work) {
        var locks = new HashSet<>(Set.of(locationId));
        while (true) {
            try {
                return work.apply(locks);
            } catch (LockMissing missing) {
                locks.add(missing.locationId);
            }
        }
    }

    public Transaction transaction() {
        return transaction;
    }

    /** When the server received this push. */
    public Instant now() {
        return now;
    }

    public Branch branch() {
        return opening.branch();
    }

    public List<Listener> listeners(Listener.Channel channel) {
        return opening.listeners().stream()
                .filter(listener -> listener.channel() == channel)
                .toList();
    }

    public Money money() {
        return branch().money();
    }

    public long version() {
        return transaction.lock();
    }

    public Handlers handlers() {
        return handlers;
    }

    public ErrandSlips errands() {
        return errands;
    }

    public void requireLockOf(UUID otherLocationId) {
        if (!transaction.hasLocked(otherLocationId)) {
            throw new LockMissing(otherLocationId);
        }
    }

    /** Books are written in the order they finish opening, so one that refers to another opens that one first. */
    public <T extends Book> T book(Class<T> type, Function<Books, T> opener) {
        var book = opened.get(type);
        if (book == null) {
            book = opener.apply(this);
            opened.put(type, book);
        }
        return type.cast(book);
    }

    public void write() {
        opened.values().forEach(Book::write);
        errands.write();
    }
}
