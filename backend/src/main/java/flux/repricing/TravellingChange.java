package flux.repricing;

import flux.catalogue.ItemFilter;
import flux.catalogue.NamedLists;
import flux.catalogue.Products;
import flux.catalogue.everywhere.ArrivingGroups;
import flux.catalogue.everywhere.NamedItem;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.InvalidField;
import flux.protocol.changes.TaxGroup;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change in words that every branch knows: {@code change} names products instead of items, and its categories go by
 * their names. A filter is run in each branch, so it takes the items that only that branch has too.
 */
public record TravellingChange(
        ItemChangeInput change,
        @Nullable String fromCategory,
        @Nullable String toCategory,
        @Nullable TaxGroup toGroup,
        String label,
        List<NamedItem> named) {

    private static final int NAMES = 4;

    static TravellingChange of(Transaction origin, ItemChangeInput input) {
        var filter = input.filter();
        var from = filter == null ? null : nameOf(origin, "filter.categoryId", filter.categoryId());
        var change = new ItemChangeInput(
                input.id(),
                productsOf(origin, input.itemIds()),
                filter,
                productsOf(origin, input.exceptIds()),
                input.edit(),
                input.startsAt(),
                null);
        var groupId = input.edit().taxGroupId();
        var label = from != null ? from : ChangeLog.labelOf(ItemChanges.selected(origin, input, NAMES));
        var namedIds = Stream.of(input.itemIds(), input.exceptIds())
                .filter(Objects::nonNull)
                .flatMap(List::stream);
        return new TravellingChange(
                change,
                from,
                nameOf(origin, "edit.categoryId", input.edit().categoryId()),
                groupId == null ? null : ItemChanges.requireGroup(origin, groupId),
                label,
                NamedItem.of(origin, namedIds.toList()));
    }

    /** With this branch's ids. A category or a tax group that items are to move to is added if the branch lacks it. */
    ItemChangeInput in(Transaction transaction, ArrivingGroups groups) {
        NamedItem.link(transaction, named);
        var filter = change.filter();
        var edit = toGroup == null ? change.edit() : change.edit().joining(idOf(groups, toGroup));
        return new ItemChangeInput(
                change.id(),
                itemsOf(transaction, change.itemIds()),
                filter == null || fromCategory == null
                        ? filter
                        : new ItemFilter(
                                filter.q(), idOf(transaction, fromCategory), filter.archived(), filter.changeId()),
                itemsOf(transaction, change.exceptIds()),
                toCategory == null
                        ? edit
                        : edit.movingTo(NamedLists.ensureCategories(transaction, List.of(toCategory))
                                .get(toCategory)),
                change.startsAt(),
                null);
    }

    private static @Nullable List<UUID> productsOf(Transaction origin, @Nullable List<UUID> itemIds) {
        return itemIds == null
                ? null
                : List.copyOf(Products.idsOf(origin, itemIds).values());
    }

    private static @Nullable List<UUID> itemsOf(Transaction transaction, @Nullable List<UUID> productIds) {
        var sql = "select id from items where location_id = :branch and product_id = any(?)";
        return productIds == null ? null : transaction.list(UUID.class, sql, productIds);
    }

    private static @Nullable String nameOf(Transaction origin, String field, @Nullable UUID categoryId) {
        return categoryId == null
                ? null
                : origin.find(
                                String.class,
                                "select name from categories where location_id = :branch and id = ?",
                                categoryId)
                        .orElseThrow(() -> new InvalidField(field, "is not known at this branch"));
    }

    private static UUID idOf(ArrivingGroups groups, TaxGroup theirs) {
        return groups.ours(theirs)
                .orElseThrow(
                        () -> Problem.conflict(
                                ArrivingGroups.OTHER_CURRENCY,
                                "locationIds",
                                theirs.name()
                                        + " has an amount on each unit, and a branch has another currency. Add the group there first."))
                .id();
    }

    /** Where there is no such category, an id that no item has. */
    private static UUID idOf(Transaction transaction, String category) {
        var sql = "select id from categories where location_id = :branch and name_key = ? order by archived";
        return transaction.find(UUID.class, sql, NameKey.of(category)).orElse(Ids.FIRST);
    }
}
