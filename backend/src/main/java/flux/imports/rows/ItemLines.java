package flux.imports.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.ItemInput;
import flux.imports.columns.Column;
import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.FileRow;
import flux.imports.words.Codes;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.protocol.Barcodes;
import flux.protocol.Limits;
import flux.protocol.changes.Pack;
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
public final class ItemLines {
    /** What the later variants of a product leave empty. */
    private record Product(String name, @Nullable String category, boolean byWeight, boolean retired) {}

    private static final Pattern AGE = Pattern.compile("([0-9]{1,2})(?:[.,]0+|\\+)?");

    private final Mapping mapping;
    private final Layout layout;
    private final Tally tally;
    private final boolean withStock;
    private final List<Column> handleColumns;
    private final List<Column> optionColumns;
    private final List<Column> barcodeColumns;
    private final List<Column> codeColumns;
    private final List<Column> typeColumns;
    private final List<Column> familyColumns;
    private final List<Column> ageColumns;
    private final List<Column> groupColumns;
    private final Map<String, Product> products = new HashMap<>();
    private final Map<String, String> rowOfBarcode = new HashMap<>();

    public ItemLines(Survey survey, Mapping mapping, Layout layout, Tally tally, boolean withStock) {
        this.mapping = mapping;
        this.layout = layout;
        this.tally = tally;
        this.withStock = withStock;
        handleColumns = survey.titled("handle");
        familyColumns = survey.titled("family");
        ageColumns = survey.titled("minimum_age");
        groupColumns = mapping.taxGroupColumns();
        optionColumns = mapping.optionColumns();
        barcodeColumns = mapping.barcodeColumns();
        codeColumns = survey.titled("sku");
        typeColumns = survey.titled("parent").isEmpty() ? List.of() : survey.titled("type");
    }

    /** Nothing, for a row that has been tallied as ignored or left out. */
    public Optional<ItemLine> read(FileRow row) {
        var values = new RowValues(row, mapping, tally);
        var options = texts(row, optionColumns)
                .filter(option -> !HeaderWords.is("no_option", option))
                .toList();
        var retired = values.isRetired();
        var product = productOf(values, requireNonNullElse(retired, false));
        if (product == null) {
            tally.leaveOut(row, Remark.NO_NAME);
            return Optional.empty();
        }
        if (options.isEmpty()
                && Stream.of(ImportField.NAME, ImportField.SKU, ImportField.PRICE, ImportField.BARCODE)
                        .allMatch(field -> values.cell(field).isEmpty())) {
            tally.ignore();
            return Optional.empty();
        }
        if (values.cell(ImportField.PRICE).isEmpty()
                && texts(row, typeColumns).anyMatch(type -> HeaderWords.is("parent_type", type))) {
            tally.leaveOut(row, Remark.ONLY_GROUPS, product.name());
            return Optional.empty();
        }
        var name = VariantNames.of(product.name(), options);
        boolean archived = requireNonNullElse(retired, product.retired());
        if (archived) {
            tally.warn(row, Remark.NOT_ON_SALE);
        }
        boolean asks =
                HeaderWords.is("ask_for_price", values.cell(ImportField.PRICE).text());
        return Optional.of(new ItemLine(
                row,
                requireNonNull(values.fitted(name, ImportField.NAME, Limits.NAME_LENGTH)),
                Tally.cut(VariantNames.spelledOut(product.name(), options), Limits.NAME_LENGTH),
                sku(values),
                codeColumns.stream().map(column -> Codes.code(column.in(row))).toList(),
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
                cost(values),
                archived,
                family(row, product, options),
                minimumAge(row),
                texts(row, groupColumns)
                        .findFirst()
                        .map(group -> Tally.cut(group, Limits.NAME_LENGTH))
                        .orElse(null),
                mapping.textUnder("group_taxes", row)));
    }

    private @Nullable String family(FileRow row, Product product, List<String> options) {
        return texts(row, familyColumns)
                .findFirst()
                .or(() -> options.isEmpty() ? Optional.empty() : Optional.of(product.name()))
                .map(family -> Tally.cut(family, Limits.NAME_LENGTH))
                .orElse(null);
    }

    private @Nullable Integer minimumAge(FileRow row) {
        var text = texts(row, ageColumns).findFirst().orElse("0");
        var years = AGE.matcher(text);
        if (!years.matches()) {
            tally.warn(row, Remark.NOT_AN_AGE, Tally.cut(text, Limits.CODE_LENGTH));
            return null;
        }
        int age = Integer.parseInt(years.group(1));
        return age == 0 ? null : age;
    }

    /** Other tills export a cost of zero where they have none. */
    private static @Nullable BigDecimal cost(RowValues values) {
        var cost = values.number(ImportField.COST, 4);
        return cost == null || cost.signum() == 0 ? null : cost;
    }

    private @Nullable Product productOf(RowValues values, boolean retired) {
        var handle = texts(values.row(), handleColumns).findFirst().orElse(null);
        var name = values.cell(ImportField.NAME).text();
        if (name.isEmpty()) {
            return products.get(handle);
        }
        var product = new Product(
                name,
                values.cell(ImportField.CATEGORY).isEmpty()
                        ? layout.heading()
                        : values.text(ImportField.CATEGORY, Limits.NAME_LENGTH),
                requireNonNullElse(values.flag(ImportField.BY_WEIGHT), false),
                retired);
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
            var cell = column.in(row);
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
        var earlier = rowOfBarcode.putIfAbsent(Barcodes.key(barcode), row.place());
        if (earlier != null && !earlier.equals(row.place())) {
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
        var row = values.row();
        return mapping.taxes()
                .rateIn(
                        row,
                        cell -> tally.warn(
                                row,
                                Remark.NOT_A_PERCENTAGE,
                                ImportField.TAX_RATE,
                                Tally.cut(cell.text(), Limits.CODE_LENGTH)));
    }

    private static Stream<String> texts(FileRow row, List<Column> columns) {
        return columns.stream().map(column -> column.in(row).text()).filter(text -> !text.isEmpty());
    }
}
