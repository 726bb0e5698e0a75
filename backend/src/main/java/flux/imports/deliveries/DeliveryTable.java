package flux.imports.deliveries;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.ImportWarning;
import flux.imports.deliveries.DeliveryColumns.Field;
import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Grid;
import flux.imports.files.Numbers;
import flux.imports.rows.Tally;
import flux.imports.words.Codes;
import flux.imports.words.HeaderWords;
import flux.imports.words.Remark;
import flux.platform.Problem;
import flux.protocol.Limits;
import flux.protocol.money.Money;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A delivery as CSV or XLSX. A row that cannot be read stops the whole, since an invoice with a line missing is wrong. */
final class DeliveryTable {
    private static final Pattern LABELLED = Pattern.compile("(.+?)[ :#]+([^ :#]*[0-9][^ ]*)");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    /** A line's total that is above its price by less than this may well include tax. */
    private static final BigDecimal WITH_HIGHEST_TAX = new BigDecimal("1.30");

    private static final int ROWS_BESIDE_LINES = 500;

    private final DeliveryColumns columns;
    private final DeliveryOptions options;
    private final Money money;
    private final List<FileRow> rows = new ArrayList<>();
    private final List<StatedLine> lines = new ArrayList<>();
    private final Set<ImportWarning> warnings = new LinkedHashSet<>();
    private final Set<String> invoiceNos = new LinkedHashSet<>();
    private final Set<Numbers.DecimalMark> marks = EnumSet.noneOf(Numbers.DecimalMark.class);
    private BigDecimal charges = ZERO;
    private BigDecimal allowances = ZERO;
    private @Nullable BigDecimal tax;

    private DeliveryTable(DeliveryColumns columns, DeliveryOptions options, Money money) {
        this.columns = columns;
        this.options = options;
        this.money = money;
    }

    static StatedDelivery read(Path file, DeliveryOptions options, Money money) throws IOException {
        var columns = DeliveryColumns.find(Grid.of(file, options.encoding))
                .orElseThrow(() -> options.refusal(Remark.NO_DELIVERY_COLUMNS));
        return new DeliveryTable(columns, options, money).delivery();
    }

    private StatedDelivery delivery() {
        columns.above().forEach(this::readHeading);
        columns.grid().read(row -> {
            if (row.number() > columns.header().number()
                    && !row.cells().equals(columns.header().cells())) {
                keep(row);
            }
            return true;
        });
        rows.forEach(this::readRow);
        DeliveryOptions.requireRoomFor(lines.size());
        if (invoiceNos.size() > 1) {
            throw options.refusal(
                    Remark.SEVERAL_INVOICES, Tally.cut(String.join(", ", invoiceNos), Limits.NAME_LENGTH));
        }
        if (columns.grid().isEncodingGuessed()) {
            warnings.add(options.warning(Remark.ENCODING_GUESSED, columns.grid().source()));
        }
        return new StatedDelivery(
                invoiceNos.stream().findFirst().orElse(""),
                List.of(),
                "",
                null,
                lines,
                charges,
                allowances,
                null,
                tax,
                List.copyOf(warnings));
    }

    /** Keeps only the cells under a title, so that a very wide file takes no more room. */
    private void keep(FileRow row) {
        int width = columns.header().cells().size();
        if (columns.grid().canSpill() && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw options.refusal(Remark.ROW_SHIFTED, row.place());
        }
        DeliveryOptions.requireRoomFor(rows.size() - ROWS_BESIDE_LINES);
        rows.add(new FileRow(
                row.sheet(), row.number(), row.cells().stream().limit(width).toList()));
        Stream.of(Field.QUANTITY, Field.COST, Field.AMOUNT, Field.DISCOUNT)
                .forEach(field -> Numbers.markShownBy(columns.cell(row, field)).ifPresent(marks::add));
    }

