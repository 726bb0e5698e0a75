package flux.catalogue.everywhere;

import flux.catalogue.Items;
import flux.platform.NameKey;
import flux.platform.db.Rows;
import flux.protocol.changes.Item;
import flux.sharing.links.Likeness;
import flux.sharing.links.Register;
import flux.sharing.links.Resemblance;
import jakarta.enterprise.inject.Produces;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

class ItemRegister {
    @Produces
    Register items() {
        var items = Rows.mapper(Item.class);
        return new Register("item", "items", "product_id", row -> likenessOf(items.map(row)));
    }

    private static Likeness likenessOf(Item item) {
        return new Likeness(
                item.name(),
                Stream.concat(Stream.of(item.sku()), item.barcodes().stream()).toList(),
                Items.sureMarks(item),
                Map.of(
                        Resemblance.NAME, List.of(NameKey.of(item.name())),
                        Resemblance.CODE, item.barcodeKeys(),
                        Resemblance.SKU, List.of(Items.skuKey(item.sku()))));
    }
}
