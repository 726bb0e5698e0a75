package flux.repricing;

import flux.branches.Branches;
import flux.catalogue.everywhere.ArrivingGroups;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.protocol.Require;
import flux.sharing.FanOut;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes a change of many items to each of its branches, where it is worked out from that branch's own prices. */
@Singleton
class SharedItemChanges implements SharedChange<TravellingChange> {
    private final Database database;
    private final FanOut fanOut;

    SharedItemChanges(Database database, FanOut fanOut) {
        this.database = database;
        this.fanOut = fanOut;
    }

    @Override
    public String name() {
        return "item_change";
    }

    @Override
    public Class<TravellingChange> entry() {
        return TravellingChange.class;
    }

    @Override
    public String nameOf(TravellingChange change) {
        return change.label();
    }

    @Override
    public void apply(Visit<TravellingChange> visit, List<TravellingChange> changes) {
        changes.forEach(change -> ItemChanges.make(
                visit.transaction(), visit.actor(), change.in(visit.transaction(), new ArrivingGroups(visit))));
    }

    List<ChangeOutcome> preview(ChangeScope scope, ItemChangeInput input) {
        check(scope, input);
        var travelling =
                database.inBranch(scope.user(), scope.origin().id(), origin -> TravellingChange.of(origin, input));
        return scope.inEach(database, transaction -> {
            transaction.abandon();
            boolean isOrigin = transaction.locationId().equals(scope.origin().id());
            var groups = new ArrivingGroups(
                    transaction, scope.user().person(), scope.origin(), Branches.current(transaction));
            return ItemChanges.preview(transaction, isOrigin ? input : travelling.in(transaction, groups));
        });
    }

    List<ChangeOutcome> make(ChangeScope scope, ItemChangeInput input) {
        check(scope, input);
        fanOut.send(scope.user(), scope.origin().id(), scope.others(), (origin, outgoing) -> {
            if (outgoing.reachesAnyone()) {
                outgoing.send(this, List.of(TravellingChange.of(origin, input)));
            }
            if (scope.includesOrigin()) {
                ItemChanges.make(origin, outgoing.actor(), input);
            }
        });
        return scope.outcomesOf(database, input.id());
    }

    /** What one branch would refuse is refused before any is changed. */
    private void check(ChangeScope scope, ItemChangeInput input) {
        scope.requireAhead(database, input.id(), input.startsAt());
        var price = input.edit().price();
        for (var branch : scope.branches()) {
            if (!input.edit().carries(scope.origin(), branch)) {
                throw Problem.conflict(
                        "other_money",
                        "locationIds",
                        branch.name()
                                + " has another currency, or differs in whether prices include tax. Leave it out, or use a percent.");
            }
            Require.places("edit.price.ending", price == null ? null : price.ending(), branch.currencyDigits());
        }
    }
}
