package flux.catalogue.everywhere;

import static java.util.Objects.requireNonNull;

import flux.catalogue.Items;
import flux.catalogue.Products;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Finds a branch's own rows of another branch's items, and links those that are surely the same and were not yet. */
public final class Counterparts {
    private final Map<UUID, Products.Row> found;
    private final Map<UUID, List<UUID>> apartFrom;
    private final Map<UUID, String> inDoubt = new HashMap<>();

    /** {@code theirs} are by product id. The transaction holds the branch's lock. */
    public Counterparts(Transaction transaction, Map<UUID, Item> theirs) {
        this(transaction, theirs, Map.of());
    }

    /** {@code apartFrom} has, for any of theirs, the products that the Owner has called different from it. */
    Counterparts(Transaction transaction, Map<UUID, Item> theirs, Map<UUID, List<UUID>> apartFrom) {
        this.apartFrom = apartFrom;
        found = new HashMap<>(Products.rowsOf(transaction, theirs.keySet()));
        var lacking = new HashMap<>(theirs);
        lacking.keySet().removeAll(found.keySet());
        if (!lacking.isEmpty()) {
            linkLookalikes(transaction, lacking, theirs.keySet());
        }
    }

    public Optional<Products.Row> of(UUID productId) {
        return Optional.ofNullable(found.get(productId));
    }

    /** The name of an item here that seems to be this product, but that only the Owner can say so of. */
    public Optional<String> lookalikeOf(UUID productId) {
        return Optional.ofNullable(inDoubt.get(productId));
    }

    /** A branch that archived an item before it was linked has chosen not to sell it, and must not get it afresh. */
    void linkArchived(Transaction transaction, Map<UUID, Item> theirs) {
        var bySku = new HashMap<String, UUID>();
        theirs.forEach((productId, item) -> {
            if (!found.containsKey(productId) && !inDoubt.containsKey(productId)) {
                bySku.put(Items.skuKey(item.sku()), productId);
            }
        });
        if (bySku.isEmpty()) {
            return;
        }
        var links = new HashMap<UUID, UUID>();
        for (var row : Products.where(transaction, "archived and not linked and sku_key = any(?)", bySku.keySet())) {
            var productId = requireNonNull(bySku.get(Items.skuKey(row.item().sku())));
            if (Items.haveOneName(row.item(), requireNonNull(theirs.get(productId)))
                    && !isKeptApart(row, productId)
                    && found.putIfAbsent(productId, row) == null) {
                links.put(row.item().id(), productId);
            }
        }
        Products.link(transaction, links);
    }

    private boolean isKeptApart(Products.Row row, UUID productId) {
        return row.apartFrom().contains(productId)
                || apartFrom.getOrDefault(productId, List.of()).contains(row.productId());
    }

    private void linkLookalikes(Transaction transaction, Map<UUID, Item> lacking, Set<UUID> theirProductIds) {
        var matches = sureMatches(transaction, lacking);
        var claims = matches.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Products.Row::productId, Collectors.counting()));
        var links = new HashMap<UUID, UUID>();
        matches.forEach((productId, rows) -> {
            var row = rows.get(0);
            boolean isOnlyMatch = rows.size() == 1 && claims.getOrDefault(row.productId(), 0L) == 1;
            // A row that is linked elsewhere may be another of their items, from which a barcode has moved.
            boolean isFree = !theirProductIds.contains(row.productId())
                    && (!row.linked() || Items.haveOneName(row.item(), requireNonNull(lacking.get(productId))));
            if (isOnlyMatch && isFree) {
                links.put(row.item().id(), productId);
                found.put(productId, row);
            } else {
                inDoubt.put(productId, row.item().name());
            }
        });
        Products.link(transaction, links);
    }

    private Map<UUID, List<Products.Row>> sureMatches(Transaction transaction, Map<UUID, Item> lacking) {
        var skus = lacking.values().stream().map(item -> Items.skuKey(item.sku()));
        var codes = lacking.values().stream().flatMap(item -> item.barcodeKeys().stream());
        var holderIds =
                Items.holdersOfBarcodes(transaction, codes.toList()).stream().map(Items.Holder::itemId);
        var byMark = new HashMap<String, List<Products.Row>>();
        for (var row : Products.where(
                transaction, "not archived and (sku_key = any(?) or id = any(?))", skus.toList(), holderIds.toList())) {
            Items.sureMarks(row.item())
                    .forEach(mark -> byMark.computeIfAbsent(mark, none -> new ArrayList<>())
                            .add(row));
        }
        var matches = new HashMap<UUID, List<Products.Row>>();
        if (byMark.isEmpty()) {
            return matches;
        }
        lacking.forEach((productId, item) -> {
            var rows = Items.sureMarks(item).stream()
                    .flatMap(mark -> byMark.getOrDefault(mark, List.of()).stream())
                    .filter(row -> !isKeptApart(row, productId))
                    .distinct()
                    .toList();
            if (!rows.isEmpty()) {
                matches.put(productId, rows);
            }
        });
        return matches;
    }
}
