package flux.catalogue.photos;

import flux.branches.Branches;
import flux.catalogue.Items;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.util.Base64;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Keeps each item's photo. The item itself is saved again with it, which is how devices come to know. */
public final class ItemPhotos {
    private ItemPhotos() {}

    public static Map<UUID, Photo> byItemId(Transaction transaction, Collection<UUID> itemIds) {
        return transaction
                .list(
                        row -> Map.entry(row.getObject(1, UUID.class), new Photo(row.getString(2), row.getBytes(3))),
                        "select item_id, media_type, content from item_photos where location_id = :branch and item_id = any(?)",
                        itemIds)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public static Item set(Transaction transaction, Person actor, UUID itemId, Photo photo) {
        Branches.lockForChange(transaction);
        var before = Items.require(transaction, itemId);
        transaction.execute("""
                insert into item_photos values (:branch, ?, ?, decode(?, 'base64'))
                on conflict (location_id, item_id) do update set media_type = excluded.media_type, content = excluded.content
                """, itemId, photo.mediaType, Base64.getEncoder().encodeToString(photo.content));
        return Items.saveOne(transaction, actor, before, before.withPhoto(Ids.next()));
    }

    public static Item remove(Transaction transaction, Person actor, UUID itemId) {
        Branches.lockForChange(transaction);
        var before = Items.require(transaction, itemId);
        transaction.execute("delete from item_photos where location_id = :branch and item_id = ?", itemId);
        return Items.saveOne(transaction, actor, before, before.withPhoto(null));
    }
}
