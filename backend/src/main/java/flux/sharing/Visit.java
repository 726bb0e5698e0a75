package flux.sharing;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One parcel's transaction in one branch. */
public final class Visit<E extends Record> {
    private static final int MOST_AUDITED_SINGLY = 50;

    private final Transaction transaction;
    private final Branch branch;
    private final Branch origin;
    private final Delivery delivery;
    private final SharedChange<E> kind;
    private final List<E> entries;
    private final List<Snag> snags = new ArrayList<>();
    private @Nullable Set<Long> versionsOfOlderChanges;

    Visit(Transaction transaction, Delivery delivery, Parcel<E> parcel) {
        this.transaction = transaction;
        this.branch = Branches.lockForChange(transaction);
        this.origin = parcel.origin();
        this.delivery = delivery;
        this.kind = parcel.kind();
        this.entries = parcel.entries();
    }

    public Transaction transaction() {
        return transaction;
    }

    public Branch branch() {
        return branch;
    }

    /** The branch where the change was made, whose money its prices are in. */
    public Branch origin() {
        return origin;
    }

    public Person actor() {
        return delivery.madeBy();
    }

    /** Whether somebody wrote a row of this version after the change was made. What they wrote is newer, and stays. */
    public boolean isEditedSince(long rowVersion) {
        if (rowVersion <= delivery.since()) {
            return false;
        }
        if (versionsOfOlderChanges == null) {
            versionsOfOlderChanges = Receipts.versionsAfter(transaction, delivery.since());
        }
        return !versionsOfOlderChanges.contains(rowVersion);
    }

    /** Tells the Owner that all or part of an entry was not done here. They can try it again, or dismiss it. */
    public void couldNot(E entry, String code, @Nullable String other) {
        snags.add(new Snag(entries.indexOf(entry), code, kind.nameOf(entry), other, null));
    }

    /** The same, where it waits for the Owner to say whether it is the thing called {@code other} here. */
    public void askWhetherSame(E entry, UUID identity, String other, UUID otherIdentity) {
        var doubt = new Snag.SnagDoubt(identity, otherIdentity);
        snags.add(new Snag(entries.indexOf(entry), "may_be_the_same", kind.nameOf(entry), other, doubt));
    }

    /** Audits each of a few changes, or how many there were of a great many. */
    public <T> void audit(String thing, List<T> changes, Function<T, AuditLog.AuditEntry> entryOf) {
        if (changes.size() <= MOST_AUDITED_SINGLY) {
            AuditLog.write(transaction, changes.stream().map(entryOf).toList());
        } else {
            var counts = Map.of("updated", changes.size());
            AuditLog.write(transaction, AuditLog.entry(actor(), thing + ".share", null, origin.name(), counts));
        }
    }

    List<Snag> snags() {
        return snags;
    }
}
