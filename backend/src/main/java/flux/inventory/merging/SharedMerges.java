package flux.inventory.merging;

import flux.catalogue.ItemPair;
import flux.catalogue.MergedItems;
import flux.catalogue.Products;
import flux.catalogue.everywhere.Counterparts;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.sharing.Outgoing;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import flux.sync.push.Pusher;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Takes the Owner's merge to the other branches. */
@Singleton
class SharedMerges implements SharedChange<SharedMerges.MergedProducts> {
    /** The items are as they were before the merge, by which a branch that has not linked its own rows recognises them. */
    record MergedProducts(UUID keptProductId, Item kept, UUID goneProductId, Item gone) {}

    private final Pusher pusher;

    SharedMerges(Pusher pusher) {
        this.pusher = pusher;
    }

    void send(Transaction transaction, Outgoing outgoing, ItemPair pair) {
        var kept = Products.require(transaction, pair.kept().id()).productId();
        var gone = Products.require(transaction, pair.gone().id()).productId();
        outgoing.send(this, List.of(new MergedProducts(kept, pair.kept(), gone, pair.gone())));
    }

    @Override
    public String name() {
        return "item_merge";
    }

    @Override
    public Class<MergedProducts> entry() {
        return MergedProducts.class;
    }

    @Override
    public String nameOf(MergedProducts merge) {
        return merge.gone().name();
    }

    /** Each merge opens the books for itself, and is refused by itself. */
    @Override
    public int entriesPerParcel() {
        return 1;
    }

    @Override
    public void apply(Visit<MergedProducts> visit, List<MergedProducts> merges) {
        merges.forEach(merge -> apply(visit, merge));
    }

    private void apply(Visit<MergedProducts> visit, MergedProducts merge) {
        var transaction = visit.transaction();
        var here = new Counterparts(
                transaction, Map.of(merge.keptProductId(), merge.kept(), merge.goneProductId(), merge.gone()));
        var doubt = here.lookalikeOf(merge.goneProductId()).or(() -> here.lookalikeOf(merge.keptProductId()));
        if (doubt.isPresent()) {
            visit.couldNot(merge, "may_be_the_same", doubt.get());
            return;
        }
        here.of(merge.goneProductId())
                .ifPresent(gone -> here.of(merge.keptProductId())
                        .ifPresentOrElse(
                                kept -> merge(visit, kept.item(), gone.item()),
                                () -> Products.link(
                                        transaction, Map.of(gone.item().id(), merge.keptProductId()))));
    }

    /** The branch may have merged either of them already, with the other or with a third. */
    private void merge(Visit<MergedProducts> visit, Item kept, Item gone) {
        var transaction = visit.transaction();
        var pair = new ItemPair(MergedItems.survivorOf(transaction, kept), MergedItems.survivorOf(transaction, gone));
        if (!pair.kept().equals(pair.gone())) {
            pusher.amend(transaction, books -> new Merging(books, pair, visit.actor()).run());
        }
    }
}
