package flux.imports;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.ItemInput;
import flux.imports.files.FileRow;
import flux.protocol.Barcodes;
import flux.protocol.Limits;
import flux.protocol.changes.Pack;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads rows as items, putting together the variants that other tills spread over several rows. */
final class ItemLines {
    /** Square and Loyverse have a yes-or-no column for each tax, with its rate in the title. */
    private static final Pattern TAX_TITLE = Pattern.compile("(?i)tax - .*\\(([0-9]{1,2}(?:\\.[0-9]{1,4})?) ?%\\)");

    /** What the later variants of a product leave empty. */
    private record Product(String name, @Nullable String category, boolean byWeight) {}

    private final Mapping mapping;
    private final Tally tally;
    private final boolean withStock;
    private final List<Integer> handleColumns;
    private final List<Integer> optionColumns;
    private final List<Integer> barcodeColumns;
    private final List<Integer> typeColumns;
    private final Map<Integer, BigDecimal> taxColumns = new HashMap<>();
    private final Map<String, Product> products = new HashMap<>();
    private final Map<String, Integer> rowOfBarcode = new HashMap<>();

    ItemLines(Survey survey, Mapping mapping, Tally tally, boolean withStock) {
        this.mapping = mapping;
        this.tally = tally;
        this.withStock = withStock;
        handleColumns = mapping.titled("handle");
        optionColumns = mapping.titled("variation").isEmpty() ? mapping.titled("option") : mapping.titled("variation");
        barcodeColumns = mapping.barcodeColumns();
        typeColumns = mapping.titled("parent").isEmpty() ? List.of() : mapping.titled("type");
        for (int index = 0; index < survey.columns.size(); index++) {
            var title = TAX_TITLE.matcher(survey.header.cell(index).text());
            if (title.matches()) {
                taxColumns.put(index, new BigDecimal(title.group(1)));
            }
        }
    }

    /** Nothing, for a row that has been tallied as ignored or left out. */
    Optional<ItemLine> read(FileRow row) {
        var values = new RowValues(row, mapping, tally);
        var options = texts(row, optionColumns)
                .filter(option -> !HeaderWords.is("no_option", option))
                .toList();
        var product = productOf(values);
        if (product == null) {
            tally.leaveOut(row, Remark.NO_NAME);
            return Optional.empty();
        }
        if (options.isEmpty()
                && Stream.of(ImportField.NAME, ImportField.SKU, ImportField.PRICE, ImportField.BARCODE)
                        .allMatch(field -> values.cell(field).isEmpty())) {
            tally.ignored++;
            return Optional.empty();
        }
        if (values.cell(ImportField.PRICE).isEmpty()
                && texts(row, typeColumns).anyMatch(type -> HeaderWords.is("parent_type", type))) {
            tally.leaveOut(row, Remark.ONLY_GROUPS, product.name());
            return Optional.empty();
        }
        var name = options.isEmpty() ? product.name() : product.name() + ", " + String.join(", ", options);
        boolean asks =
                HeaderWords.is("ask_for_price", values.cell(ImportField.PRICE).text());
        return Optional.of(new ItemLine(
                row,
                requireNonNull(values.fitted(name, ImportField.NAME, Limits.NAME_LENGTH)),
                sku(values),
                barcodes(row),
                packs(values),
                asks ? null : price(values),
                asks,
                taxRate(values),
                product.category(),
                values.text(ImportField.UNIT, Limits.CODE_LENGTH),
                product.byWeight(),
                values.flag(ImportField.TRACKS_LOTS),
                values.number(ImportField.REORDER_LEVEL, 3),
                withStock ? values.number(ImportField.STOCK, 3) : null,
                cost(values)));
    }

    /** Other tills export a cost of zero where they have none. */
    private static @Nullable BigDecimal cost(RowValues values) {
        var cost = values.number(ImportField.COST, 4);
        return cost == null || cost.signum() == 0 ? null : cost;
    }

    private @Nullable Product productOf(RowValues values) {
        var handle = texts(values.row(), handleColumns).findFirst().orElse(null);
        var name = values.cell(ImportField.NAME).text();
        if (name.isEmpty()) {
            return products.get(handle);
        }
        var product = new Product(
                name,
                values.text(ImportField.CATEGORY, Limits.NAME_LENGTH),
                requireNonNullElse(values.flag(ImportField.BY_WEIGHT), false));
        if (handle != null) {
            products.put(handle, product);
        }
        return product;
    }

    private static @Nullable String sku(RowValues values) {
        var cell = values.cell(ImportField.SKU);
        var sku = Codes.code(cell);
        if (Codes.isDamaged(cell) || sku.length() > Limits.NAME_LENGTH) {
            return values.unusable(ImportField.SKU, Codes.isDamaged(cell) ? Remark.LOST_DIGITS : Remark.TOO_LONG);
        }
        return sku.isEmpty() ? null : sku;
    }

    private List<String> barcodes(FileRow row) {
        var barcodes = new ArrayList<String>();
        for (var column : barcodeColumns) {
            var cell = row.cell(column);
            if (Codes.isDamaged(cell)) {
                tally.warn(row, Remark.LOST_DIGITS, ImportField.BARCODE, cell.text());
                continue;
            }
            for (var barcode : Codes.barcodes(cell)) {
                if (barcode.length() > Limits.CODE_LENGTH || barcodes.size() == ItemInput.MOST_BARCODES) {
                    tally.warn(row, Remark.BARCODE_UNFIT);
                } else if (isFirstUse(row, barcode)) {
                    barcodes.add(barcode);
                }
            }
        }
        return barcodes;
    }

    private List<Pack> packs(RowValues values) {
        var packs = PackText.read(values.cell(ImportField.PACKS).text());
        if (packs.isEmpty()) {
            values.unusable(ImportField.PACKS, Remark.NOT_PACKS);
        }
        return packs.orElse(List.of()).stream()
                .map(pack -> pack.keepingBarcode(barcode -> isFirstUse(values.row(), barcode)))
                .toList();
    }

    private boolean isFirstUse(FileRow row, String barcode) {
        var earlier = rowOfBarcode.putIfAbsent(Barcodes.key(barcode), row.number());
        if (earlier != null && earlier != row.number()) {
            tally.warn(row, Remark.BARCODE_REPEATED, barcode, earlier);
        }
        return earlier == null;
    }

    private @Nullable BigDecimal price(RowValues values) {
        if (!values.cell(ImportField.PRICE).isEmpty()) {
            return values.number(ImportField.PRICE, 4);
        }
        var offer = values.number(ImportField.OFFER_PRICE, 4);
        if (offer != null) {
            tally.warn(values.row(), Remark.OFFER_PRICE_USED);
        }
        return offer;
    }

    private @Nullable BigDecimal taxRate(RowValues values) {
        var cell = values.cell(ImportField.TAX_RATE);
        if (!cell.isEmpty()) {
            var rate = HeaderWords.is("tax_free", cell.text()) ? Optional.of(ZERO) : Codes.percentIn(cell);
            return rate.isPresent() ? rate.get() : values.unusable(ImportField.TAX_RATE, Remark.NOT_A_PERCENTAGE);
        }
        if (taxColumns.isEmpty()) {
            return null;
        }
        return Money.sum(
                taxColumns.entrySet(),
                tax -> HeaderWords.is("yes", values.row().cell(tax.getKey()).text()) ? tax.getValue() : ZERO);
    }

    private static Stream<String> texts(FileRow row, List<Integer> columns) {
        return columns.stream().map(column -> row.cell(column).text()).filter(text -> !text.isEmpty());
    }
}
