package flux.inventory.merging;

import flux.branches.Branches;
import flux.catalogue.ItemPair;
import flux.catalogue.Items;
import flux.inventory.stock.StockRoutes;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.changes.Item;
import flux.protocol.changes.Stock;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import flux.sync.push.Pusher;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/items/{id}")
public class MergeRoutes {
    /** {@code itemId} is the item that goes. */
    public record MergeInput(UUID itemId) {}

    /** The item that stays and its stock, as they would be. {@code needsOwner} is the limit that stops the caller. */
    public record MergePreview(Item item, Stock stock, Merging.@Nullable MergeLimit needsOwner) {}

    private final Access access;
    private final Pusher pusher;
    private final FanOut fanOut;
    private final SharedMerges sharedMerges;

    MergeRoutes(Access access, Pusher pusher, FanOut fanOut, SharedMerges sharedMerges) {
        this.access = access;
        this.pusher = pusher;
        this.fanOut = fanOut;
        this.sharedMerges = sharedMerges;
    }

    @POST
    @Path("/merge-preview")
    @Needs(value = Capability.MANAGE_ITEMS, to = "See what merging another item into this one would do")
    public MergePreview previewMerge(@RestPath UUID locationId, @RestPath UUID id, MergeInput input) {
        return access.inBranch(locationId, transaction -> {
            transaction.abandon();
            var merged = run(transaction, pairOf(transaction, id, input));
            return new MergePreview(merged.item(), StockRoutes.stockOf(transaction, merged.item()), merged.passes());
        });
    }

    @POST
    @Path("/merge")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Merge another item into this one, for good")
    public Item merge(
            @RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch, MergeInput input) {
        return fanOut.from(access.user(), locationId, Reach.of(everyBranch), (transaction, outgoing) -> {
            var pair = pairOf(transaction, id, input);
            var merged = run(transaction, pair);
            if (merged.passes() != null) {
                throw refusal(merged.passes());
            }
            sharedMerges.send(transaction, outgoing, pair);
            return merged.item();
        });
    }

    private static ItemPair pairOf(Transaction transaction, UUID keptId, MergeInput input) {
        Branches.lockForChange(transaction);
        return new ItemPair(Items.require(transaction, keptId), Items.require(transaction, input.itemId()));
    }

    private Merging.Merged run(Transaction transaction, ItemPair pair) {
        return pusher.amend(
                transaction, books -> new Merging(books, pair, access.user().person()).run());
    }

    private static Problem refusal(Merging.MergeLimit limit) {
        var cause =
                switch (limit) {
                    case PRICE -> "their prices differ by more than a manager's discount limit.";
                    case VALUE ->
                        "with the day's other stock changes, the value that it shifts is past the branch's threshold.";
                };
        return new Problem(403, "needs_owner", "Only the Owner can merge these items: " + cause);
    }
}
