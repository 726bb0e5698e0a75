package flux.catalogue.labels;

import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the items whose shelf label does not say what they are called and cost: now, and after each coming change. */
final class ShelfLabels {
    /** With no {@code changeId}, the labels that are out of date now. */
    record Batch(@Nullable UUID changeId, @Nullable Instant startsAt, List<UUID> itemIds) {}

    private record Label(UUID itemId, String name, @Nullable BigDecimal price, Instant shownFrom) {
        boolean isTrueOf(Item item) {
            return name.equals(item.name())
                    && Comparator.nullsFirst(BigDecimal::compareTo).compare(price, item.price()) == 0;
        }
    }

    private final List<Item> items;
    private final Map<UUID, List<Label>> latestFirst;

    ShelfLabels(Transaction transaction) {
        // By category, since that is roughly how they are put up.
        items = transaction.list(
                Item.class,
                "select * from items where location_id = :branch and not archived order by category_id, search_text");
        latestFirst = transaction
                .list(
                        Label.class,
                        "select * from labels where location_id = :branch order by shown_from desc, printed_at desc")
                .stream()
                .collect(Collectors.groupingBy(Label::itemId));
    }

    /** Soonest first. None is empty. */
    List<Batch> waiting(Instant now) {
        var outOfDate =
                items.stream().filter(item -> needsOne(item, now)).map(Item::id).toList();
        var ahead = new LinkedHashMap<UUID, Batch>();
        for (var item : items) {
            for (var coming : item.asOf(now).comingPrices()) {
                if (coming.price() != null && needsOne(item, coming.startsAt())) {
                    ahead.computeIfAbsent(coming.changeId(), id -> new Batch(id, coming.startsAt(), new ArrayList<>()))
                            .itemIds()
                            .add(item.id());
                }
            }
        }
        var batches = new ArrayList<>(ahead.values());
        if (!outOfDate.isEmpty()) {
            batches.add(new Batch(null, null, outOfDate));
        }
        batches.sort(Comparator.comparing(batch -> batch.startsAt() == null ? now : batch.startsAt()));
        return batches;
    }

    private boolean needsOne(Item item, Instant time) {
        return latestFirst.getOrDefault(item.id(), List.of()).stream()
                .filter(label -> !label.shownFrom().isAfter(time))
                .findFirst()
                .filter(label -> label.isTrueOf(item.asOf(time)))
                .isEmpty();
    }
}
