package flux.catalogue.everywhere;

import flux.catalogue.ItemTax;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.changes.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What became of an item in the branch where it was changed. A branch that lacks it gets it whole.
 *
 * @param apartFrom the products that the Owner has called different from it
 * @param before none for a new item
 * @param fields those that travel to a branch that has it
 * @param category the name of its category, by which other branches know theirs
 * @param formerTax that of {@code before}
 * @param usual what most branches charged, where that is not what {@code before} did
 * @param overrules whether a branch's own price, tax and availability give way
 */
public record ItemChange(
        UUID productId,
        List<UUID> apartFrom,
        @Nullable Item before,
        Item after,
        List<ItemField> fields,
        @Nullable String category,
        @Nullable Unit unit,
        @Nullable TaxGroup taxGroup,
        @Nullable ItemTax formerTax,
        @Nullable Usual usual,
        boolean overrules) {

    /** In the money of the branch where the change was made. */
    public record Usual(@Nullable BigDecimal price, ItemTax tax) {}

    boolean has(ItemField field) {
        return fields.contains(field);
    }
}
