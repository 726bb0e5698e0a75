package flux.catalogue.everywhere;

import flux.catalogue.TaxGroupRows;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.protocol.changes.TaxGroup;
import flux.sharing.Visit;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a branch's own tax group for each that another branch names, and adds those that it lacks. */
public final class ArrivingGroups {
    /** What the Owner is told of a group that could not be added. */
    public static final String OTHER_CURRENCY = "taxes_in_other_currency";

    private final Transaction transaction;
    private final Person actor;
    private final Branch from;
    private final Branch to;
    private final Map<String, Optional<TaxGroup>> byName = new HashMap<>();

    public ArrivingGroups(Transaction transaction, Person actor, Branch from, Branch to) {
        this.transaction = transaction;
        this.actor = actor;
        this.from = from;
        this.to = to;
    }

    public ArrivingGroups(Visit<?> visit) {
        this(visit.transaction(), visit.actor(), visit.origin(), visit.branch());
    }

    public Optional<TaxGroup> ours(TaxGroup theirs) {
        return byName.computeIfAbsent(
                theirs.name(),
                name -> TaxGroupRows.named(transaction, name)
                        .or(() -> carried(theirs).map(group -> TaxGroupRows.ensure(transaction, actor, group))));
    }

    /** As of today, with its changes by this branch's clock. An amount on each unit means nothing in another currency. */
    public Optional<TaxGroup> carried(TaxGroup theirs) {
        var changes = theirs.changes().stream()
                .map(change -> new TaxGroup.TaxChange(
                        change.startsAt()
                                .atZone(ZoneId.of(from.timeZone()))
                                .withZoneSameLocal(ZoneId.of(to.timeZone()))
                                .toInstant(),
                        change.taxes()));
        var group = new TaxGroup(theirs.id(), theirs.name(), theirs.taxes(), changes.toList(), theirs.archived())
                .asOf(Instant.now());
        boolean namesMoney = Stream.concat(
                        group.taxes().stream(), group.changes().stream().flatMap(change -> change.taxes().stream()))
                .anyMatch(tax -> tax.perUnit() != null);
        return namesMoney && !from.currency().equals(to.currency()) ? Optional.empty() : Optional.of(group);
    }
}
