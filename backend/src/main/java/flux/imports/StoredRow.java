package flux.imports;

import static java.util.Objects.requireNonNullElse;

import flux.imports.rows.CardLines;
import flux.imports.rows.ContactLine;
import flux.imports.rows.ItemLine;
import flux.imports.words.ImportField;
import flux.protocol.changes.Pack;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row as a new record would hold it. Numbers have a point and no grouping, and marks are true or false. */
public record StoredRow(
        Map<ImportField, String> values,
        boolean archived,
        @Nullable LocalDate expiresOn) {
    static StoredRow of(ItemLine line, BigDecimal defaultTaxRate, Money money) {
        var row = new StoredRow(new EnumMap<>(ImportField.class), line.archived(), null);
        row.put(ImportField.NAME, line.name());
        row.put(ImportField.SKU, line.skuOrMade());
        row.put(ImportField.BARCODE, String.join(", ", line.barcodes()));
        row.put(ImportField.PRICE, line.price() == null ? null : money.price(line.price()));
        row.put(ImportField.TAX_RATE, Money.plain(requireNonNullElse(line.taxRate(), defaultTaxRate)));
        row.put(ImportField.CATEGORY, line.category());
        row.put(ImportField.UNIT, line.unitOrWeight().orElse(null));
        row.put(ImportField.TRACKS_LOTS, line.tracksLots());
        row.put(ImportField.PACKS, line.packs().stream().map(Pack::name).collect(Collectors.joining(", ")));
        row.put(ImportField.COST, line.cost());
        row.put(ImportField.STOCK, line.stock());
        row.put(ImportField.REORDER_LEVEL, line.reorderLevel());
        return row;
    }

    static StoredRow of(ContactLine line) {
        var row = new StoredRow(new EnumMap<>(ImportField.class), false, null);
        row.put(ImportField.NAME, line.name());
        row.put(ImportField.PHONE, line.phone());
        row.put(ImportField.EMAIL, line.email());
        row.put(ImportField.ADDRESS, line.address());
        row.put(ImportField.CREDIT_LIMIT, line.creditLimit());
        row.put(ImportField.NO_CREDIT_LIMIT, line.noCreditLimit());
        row.put(ImportField.CREDIT_DAYS, line.creditDays());
        row.put(ImportField.BALANCE, line.balance());
        return row;
    }

    static StoredRow of(CardLines.CardLine line) {
        var row = new StoredRow(new EnumMap<>(ImportField.class), false, line.expiresOn());
        row.put(ImportField.BARCODE, "…" + line.key().ending());
        row.put(ImportField.BALANCE, line.balance());
        return row;
    }

    private void put(ImportField field, @Nullable Object value) {
        var text = value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
        if (!text.isEmpty()) {
            values.put(field, text);
        }
    }
}
