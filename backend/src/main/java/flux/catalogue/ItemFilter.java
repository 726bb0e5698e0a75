package flux.catalogue;

import static java.util.Objects.requireNonNullElse;

import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.protocol.Barcodes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the list of items is narrowed by. {@code changeId} keeps those that a coming change takes. */
public record ItemFilter(
        @Nullable String q,
        @Nullable UUID categoryId,
        @Nullable Boolean archived,
        @Nullable UUID changeId) {

    static final String HOLDS_BARCODE =
            "id = (select item_id from barcodes where location_id = :branch and barcode_key = ?)";

    public Where where() {
        var where = new Where("location_id = :branch and archived = ?", requireNonNullElse(archived, false))
                .given("category_id = ?", categoryId)
                .given("coming @> jsonb_build_array(jsonb_build_object('change_id', ?::text))", changeId);
        if (q != null) {
            where.and("(search_text like all(?) or " + HOLDS_BARCODE + ")", SearchText.patterns(q), Barcodes.key(q));
        }
        return where;
    }
}
