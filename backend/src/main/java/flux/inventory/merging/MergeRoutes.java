package flux.inventory.merging;

import flux.branches.Branches;
import flux.catalogue.ItemPair;
import flux.catalogue.Items;
import flux.inventory.stock.StockRoutes;
import flux.platform.Problem;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.changes.Item;
import flux.protocol.changes.Stock;
import flux.sync.Books;
import flux.sync.push.Pusher;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/items/{id}")
public class MergeRoutes {
    /** {@code itemId} is the item that goes. */
    public record MergeInput(UUID itemId) {}

    /** The item that stays and its stock, as they would be. {@code needsOwner} is the limit that stops the caller. */
    public record MergePreview(Item item, Stock stock, ItemMerge.@Nullable MergeLimit needsOwner) {}

    private final Access access;
    private final Pusher pusher;

    MergeRoutes(Access access, Pusher pusher) {
        this.access = access;
        this.pusher = pusher;
    }

    @POST
    @Path("/merge-preview")
    @Needs(value = Capability.MANAGE_ITEMS, to = "See what merging another item into this one would do")
    public MergePreview previewMerge(@RestPath UUID locationId, @RestPath UUID id, MergeInput input) {
        return pusher.rehearse(access.caller(), locationId, books -> {
            var merged = run(books, id, input);
            books.write();
            return new MergePreview(
                    merged.item(), StockRoutes.stockOf(books.transaction(), merged.item()), merged.passes());
        });
    }

    @POST
    @Path("/merge")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Merge another item into this one, for good")
    public Item merge(@RestPath UUID locationId, @RestPath UUID id, MergeInput input) {
        return pusher.amend(access.caller(), locationId, books -> {
            var merged = run(books, id, input);
            if (merged.passes() != null) {
                throw refusal(merged.passes());
            }
            return merged.item();
        });
    }

    private ItemMerge.Merged run(Books books, UUID keptId, MergeInput input) {
        var transaction = books.transaction();
        Branches.lockForChange(transaction);
        var pair = new ItemPair(Items.require(transaction, keptId), Items.require(transaction, input.itemId()));
        return new ItemMerge(books, pair, access.user().person()).run();
    }

    private static Problem refusal(ItemMerge.MergeLimit limit) {
        var cause =
                switch (limit) {
                    case PRICE -> "their prices differ by more than a manager's discount limit.";
                    case VALUE ->
                        "with the day's other stock changes, the value that it shifts is past the branch's threshold.";
                };
        return new Problem(403, "needs_owner", "Only the Owner can merge these items: " + cause);
    }
}
