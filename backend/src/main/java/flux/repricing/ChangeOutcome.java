package flux.repricing;

import flux.branches.Branches;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.changes.TaxGroup;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a change does in one branch. Only a dry run has a {@code sample}. An {@code unfinished} one has not got there. */
public record ChangeOutcome(
        UUID locationId,
        String branchName,
        @Nullable Instant startsAt,
        ChangeCounts counts,
        List<ChangedItem> sample,
        boolean unfinished) {

    static ChangeOutcome of(Transaction transaction, UUID changeId) {
        var branch = Branches.current(transaction);
        return ItemChange.find(transaction, changeId)
                .map(made ->
                        new ChangeOutcome(branch.id(), branch.name(), made.startsAt(), made.counts(), List.of(), false))
                .orElse(new ChangeOutcome(branch.id(), branch.name(), null, ChangeCounts.all(0), List.of(), true));
    }

    public record ChangedItem(
            UUID itemId,
            String name,
            ItemPrices before,
            ItemPrices after,
            @Nullable BigDecimal cost,
            boolean belowCost) {

        static ChangedItem of(ChangePlan.Step step, @Nullable BigDecimal cost, Map<UUID, TaxGroup> groups) {
            return new ChangedItem(
                    step.after().id(),
                    step.after().name(),
                    ItemPrices.of(step.before(), groups),
                    ItemPrices.of(step.after(), groups),
                    cost,
                    step.belowCost());
        }
    }

    public record ItemPrices(
            @Nullable BigDecimal price,
            BigDecimal taxRate,
            List<Pack> packs,
            @Nullable String taxGroup) {
        static ItemPrices of(Item item, Map<UUID, TaxGroup> groups) {
            var group = groups.get(item.taxGroupId());
            return new ItemPrices(item.price(), item.taxRate(), item.packs(), group == null ? null : group.name());
        }
    }
}
