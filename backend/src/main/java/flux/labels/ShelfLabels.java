package flux.labels;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the items whose shelf label does not say what they are called and cost, and their offers: now, and after each coming change. */
final class ShelfLabels {
    /** With no {@code changeId}, the labels that are out of date now. */
    record Batch(@Nullable UUID changeId, @Nullable Instant startsAt, List<UUID> itemIds) {}

    private record Label(
            UUID itemId,
            String name,
            @Nullable BigDecimal price,
            @Nullable List<OfferOnLabel> offers,
            Instant shownFrom) {
        boolean isTrueOf(Item item, Set<OfferOnLabel> running) {
            return name.equals(item.name())
                    && running.equals(offers == null ? Set.of() : Set.copyOf(offers))
                    && Comparator.nullsFirst(BigDecimal::compareTo).compare(price, item.price()) == 0;
        }
    }

    /** How long before an offer starts or ends its labels can be made ready. */
    private static final Duration NOTICE = Duration.ofDays(7);

    private final ShelfOffers offers;
    private final List<Item> items;
    private final Map<UUID, List<Label>> latestFirst;

    ShelfLabels(Transaction transaction) {
        offers = new ShelfOffers(transaction, Instant.now());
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
            changesOf(item, now).forEach((time, changeId) -> {
                if (needsOne(item, time)) {
                    ahead.computeIfAbsent(changeId, id -> new Batch(id, time, new ArrayList<>()))
                            .itemIds()
                            .add(item.id());
                }
            });
        }
        var batches = new ArrayList<>(ahead.values());
        if (!outOfDate.isEmpty()) {
            batches.add(new Batch(null, null, outOfDate));
        }
        batches.sort(Comparator.comparing(batch -> batch.startsAt() == null ? now : batch.startsAt()));
        return batches;
    }

    /** By their times. All offers that start or end at one instant are one change. */
    private Map<Instant, UUID> changesOf(Item item, Instant now) {
        var changes = new HashMap<Instant, UUID>();
        offers.turnsOf(item)
                .filter(time -> time.isAfter(now) && time.isBefore(now.plus(NOTICE)))
                .forEach(time ->
                        changes.put(time, UUID.nameUUIDFromBytes(time.toString().getBytes(UTF_8))));
        item.asOf(now).comingPrices().stream()
                .filter(coming -> coming.price() != null)
                .forEach(coming -> changes.put(coming.startsAt(), coming.changeId()));
        return changes;
    }

    private boolean needsOne(Item item, Instant time) {
        return latestFirst.getOrDefault(item.id(), List.of()).stream()
                .filter(label -> !label.shownFrom().isAfter(time))
                .findFirst()
                .filter(label -> label.isTrueOf(item.asOf(time), offers.on(item, time)))
                .isEmpty();
    }
}