    /** The invoice's number follows its label, in the same cell or the next. */
    private void readHeading(FileRow row) {
        var texts = row.filled().map(Cell::text).toList();
        for (int at = 0; at < texts.size(); at++) {
            var text = Tally.cut(texts.get(at), Limits.NAME_LENGTH);
            if (HeaderWords.is("delivery.credit_note", text)) {
                throw options.refusal(Remark.CREDIT_NOTE);
            }
            var labelled = LABELLED.matcher(
                    at + 1 < texts.size() && HeaderWords.is(Field.INVOICE.entry, text)
                            ? text + " " + texts.get(at + 1)
                            : text);
            if (invoiceNos.isEmpty() && labelled.matches() && HeaderWords.is(Field.INVOICE.entry, labelled.group(1))) {
                invoiceNos.add(labelled.group(2));
            }
        }
    }

    private void readRow(FileRow row) {
        var label = row.filled()
                .filter(cell -> !isFigure(cell))
                .map(Cell::text)
                .findFirst()
                .orElse("");
        var quantity = columns.cell(row, Field.QUANTITY);
        boolean isPriced = isFigure(columns.cell(row, Field.COST));
        if (isTotal(row, label, isPriced)) {
            return;
        }
        boolean hasQuantity = isFigure(quantity)
                || (isPriced && !quantity.isEmpty() && !quantity.text().equals(label));
        if (hasQuantity && !quantity.isPercentage()) {
            readLine(row);
        } else {
            readFooter(row, label);
        }
    }

    /** Some add up every column, prices too. An item that is called Total does not have the quantity of all above it. */
    private boolean isTotal(FileRow row, String label, boolean isPriced) {
        if (!HeaderWords.is("totals", label)) {
            return label.isEmpty()
                    && Stream.of(Field.CODE, Field.BARCODE)
                            .allMatch(field -> columns.cell(row, field).isEmpty())
                    && !isPriced;
        }
        var above = Money.sum(lines, StatedLine::quantity);
        return !isPriced
                || !columns.cell(row, Field.NAME).text().equals(label)
                || number(row, Field.QUANTITY)
                        .filter(quantity -> quantity.compareTo(above) != 0)
                        .isEmpty();
    }

    private void readLine(FileRow row) {
        var quantity = number(row, columns.cell(row, Field.QUANTITY));
        var barcode = columns.cell(row, Field.BARCODE);
        var code = columns.cell(row, Field.CODE);
        var expiry = columns.cell(row, Field.EXPIRY).text();
        var expiresOn = EInvoice.day(expiry);
        if (expiresOn == null && !expiry.isEmpty()) {
            warnings.add(options.warning(Remark.EXPIRY_UNREAD));
        }
        if (columns.cell(row, Field.NAME).isGarbled()) {
            warnings.add(options.warning(Remark.NAMES_GARBLED));
        }
        if (Codes.isDamaged(barcode) || Codes.isDamaged(code)) {
            warnings.add(options.warning(Remark.CODES_DAMAGED));
        }
        lines.add(new StatedLine(
                columns.cell(row, Field.NAME).text(),
                quantity,
                amountOf(row, quantity).map(money::price).orElse(null),
                Codes.isDamaged(code) ? "" : Codes.code(code),
                Codes.isDamaged(barcode)
                        ? ""
                        : Codes.barcodes(barcode).stream().findFirst().orElse(""),
                "",
                Codes.code(columns.cell(row, Field.BATCH)),
                expiresOn));
        Optional.of(Codes.code(columns.cell(row, Field.INVOICE)))
                .filter(number -> !number.isEmpty())
                .ifPresent(invoiceNos::add);
    }

    /** A stated total holds, as it has any discount or base quantity in it, unless it looks as if it had tax in it too. */
    private Optional<BigDecimal> amountOf(FileRow row, BigDecimal quantity) {
        var stated = number(row, Field.AMOUNT);
        var gross = number(row, Field.COST).map(quantity::multiply).orElse(null);
        if (gross == null || (stated.isPresent() && !mayIncludeTax(stated.get().abs(), gross.abs(), quantity))) {
            return stated;
        }
        stated.ifPresent(ignored -> warnings.add(options.warning(Remark.TOTALS_WITH_TAX, columns.title(Field.AMOUNT))));
        return Optional.of(gross.subtract(discountOn(row, gross)));
    }

