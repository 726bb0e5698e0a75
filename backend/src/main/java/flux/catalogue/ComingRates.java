package flux.catalogue;

import flux.platform.db.Transaction;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change to a tax rate or to a tax group takes whichever items will have it when its time comes, so each write of an
 * item asks again.
 */
final class ComingRates {
    /** It is to a single {@code oldRate}, or else to the group whose id it has. */
    private record RateChange(
            UUID id, Instant startsAt, @Nullable BigDecimal oldRate, BigDecimal newRate) {
        boolean takes(Item item) {
            return oldRate == null
                    ? id.equals(item.taxGroupId()) && item.taxRate().compareTo(newRate) != 0
                    : item.hasSingleRate(oldRate);
        }

        ComingPrice part() {
            return new ComingPrice(id, startsAt, null, null, null, newRate, oldRate == null ? id : null);
        }
    }

    private record Group(
            UUID id,
            List<Tax> taxes,
            List<TaxGroup.TaxChange> changes,
            @Nullable Instant switchesAt) {
        Stream<RateChange> toCome() {
            return changes.stream()
                    .filter(change -> switchesAt != null && !change.startsAt().isBefore(switchesAt))
                    .map(change -> new RateChange(id, change.startsAt(), null, Tax.combinedRate(change.taxes())));
        }

        BigDecimal rateAt(Instant time) {
            return Tax.combinedRate(new TaxGroup(id, "", taxes, changes, false).taxesAt(time));
        }
    }

    private static final String OF_SINGLE_RATES = """
            select item_changes.id, starts_at, percent as old_rate, (edit ->> 'tax_rate')::numeric as new_rate
            from item_changes
            join tax_rates on tax_rates.location_id = item_changes.location_id and tax_rates.id = tax_rate_id
            where item_changes.location_id = :branch and state = 'coming'
            order by starts_at, item_changes.id
            """;

    private final Map<UUID, Group> groups;
    private final List<RateChange> changes;

    private ComingRates(List<Group> groups, List<RateChange> ofSingleRates) {
        this.groups = groups.stream().collect(Collectors.toMap(Group::id, group -> group));
        changes = Stream.concat(ofSingleRates.stream(), groups.stream().flatMap(Group::toCome))
                .sorted(Comparator.comparing(RateChange::startsAt))
                .toList();
    }

    static List<Item> follow(Transaction transaction, List<Item> items) {
        boolean mayBeGrouped = items.stream().anyMatch(item -> item.taxGroupId() != null || item.coming() != null);
        var rates = new ComingRates(
                mayBeGrouped ? transaction.list(Group.class, TaxGroupRows.ALL) : List.of(),
                transaction.list(RateChange.class, OF_SINGLE_RATES));
        return rates.changes.isEmpty() && rates.groups.isEmpty()
                ? items
                : items.stream().map(rates::follow).toList();
    }

    private Item follow(Item item) {
        var coming = item.comingPrices().stream()
                .filter(part -> !groups.containsKey(part.changeId()))
                .filter(part -> changes.stream().noneMatch(change -> change.id().equals(part.changeId())))
                .map(this::atItsGroupsRate)
                .collect(Collectors.toCollection(ArrayList::new));
        for (var change : changes) {
            // Just before, so that 7% becoming 10% and 10% becoming 12% at one stroke do not make 7% into 12%.
            if (change.takes(item.withComing(coming).asOf(change.startsAt().minusNanos(1)))) {
                // First, so that a rate which the item itself is given for the same instant wins.
                coming.add(0, change.part());
            }
        }
        return item.withComing(coming);
    }

    /** An item may be set to join a group that is edited meanwhile. */
    private ComingPrice atItsGroupsRate(ComingPrice part) {
        var group = part.taxGroupId() == null ? null : groups.get(part.taxGroupId());
        return group == null
                ? part
                : new ComingPrice(
                        part.changeId(),
                        part.startsAt(),
                        part.price(),
                        part.replaces(),
                        part.packs(),
                        group.rateAt(part.startsAt()),
                        group.id());
    }
}
