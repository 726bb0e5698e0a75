package flux.imports.columns;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.imports.words.Subject;
import flux.protocol.changes.Branch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a file is to be read: which column holds what, what must be asked first, and what is passed over. */
public final class Mapping {
    private final Survey survey;
    private final ImportOptions options;
    private final Guesses guesses;
    private final DecimalMarks marks;
    private final TaxColumns taxes;
    private final Expiries expiries;
    private final @Nullable StatusColumn status;

    public Mapping(Survey survey, ImportOptions options) {
        this.survey = survey;
        this.options = options;
        guesses = new Guesses(survey, options);
        marks = new DecimalMarks(survey, guesses.columns, options);
        taxes = new TaxColumns(survey, guesses.columns.get(ImportField.TAX_RATE), guesses.isOpen(ImportField.TAX_RATE));
        expiries = new Expiries(survey, options);
        status = StatusColumn.of(survey, options).orElse(null);
    }

    public Map<ImportField, Column> columns() {
        return guesses.columns;
    }

    public Cell cell(FileRow row, ImportField field) {
        var column = guesses.columns.get(field);
        return column == null ? Cell.EMPTY : column.in(row);
    }

    public DecimalMarks marks() {
        return marks;
    }

    public Expiries expiries() {
        return expiries;
    }

    public TaxColumns taxes() {
        return taxes;
    }

    public @Nullable StatusColumn status() {
        return status;
    }

    /** Some tills keep UPC and EAN in a column each. */
    public List<Column> barcodeColumns() {
        var also = survey.titled("barcode").stream().filter(column -> options.barcode == null);
        return Stream.concat(Stream.ofNullable(columns().get(ImportField.BARCODE)), also)
                .distinct()
                .toList();
    }

    /** What tells a product's variants apart. */
    public List<Column> optionColumns() {
        return survey.titled("variation").isEmpty() ? survey.titled("option") : survey.titled("variation");
    }

    /** Where a file has no other rates, such a column may hold them instead of names. */
    public List<Column> taxGroupColumns() {
        return survey.titled("tax_group").stream()
                .filter(column -> !columns().containsValue(column))
                .filter(column -> taxes.exist() || !Looks.likeTaxRates(column))
                .toList();
    }

    /** The text of a column that is found by its title and never chosen. */
    public String textUnder(String entry, FileRow row) {
        return cellUnder(entry, row).text();
    }

    public Cell cellUnder(String entry, FileRow row) {
        return survey.titled(entry).stream()
                .findFirst()
                .map(column -> column.in(row))
                .orElse(Cell.EMPTY);
    }

    /** The import waits for the answers to these. */
    public List<ImportQuestion> questions() {
        var questions = new ArrayList<>(guesses.questions);
        marks.question().ifPresent(questions::add);
        expiries.question().ifPresent(questions::add);
        return questions;
    }

    public List<ImportQuestion> doubts() {
        var doubts = new Doubts(survey, guesses, unused(), options.language());
        return Stream.of(
                        doubts.aboutSheets(),
                        guesses.doubts.stream(),
                        doubts.aboutSummaryRate(),
                        doubts.aboutFields(taxes.exist()),
                        doubts.aboutStatus().filter(question -> status == null && options.status == null))
                .flatMap(questions -> questions)
                .toList();
    }

    /** The columns that hold something, of which nothing is stored. */
    public List<Column> unused() {
        var used = new HashSet<Column>();
        columns().forEach((field, column) -> {
            if (field != ImportField.STOCK || options.wantsOpeningStock()) {
                used.add(column);
            }
        });
        if (status != null) {
            used.add(status.column());
        }
        if (expiries.column != null) {
            used.add(expiries.column);
        }
        if (survey.subject == Subject.ITEM) {
            Stream.of(
                            barcodeColumns(),
                            optionColumns(),
                            survey.titled("handle"),
                            survey.titled("family"),
                            survey.titled("minimum_age"),
                            taxGroupColumns(),
                            survey.titled("group_taxes"),
                            taxes.used().toList())
                    .forEach(used::addAll);
        }
        if (survey.subject == Subject.CUSTOMER) {
            used.addAll(survey.titled("customer_group"));
            used.addAll(survey.titled("exempt_from"));
            used.addAll(survey.titled("member_code"));
        }
        return survey.columns.stream()
                .filter(column -> column.filled > 0 && !used.contains(column))
                .toList();
    }

