package flux.accounting.entries;

import flux.accounting.postings.Postings;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.platform.http.Days;
import flux.protocol.changes.Branch;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What the accountant has been given. */
public final class Handovers {
    public record Handover(
            UUID id, LocalDate firstDay, LocalDate lastDay, Instant handedAt, String handedBy, UUID epoch) {}

    private static final Table<Handover> HANDOVERS = new Table<>("handovers", Handover.class);
    private static final Table<Part> PARTS = new Table<>("journal_parts", Part.class);

    private Handovers() {}

    /**
     * Readers of one branch's journal take turns, so that none finds a later state handed over than it has read. It is not
     * the branch's own lock, which would keep the tills waiting.
     */
    public static Extract read(Transaction transaction, Branch branch, Period period) {
        transaction.list(
                String.class, "select pg_advisory_xact_lock(hashtextextended(?, 0))::text", "journal " + branch.id());
        var handed = transaction.list(Days.Range.class, """
                select distinct first_day as "from", last_day as "to" from handovers where location_id = :branch
                """);
        var stored = transaction.list(Part.class, "select * from journal_parts where location_id = :branch");
        return new Extract(period, Postings.upTo(transaction, branch, period.to()), new HandedDays(handed), stored);
    }

    /** Fixes an extract that this transaction has read. */
    public static void record(Transaction transaction, Extract extract, Person by, UUID epoch) {
        extract.entries().forEach(Handovers::requireBalanced);
        if (extract.period().hasBegun()) {
            var days = extract.period().covered();
            HANDOVERS.insert(
                    transaction,
                    List.of(new Handover(Ids.next(), days.from(), days.to(), Instant.now(), by.name(), epoch)));
            PARTS.insert(transaction, extract.newParts());
        }
    }

    public static Optional<Handover> latest(Transaction transaction) {
        return transaction.find(
                Handover.class, "select * from handovers where location_id = :branch order by handed_at desc limit 1");
    }

    private static void requireBalanced(Entry entry) {
        if (entry.imbalance().signum() != 0) {
            throw new Problem(
                    409,
                    "journal_unbalanced",
                    "The entry of %s is out by %s, because the ledgers disagree. Nothing was handed over. Run flux verify."
                            .formatted(entry.date(), entry.imbalance().abs().toPlainString()));
        }
    }
}
