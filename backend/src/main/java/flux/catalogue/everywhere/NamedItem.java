package flux.catalogue.everywhere;

import flux.catalogue.Products;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** An item that a change names, with all that another branch needs to find its own row, linked yet or not. */
public record NamedItem(UUID productId, List<UUID> apartFrom, Item item) {

    public static List<NamedItem> of(Transaction origin, Collection<UUID> itemIds) {
        return Products.where(origin, "id = any(?)", itemIds).stream()
                .map(row -> new NamedItem(row.productId(), row.apartFrom(), row.item()))
                .toList();
    }

    /** Gives their product ids to this branch's rows that are surely the same things. */
    public static void link(Transaction transaction, List<NamedItem> theirs) {
        if (!theirs.isEmpty()) {
            transaction.lock();
            var unused = new Counterparts(
                    transaction,
                    theirs.stream().collect(Collectors.toMap(NamedItem::productId, NamedItem::item)),
                    theirs.stream().collect(Collectors.toMap(NamedItem::productId, NamedItem::apartFrom)));
        }
    }
}
