package flux.taxes;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.catalogue.TaxGroupRows;
import flux.catalogue.everywhere.ArrivingGroups;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.db.Transaction;
import flux.platform.json.Patch;
import flux.protocol.changes.TaxGroup;
import flux.sharing.CataloguePart;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sharing.Reach;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes tax groups to other branches, where they are known by name. A branch that has put other taxes in one keeps them. */
@Singleton
class SharedTaxGroups implements SharedChange<SharedTaxGroups.GroupChange>, CataloguePart {
    /** A new group has no {@code before}. With {@code overrules}, a branch's own taxes give way. */
    record GroupChange(@Nullable TaxGroup before, TaxGroup after, boolean overrules) {}

    private final FanOut fanOut;

    SharedTaxGroups(FanOut fanOut) {
        this.fanOut = fanOut;
    }

    TaxGroup create(Caller.SignedIn user, UUID locationId, Reach reach, TaxGroupInput input) {
        return fanOut.from(user, locationId, reach, (transaction, outgoing) -> {
            Branches.lockForChange(transaction);
            return save(transaction, outgoing, null, input.toGroup(Ids.next()));
        });
    }

    TaxGroup change(Caller.SignedIn user, UUID locationId, Reach reach, UUID id, Patch<TaxGroupInput> patch) {
        return fanOut.from(user, locationId, reach, (transaction, outgoing) -> {
            Branches.lockForChange(transaction);
            var before = TaxGroups.require(transaction, id);
            return save(
                    transaction,
                    outgoing,
                    before,
                    patch.over(before.asOf(Instant.now())).toGroup(id));
        });
    }

    private TaxGroup save(Transaction transaction, Outgoing outgoing, @Nullable TaxGroup before, TaxGroup group) {
        var saved = TaxGroups.save(transaction, outgoing.actor(), before, group);
        outgoing.send(this, List.of(new GroupChange(before, group, false)));
        return saved;
    }

    @Override
    public String name() {
        return "tax_group";
    }

    @Override
    public Class<GroupChange> entry() {
        return GroupChange.class;
    }

    @Override
    public String nameOf(GroupChange change) {
        return change.after().name();
    }

    @Override
    public Stage stage() {
        return Stage.LISTS;
    }

    @Override
    public void sendAll(Transaction transaction, Outgoing outgoing, Overwrite overwrite) {
        var changes = TaxGroupRows.all(transaction).stream()
                .filter(group -> !group.archived())
                .map(group -> new GroupChange(group, group, overwrite.prices()));
        outgoing.send(this, changes.toList());
    }

    @Override
    public List<GroupChange> again(Transaction origin, List<GroupChange> changes) {
        return changes.stream()
                .map(change -> new GroupChange(
                        change.before(),
                        TaxGroups.require(origin, change.after().id()),
                        change.overrules()))
                .toList();
    }

    @Override
    public void apply(Visit<GroupChange> visit, List<GroupChange> changes) {
        for (var change : changes) {
            var own = find(visit.transaction(), change);
            if (own.isPresent()) {
                layOver(visit, change, own.get());
            } else if (!change.after().archived()
                    && new ArrivingGroups(visit).ours(change.after()).isEmpty()) {
                visit.couldNot(
                        change, ArrivingGroups.OTHER_CURRENCY, change.after().name());
            }
        }
    }

    /** By its old name or its new. An archived one is found only in order to be restored. */
    private static Optional<TaxGroup> find(Transaction transaction, GroupChange change) {
        var known = requireNonNullElse(change.before(), change.after());
        return TaxGroupRows.named(transaction, known.name())
                .or(() -> TaxGroupRows.named(transaction, change.after().name()))
                .or(() -> TaxGroupRows.all(transaction).stream()
                        .filter(group ->
                                known.archived() && NameKey.of(group.name()).equals(NameKey.of(known.name())))
                        .findFirst());
    }

    private static void layOver(Visit<GroupChange> visit, GroupChange change, TaxGroup own) {
        var after = change.after();
        var known = requireNonNullElse(change.before(), after);
        var ours = own.asOf(Instant.now());
        var taxed = taxesFor(visit, change, ours);
        var merged = new TaxGroup(
                own.id(),
                known.name().equals(after.name()) ? own.name() : after.name(),
                taxed.taxes(),
                taxed.changes(),
                known.archived() == after.archived() ? own.archived() : after.archived());
        if (!merged.equals(ours)) {
            TaxGroups.save(visit.transaction(), visit.actor(), own, merged);
        }
    }

    /** A change of taxes that is not taken is never passed over in silence. */
    private static TaxGroup taxesFor(Visit<GroupChange> visit, GroupChange change, TaxGroup ours) {
        var now = Instant.now();
        var before = change.before();
        if (before != null
                && !change.overrules()
                && TaxGroups.chargeAlike(before.asOf(now), change.after().asOf(now))) {
            return ours;
        }
        var arriving = new ArrivingGroups(visit);
        var theirs = arriving.carried(change.after()).orElse(null);
        boolean followed = Stream.concat(
                        Stream.ofNullable(before).map(arriving::carried).flatMap(Optional::stream),
                        Stream.ofNullable(theirs))
                .anyMatch(group -> TaxGroups.chargeAlike(group, ours));
        if (theirs == null || !(followed || change.overrules())) {
            visit.couldNot(change, "own_taxes", null);
            return ours;
        }
        return theirs;
    }
}
