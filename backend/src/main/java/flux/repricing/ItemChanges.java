package flux.repricing;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.catalogue.Items;
import flux.catalogue.Schedules;
import flux.catalogue.TaxGroupRows;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.db.Where;
import flux.protocol.InvalidField;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Changes many items of one branch, in one transaction: now, or by setting the change for a time. */
public final class ItemChanges {
    private static final int SAMPLE = 50;

    private ItemChanges() {}

    static ChangeOutcome preview(Transaction transaction, ItemChangeInput input) {
        var branch = Branches.current(transaction);
        var start = startOf(input, branch);
        var plan = plan(transaction, branch, input, start);
        return new ChangeOutcome(
                branch.id(),
                branch.name(),
                start,
                plan.counts(),
                plan.sample(SAMPLE, TaxGroupRows.byId(transaction)),
                false);
    }

    /** A time that has passed is no obstacle here, since a change may be late in reaching a branch. */
    public static void make(Transaction transaction, Person actor, ItemChangeInput input) {
        var branch = Branches.lockForChange(transaction);
        var start = startOf(input, branch);
        if (!isMade(transaction, input.id(), input.edit(), start)) {
            makeAfresh(transaction, actor, branch, input, start);
        }
    }

    static boolean isMade(Transaction transaction, UUID id, ItemEdit edit, @Nullable Instant start) {
        var made = ItemChange.find(transaction, id);
        if (made.isPresent()
                && !(made.get().edit().equals(edit) && Objects.equals(made.get().startsAt(), start))) {
            throw Problem.conflict("id_taken", "id", "Another change was made under this id.");
        }
        return made.isPresent();
    }

    static void requireRoom(Transaction transaction) {
        if (ItemChange.coming(transaction).size() >= Limits.COMING_CHANGES) {
            throw Problem.conflict(
                    "too_many_changes", "startsAt", "A branch may have " + Limits.COMING_CHANGES + " changes coming.");
        }
    }

    private static void makeAfresh(
            Transaction transaction, Person actor, Branch branch, ItemChangeInput input, @Nullable Instant start) {
        var plan = plan(transaction, branch, input, start);
        boolean waits = start != null && !plan.steps().isEmpty();
        if (start == null) {
            saveNow(transaction, actor, input.edit(), plan.steps());
        } else if (waits) {
            requireRoom(transaction);
            Schedules.add(
                    transaction,
                    plan.steps().stream()
                            .map(step -> scheduled(step, input.id(), start))
                            .toList());
        }
        var state = waits ? ItemChange.State.COMING : ItemChange.State.DONE;
        var change =
                new ItemChange(input.id(), state, start, input.edit(), null, null, plan.counts(), actor, Instant.now());
        change.insert(transaction);
        if (!plan.steps().isEmpty()) {
            var items = plan.steps().stream().map(ChangePlan.Step::stored).toList();
            ChangeLog.write(transaction, actor, waits ? "item.schedule" : "item.change_many", change, items);
        }
    }

    private static ChangePlan plan(
            Transaction transaction, Branch branch, ItemChangeInput input, @Nullable Instant start) {
        var now = Instant.now();
        var edit = input.edit();
        var category = "select id from categories where location_id = :branch and id = ? and not archived";
        Require.that(
                edit.categoryId() == null
                        || transaction
                                .find(UUID.class, category, edit.categoryId())
                                .isPresent(),
                "edit.categoryId",
                "is not known at this branch");
        var time = start == null ? now : start;
        var taxed = edit.taxGroupId() == null ? edit : edit.joining(requireGroup(transaction, edit.taxGroupId()), time);
        return new ChangePlan(transaction, branch, selected(transaction, input, Integer.MAX_VALUE), taxed, time);
    }

    static TaxGroup requireGroup(Transaction transaction, UUID id) {
        return TaxGroupRows.find(transaction, id)
                .filter(group -> !group.archived())
                .orElseThrow(() -> new InvalidField("edit.taxGroupId", "is not known at this branch"));
    }

    static List<Item> selected(Transaction transaction, ItemChangeInput input, int most) {
        var where = (input.filter() == null
                        ? new Where("location_id = :branch")
                        : input.filter().where())
                .and("merged_into is null")
                .and("merged_into is null")
                .given("id = any(?)", input.itemIds())
                .given("id <> all(?)", input.exceptIds());
        return transaction.list(
                Item.class,
                "select * from items" + where.sql() + "order by search_text, id limit " + most,
                where.parameters());
    }

    /** Former prices tell what each item cost before. Nothing but the audit log tells of the rest. */
    private static void saveNow(Transaction transaction, Person actor, ItemEdit edit, List<ChangePlan.Step> steps) {
        Items.save(
                transaction,
                actor,
                steps.stream()
                        .map(step -> new Items.Edit(step.stored(), step.after()))
                        .toList());
        if (!edit.isOfPricesOnly()) {
            AuditLog.write(
                    transaction,
                    steps.stream()
                            .map(step -> AuditLog.change(
                                    actor,
                                    "item",
                                    step.after().id(),
                                    step.after().name(),
                                    step.before(),
                                    step.after()))
                            .toList());
        }
    }

    private static Item scheduled(ChangePlan.Step step, UUID changeId, Instant start) {
        var before = step.before();
        var after = step.after();
        boolean samePrice = before.hasUnitPriceOf(after);
        var packs = new ArrayList<ComingPrice.PackPrice>();
        for (var pack : after.packs()) {
            if (pack.price() != null && !before.packs().contains(pack)) {
                packs.add(new ComingPrice.PackPrice(pack.size(), pack.price()));
            }
        }
        var coming = new ArrayList<>(step.stored().comingPrices());
        coming.add(new ComingPrice(
                changeId,
                start,
                samePrice ? null : after.price(),
                samePrice ? null : before.price(),
                packs.isEmpty() ? null : packs,
                before.isTaxedAs(after) ? null : after.taxRate(),
                before.isTaxedAs(after) ? null : after.taxGroupId()));
        return step.stored().withComing(coming);
    }

    private static @Nullable Instant startOf(ItemChangeInput input, Branch branch) {
        return input.startsAt() == null ? null : StartTime.in(branch, input.startsAt());
    }
}
