package flux.sync;

import flux.platform.Ids;
import flux.platform.db.Table;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Adds up the pieces that each stay within a limit. Its day is the last 24 hours of arrivals, so dating gains nothing. */
public final class LimitBook implements Book {
    private static final Duration DAY = Duration.ofDays(1);

    private record Use(UUID id, String name, BigDecimal amount, Instant receivedAt) {}

    private static final Table<Use> USES = new Table<>("limit_uses", Use.class);

    private final Books books;
    private final Lookup<String, List<Use>> recent;
    private final List<Use> added = new ArrayList<>();

    private LimitBook(Books books) {
        this.books = books;
        recent = Lookup.grouped(
                names -> books.transaction()
                        .list(
                                Use.class,
                                "select * from limit_uses where location_id = :branch and name = any(?) and received_at > ?",
                                names,
                                books.now().minus(DAY)),
                Use::name);
    }

    public static LimitBook of(Books books) {
        return books.book(LimitBook.class, LimitBook::new);
    }

    /** Notes an operation's use of the named limit, and returns the day's sum with it. */
    public BigDecimal add(String name, Operation<?> operation, BigDecimal amount) {
        return add(new Use(operation.id(), name, amount, operation.receivedAt()));
    }

    /** The same for a change that is no operation, and is made now. */
    public BigDecimal add(String name, BigDecimal amount) {
        return add(new Use(Ids.next(), name, amount, books.now()));
    }

    private BigDecimal add(Use use) {
        added.add(use);
        recent.get(use.name()).add(use);
        return used(use.name());
    }

    public BigDecimal used(String name) {
        return Money.sum(recent.get(name), Use::amount);
    }

    @Override
    public void write() {
        USES.insert(books.transaction(), added);
    }
}
