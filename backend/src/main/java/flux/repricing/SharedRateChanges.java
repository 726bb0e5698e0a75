package flux.repricing;

import static java.util.Objects.requireNonNull;

import flux.catalogue.lists.TaxRateEntity.TaxRate;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** Sets a rate's new percent in every branch that has a rate of the old one. */
@Singleton
class SharedRateChanges implements SharedChange<SharedRateChanges.Entry> {
    record Entry(String name, BigDecimal oldRate, RateChanges.RateChangeInput change) {}

    private final Database database;
    private final FanOut fanOut;

    SharedRateChanges(Database database, FanOut fanOut) {
        this.database = database;
        this.fanOut = fanOut;
    }

    @Override
    public String name() {
        return "rate_change";
    }

    @Override
    public Class<Entry> entry() {
        return Entry.class;
    }

    @Override
    public String nameOf(Entry entry) {
        return entry.name();
    }

    @Override
    public void apply(Visit<Entry> visit, List<Entry> entries) {
        var sql = "select * from tax_rates where location_id = :branch and percent = ? and not archived";
        for (var entry : entries) {
            visit.transaction()
                    .find(TaxRate.class, sql, entry.oldRate())
                    .ifPresent(rate -> RateChanges.make(visit.transaction(), visit.actor(), rate, entry.change()));
        }
    }

    /** One that is coming in this branch already. */
    void send(Transaction origin, Outgoing outgoing, ItemChange change, String startsAt) {
        var sql = "select * from tax_rates where location_id = :branch and id = ?";
        var rate = origin.one(TaxRate.class, sql, change.taxRateId());
        var input = new RateChanges.RateChangeInput(
                change.id(), requireNonNull(change.edit().taxRate()), startsAt);
        outgoing.send(this, List.of(new Entry(rate.name(), rate.percent(), input)));
    }

    /** The outcomes are of the branches that took it. */
    List<ChangeOutcome> make(ChangeScope scope, UUID rateId, RateChanges.RateChangeInput input) {
        scope.requireAhead(database, input.id(), input.startsAt());
        fanOut.send(scope.user(), scope.origin().id(), scope.others(), (origin, outgoing) -> {
            origin.lock();
            var rate = RateChanges.require(origin, rateId);
            RateChanges.make(origin, outgoing.actor(), rate, input);
            outgoing.send(this, List.of(new Entry(rate.name(), rate.percent(), input)));
        });
        return scope.outcomesOf(database, input.id()).stream()
                .filter(outcome -> !outcome.unfinished())
                .toList();
    }
}
