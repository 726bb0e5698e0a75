package flux.catalogue.everywhere;

import flux.catalogue.Products;
import flux.catalogue.photos.ItemPhotos;
import flux.catalogue.photos.Photo;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A photo is stored once, and read from its own branch when it is delivered. */
@Singleton
public class SharedPhotos implements SharedChange<SharedPhotos.PhotoChange> {
    /** Unless it {@code replaces}, it goes only to rows that have none. With no {@code photo}, theirs is removed. */
    public record PhotoChange(
            UUID productId,
            UUID itemId,
            String name,
            boolean replaces,
            @Nullable Photo photo) {
        public static PhotoChange of(UUID productId, Item item, boolean replaces) {
            return new PhotoChange(productId, item.id(), item.name(), replaces, null);
        }
    }

    @Override
    public String name() {
        return "photo";
    }

    @Override
    public Class<PhotoChange> entry() {
        return PhotoChange.class;
    }

    @Override
    public String nameOf(PhotoChange change) {
        return change.name();
    }

    @Override
    public int entriesPerParcel() {
        return 25;
    }

    @Override
    public List<PhotoChange> unpack(Transaction origin, List<PhotoChange> changes) {
        var photos = ItemPhotos.byItemId(
                origin, changes.stream().map(PhotoChange::itemId).toList());
        return changes.stream()
                .map(change -> new PhotoChange(
                        change.productId(),
                        change.itemId(),
                        change.name(),
                        change.replaces(),
                        photos.get(change.itemId())))
                .toList();
    }

    @Override
    public void apply(Visit<PhotoChange> visit, List<PhotoChange> changes) {
        var transaction = visit.transaction();
        var rows = Products.rowsOf(
                transaction, changes.stream().map(PhotoChange::productId).toList());
        for (var change : changes) {
            var row = rows.get(change.productId());
            if (row == null || row.item().mergedInto() != null) {
                continue;
            }
            var photoId = row.item().photoId();
            if (photoId != null && (!change.replaces() || visit.isEditedSince(row.version()))) {
                continue;
            }
            if (change.photo() != null) {
                ItemPhotos.set(transaction, visit.actor(), row.item().id(), change.photo());
            } else if (photoId != null) {
                ItemPhotos.remove(transaction, visit.actor(), row.item().id());
            }
        }
    }
}
