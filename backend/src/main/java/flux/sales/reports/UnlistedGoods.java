package flux.sales.reports;

import flux.protocol.Barcodes;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Something that tills have lately sold, and that is still not in the catalogue. All but {@code times} is from its last sale. */
public record UnlistedGoods(
        @Nullable String barcode,
        String name,
        @Nullable UUID categoryId,
        BigDecimal price,
        BigDecimal taxRate,
        long times,
        Instant lastSoldAt) {

    /** Goods with a barcode are known by it, and the others by their name and category. */
    public static final String ROWS = """
            select distinct on (known_by) known_by, barcode, name, category_id, unit_price as price, tax_rate,
                   count(*) over (partition by known_by) as times, occurred_at as last_sold_at
            from (select coalesce(barcode, lower(name) || ' ' || coalesce(category_id::text, '')) as known_by,
                         barcode, name, category_id, unit_price, tax_rate, occurred_at, line
                  from sale_lines lines
                  join sales on sales.location_id = :branch and sales.id = sale_id and status = 'posted'
                  where lines.location_id = :branch and item_id = '00000000-0000-0000-0000-000000000000'
                    and lines.business_day > current_date - 90
                    and not exists (select from barcodes where location_id = :branch and barcode_key = lines.barcode)) sold
            order by known_by, occurred_at desc, line desc
            """;

    /** A sale keeps a barcode's key, which pads it with zeros that are not printed under the bars. */
    UnlistedGoods withBarcodeAsPrinted() {
        var key = barcode;
        if (key == null) {
            return this;
        }
        var printed = IntStream.of(8, 12, 13)
                .filter(length -> length < key.length())
                .mapToObj(length -> key.substring(key.length() - length))
                .filter(shorter -> Barcodes.key(shorter).equals(key))
                .findFirst();
        return new UnlistedGoods(printed.orElse(key), name, categoryId, price, taxRate, times, lastSoldAt);
    }
}
