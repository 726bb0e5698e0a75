package flux.repricing;

import static java.util.Objects.requireNonNull;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.catalogue.Schedules;
import flux.catalogue.lists.TaxRateEntity.TaxRate;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Transaction;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Sets a tax rate's percent for a time. Its items follow as with any other coming change. */
public final class RateChanges {
    /** {@code id} and {@code startsAt} are as for a change of items. */
    public record RateChangeInput(UUID id, BigDecimal percent, String startsAt) {
        public RateChangeInput {
            Require.percent("percent", percent);
        }
    }

    private RateChanges() {}

    static void make(Transaction transaction, Person actor, TaxRate rate, RateChangeInput input) {
        var branch = Branches.lockForChange(transaction);
        if (!ItemChanges.isMade(transaction, input.id(), editOf(input), StartTime.in(branch, input.startsAt()))) {
            makeAfresh(transaction, actor, branch, rate, input);
        }
    }

    /** Gives the rates their new percents together. One that meets a rate which stays is archived in its favour. */
    static void switchRates(Transaction transaction, List<ItemChange> changes) {
        var rates = changes.stream()
                .map(change -> require(transaction, requireNonNull(change.taxRateId())))
                .toList();
        transaction.execute(
                "update tax_rates set archived = true, version = ? where location_id = :branch and id = any(?)",
                transaction.lock(),
                rates.stream().map(TaxRate::id).toList());
        for (int index = 0; index < rates.size(); index++) {
            restoreAt(transaction, changes.get(index), rates.get(index));
        }
    }

    private static void restoreAt(Transaction transaction, ItemChange change, TaxRate rate) {
        var percent = requireNonNull(change.edit().taxRate());
        var twin = "select id from tax_rates where location_id = :branch and percent = ? and not archived";
        var after = transaction.find(UUID.class, twin, percent).isPresent()
                ? new TaxRate(rate.id(), rate.name(), rate.percent(), true)
                : new TaxRate(rate.id(), nameAt(rate, percent), percent, false);
        transaction.execute(
                "update tax_rates set name = ?, search_text = ?, percent = ?, archived = ? where location_id = :branch and id = ?",
                after.name(),
                SearchText.ofName(after.name()),
                after.percent(),
                after.archived(),
                rate.id());
        AuditLog.write(transaction, AuditLog.change(change.madeBy(), "tax_rate", rate.id(), after.name(), rate, after));
    }

    /** A rate that is called by its percent is called by the new one. */
    private static String nameAt(TaxRate rate, BigDecimal percent) {
        return rate.name().matches("[\\d.,]+\\h?%") ? percent.toPlainString() + "%" : rate.name();
    }

    private static void makeAfresh(
            Transaction transaction, Person actor, Branch branch, TaxRate rate, RateChangeInput input) {
        var now = Instant.now();
        var start = StartTime.in(branch, input.startsAt());
        Require.that(rate.percent().compareTo(input.percent()) != 0, "percent", "is what the rate is already");
        if (ItemChange.coming(transaction).stream().anyMatch(other -> rate.id().equals(other.taxRateId()))) {
            throw Problem.conflict("change_coming", "startsAt", "This rate is set to change. Cancel that first.");
        }
        ItemChanges.requireRoom(transaction);
        var candidates = transaction.list(Item.class, """
                select * from items
                where location_id = :branch and (tax_rate = ? or coming is not null) and not archived
                order by search_text
                """, rate.percent());
        var items = candidates.stream()
                .filter(item -> item.asOf(start.minusNanos(1)).hasSingleRate(rate.percent()))
                .toList();
        var change = new ItemChange(
                input.id(),
                ItemChange.State.COMING,
                start,
                editOf(input),
                rate.id(),
                rate.percent(),
                ChangeCounts.all(items.size()),
                actor,
                now);
        change.insert(transaction);
        // Writing them is enough: each write of an item gives it the changes that are coming to its rate.
        Schedules.add(transaction, items);
        ChangeLog.write(transaction, actor, "item.schedule", change, items);
    }

    private static ItemEdit editOf(RateChangeInput input) {
        return ItemEdit.ofRate(Money.plain(input.percent()));
    }

    static TaxRate require(Transaction transaction, UUID id) {
        return transaction
                .find(
                        TaxRate.class,
                        "select * from tax_rates where location_id = :branch and id = ? and not archived",
                        id)
                .orElseThrow(() -> Problem.notFound("tax rate"));
    }
}
