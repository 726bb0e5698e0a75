package flux.repricing;

import flux.catalogue.Products;
import flux.catalogue.everywhere.NamedItem;
import flux.platform.Caller;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cancels a coming change in every branch that has it. */
@Singleton
class SharedCancellations implements SharedChange<SharedCancellations.Entry> {
    /** With a {@code productId}, only that item's part is cancelled. */
    record Entry(UUID changeId, @Nullable UUID productId, String label, List<NamedItem> named) {}

    private final FanOut fanOut;

    SharedCancellations(FanOut fanOut) {
        this.fanOut = fanOut;
    }

    @Override
    public String name() {
        return "cancellation";
    }

    @Override
    public Class<Entry> entry() {
        return Entry.class;
    }

    @Override
    public String nameOf(Entry entry) {
        return entry.label();
    }

    @Override
    public void apply(Visit<Entry> visit, List<Entry> entries) {
        var transaction = visit.transaction();
        for (var entry : entries) {
            NamedItem.link(transaction, entry.named());
            var productId = entry.productId();
            var row = productId == null
                    ? null
                    : Products.rowsOf(transaction, List.of(productId)).get(productId);
            boolean hasIt = ItemChange.find(transaction, entry.changeId())
                    .filter(change -> change.counts().changed() > 0 || change.taxRateId() != null)
                    .isPresent();
            if (hasIt && (productId == null || row != null)) {
                ComingChanges.cancel(
                        transaction,
                        visit.actor(),
                        entry.changeId(),
                        row == null ? null : row.item().id());
            }
        }
    }

    void cancel(Caller.SignedIn user, UUID locationId, Reach reach, UUID changeId, @Nullable UUID itemId) {
        fanOut.send(user, locationId, reach, (origin, outgoing) -> {
            var productId =
                    itemId == null ? null : Products.require(origin, itemId).productId();
            var items = ComingChanges.cancel(origin, outgoing.actor(), changeId, itemId);
            var named = NamedItem.of(origin, Stream.ofNullable(itemId).toList());
            outgoing.send(this, List.of(new Entry(changeId, productId, ChangeLog.labelOf(items), named)));
        });
    }
}