    private boolean mayIncludeTax(BigDecimal stated, BigDecimal gross, BigDecimal quantity) {
        var rounding = quantity.abs().add(BigDecimal.ONE).multiply(BigDecimal.valueOf(5, money.digits() + 1));
        return HeaderWords.rank(Field.AMOUNT.entry, columns.title(Field.AMOUNT)) > 0
                && stated.compareTo(gross.add(rounding)) > 0
                && stated.compareTo(gross.multiply(WITH_HIGHEST_TAX)) <= 0;
    }

    private BigDecimal discountOn(FileRow row, BigDecimal gross) {
        var discount = number(row, Field.DISCOUNT).orElse(ZERO).abs();
        var title = columns.title(Field.DISCOUNT);
        if (discount.signum() == 0 || HeaderWords.is("delivery.discount_amount", title)) {
            return gross.signum() < 0 ? discount.negate() : discount;
        }
        if (!title.contains("%") && !columns.cell(row, Field.DISCOUNT).isPercentage()) {
            throw options.refusal(Remark.WHICH_DISCOUNT, title);
        }
        return money.proportion(gross, discount, HUNDRED);
    }

    /** A row with no quantity is a heading, a note, or one of the sums under the lines, perhaps with its rate. */
    private void readFooter(FileRow row, String label) {
        var figure = row.filled()
                .filter(DeliveryTable::isFigure)
                .reduce((earlier, later) -> later.isPercentage() ? earlier : later)
                .orElse(null);
        if (figure == null || HeaderWords.is("delivery.total", label)) {
            return;
        }
        if (figure.isPercentage()) {
            warnings.add(options.warning(Remark.ROW_PASSED_OVER, row.place()));
        } else if (HeaderWords.is("delivery.tax", label)) {
            tax = requireNonNullElse(tax, ZERO).add(number(row, figure));
        } else if (HeaderWords.is("delivery.freight", label)) {
            charges = charges.add(number(row, figure));
        } else if (HeaderWords.is(Field.DISCOUNT.entry, label)) {
            allowances = allowances.add(number(row, figure).abs());
        } else if (Stream.of(Field.COST, Field.AMOUNT).anyMatch(field -> Numbers.isNumber(columns.cell(row, field)))
                || !columns.cell(row, Field.QUANTITY).isEmpty()) {
            throw options.refusal(Remark.NO_QUANTITY, row.place());
        } else {
            warnings.add(options.warning(Remark.ROW_PASSED_OVER, row.place()));
        }
    }

    /** "VAT 20%" would pass for an amount in a currency. */
    private static boolean isFigure(Cell cell) {
        return Numbers.isNumber(cell) && !HeaderWords.is("delivery.tax", cell.text());
    }

    private Optional<BigDecimal> number(FileRow row, Field field) {
        return Optional.of(columns.cell(row, field))
                .filter(cell -> !cell.isEmpty() && !cell.text().equals("-"))
                .map(cell -> number(row, cell));
    }

    private BigDecimal number(FileRow row, Cell cell) {
        if (options.decimalMark == null && marks.size() != 1 && Numbers.isAmbiguous(cell)) {
            var question = options.warning(Remark.WHICH_MARK, cell.text()).message();
            throw new Problem(422, "choice_needed", question).at("decimalMark").offering(List.of("point", "comma"));
        }
        var mark = requireNonNullElse(
                options.decimalMark, marks.stream().findFirst().orElse(Numbers.DecimalMark.POINT));
        return Numbers.read(cell, mark)
                .filter(value -> value.precision() - value.scale() <= Limits.WHOLE_DIGITS)
                .orElseThrow(() ->
                        options.refusal(Remark.BAD_NUMBER, Tally.cut(cell.text(), Limits.CODE_LENGTH), row.place()));
    }
}