    /** What was guessed or passed over in reading the file. */
    public List<ImportWarning> warnings(Branch branch) {
        var warnings = new ArrayList<ImportWarning>();
        var language = options.language();
        if (survey.header.grid().isEncodingGuessed()) {
            warnings.add(ImportWarning.of(Remark.ENCODING_GUESSED, language, survey.source()));
        }
        if (survey.sheets.read().size() > 1) {
            warnings.add(ImportWarning.of(Remark.SHEETS_JOINED, language, survey.source()));
        }
        if (!survey.unusedSheets().isEmpty()) {
            warnings.add(ImportWarning.of(Remark.SHEET_UNUSED, language, String.join(", ", survey.unusedSheets())));
        }
        if (survey.header.isMissing()) {
            warnings.add(ImportWarning.of(Remark.NO_HEADER, language));
        }
        var rates = taxes.rates.stream().map(Column::label).collect(Collectors.joining(" + "));
        if (taxes.areFractions) {
            warnings.add(ImportWarning.of(Remark.TAX_AS_FRACTION, language, rates));
        }
        if (taxes.rates.size() > 1) {
            warnings.add(ImportWarning.of(Remark.TAXES_ADDED, language, rates));
        }
        taxClasses().ifPresent(column -> warnings.add(ImportWarning.of(Remark.TAX_CLASSES, language, column.label())));
        basisWarning(branch).or(() -> basisOfRowsWarning(branch)).ifPresent(warnings::add);
        stockWarning().ifPresent(warnings::add);
        return warnings;
    }

    /** Prices are stored as they stand, so one that is titled for the other tax basis is wrong by the tax. */
    private Optional<ImportWarning> basisWarning(Branch branch) {
        var otherBasis = branch.pricesIncludeTax() ? "before_tax" : "with_tax";
        var remark = branch.pricesIncludeTax() ? Remark.PRICES_BEFORE_TAX : Remark.PRICES_WITH_TAX;
        return Optional.ofNullable(columns().get(ImportField.PRICE))
                .filter(price -> HeaderWords.is(otherBasis, price.title().replaceAll("[(\\[]", "")))
                .map(price -> ImportWarning.of(remark, options.language(), price.label()));
    }

    /** Vyapar says of each row whether its price includes tax. */
    private Optional<ImportWarning> basisOfRowsWarning(Branch branch) {
        var otherBasis = branch.pricesIncludeTax() ? "no" : "yes";
        return survey.titled("with_tax").stream()
                .filter(column -> Looks.likeMarks(column)
                        && column.sample().stream().anyMatch(cell -> HeaderWords.is(otherBasis, cell.text())))
                .findFirst()
                .map(column -> ImportWarning.of(Remark.SOME_ON_OTHER_BASIS, options.language(), column.label()));
    }

    /** Words such as "Standard" and "Reduced" show that the items' taxes differ, but not what they are. */
    private Optional<Column> taxClasses() {
        if (survey.subject != Subject.ITEM || taxes.exist()) {
            return Optional.empty();
        }
        return unused().stream()
                .filter(column -> column.is("tax_class") || (column.is("tax_rate") && !Looks.likeNumbers(column)))
                .filter(column -> column.distinct() > 1 || column.filled < survey.rows())
                .findFirst();
    }

    private Optional<ImportWarning> stockWarning() {
        var stock = Optional.ofNullable(columns().get(ImportField.STOCK)).filter(column -> column.telling > 0);
        if (!options.wantsOpeningStock()) {
            return stock.map(column -> ImportWarning.of(Remark.STOCK_NOT_TAKEN, options.language(), column.label()));
        }
        return stock.isEmpty() && survey.subject == Subject.ITEM
                ? Optional.of(ImportWarning.of(Remark.STOCK_NOT_FOUND, options.language()))
                : Optional.empty();
    }
}
