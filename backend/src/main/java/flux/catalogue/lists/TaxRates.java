package flux.catalogue.lists;

import flux.branches.MasterList;
import flux.catalogue.Items;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Items carry their rate as a percentage, so a change to a rate is a change to each of its items. */
@ApplicationScoped
public class TaxRates extends MasterList<TaxRateEntity, TaxRateEntity.TaxRateInput, TaxRateEntity.TaxRate> {
    @Override
    protected String thing() {
        return "tax_rate";
    }

    @Override
    protected TaxRateEntity blank() {
        return new TaxRateEntity();
    }

    @Override
    protected void check(Transaction transaction, TaxRateEntity row) {
        var twin = "select id from tax_rates where location_id = :branch and percent = ? and id <> ? and not archived";
        if (!row.archived
                && transaction.find(UUID.class, twin, row.percent, row.id).isPresent()) {
            throw Problem.conflict(
                    "rate_taken", "percent", "There is already a rate of " + row.percent.toPlainString() + "%.");
        }
    }

    @Override
    protected void saved(
            Transaction transaction, Person actor, TaxRateEntity.@Nullable TaxRate before, TaxRateEntity row) {
        if (before == null || before.archived()) {
            return;
        }
        var items = transaction.list(
                Item.class,
                "select * from items where location_id = :branch and tax_rate = ? and tax_group_id is null and not archived",
                before.percent());
        if (row.archived && !items.isEmpty()) {
            throw Problem.conflict("rate_in_use", "archived", "Items still have this rate. Give them another first.");
        }
        var coming = "select id from item_changes where location_id = :branch and tax_rate_id = ? and state = 'coming'";
        if (row.archived && transaction.find(UUID.class, coming, row.id).isPresent()) {
            throw Problem.conflict("change_coming", "archived", "This rate is set to change. Cancel that first.");
        }
        if (before.percent().compareTo(row.percent) != 0) {
            Items.save(
                    transaction,
                    actor,
                    items.stream()
                            .map(item -> new Items.Edit(item, item.priced(item.price(), row.percent)))
                            .toList());
        }
    }
}
