package flux.protocol.changes;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An item with no {@code price} asks for one at the till. {@code taxRate} is a percentage. */
public record Item(
        UUID id,
        String sku,
        String name,
        @Nullable BigDecimal price,
        BigDecimal taxRate,
        @Nullable UUID categoryId,
        @Nullable UUID unitId,
        List<String> barcodes,
        List<Pack> packs,
        boolean tracksLots,
        boolean archived) {}
