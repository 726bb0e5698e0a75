package flux.imports;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.Column;
import flux.imports.columns.ImportOptions;
import flux.imports.columns.ImportQuestion;
import flux.imports.columns.ImportWarning;
import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.FileRow;
import flux.imports.rows.CardLines;
import flux.imports.rows.ContactLine;
import flux.imports.rows.ItemLines;
import flux.imports.rows.Layout;
import flux.imports.rows.Tally;
import flux.imports.words.ImportField;
import flux.imports.words.Subject;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@code columns} and {@code statusColumn} are positions, from 0. {@code source} is the encoding, or the sheets read.
 * {@code sample} is the first rows as they are written, and {@code stored} as new records would hold them.
 */
public record ImportPreview(
        int rows,
        String source,
        List<String> headers,
        List<List<String>> sample,
        List<ImportField> fields,
        Map<ImportField, Integer> columns,
        List<ImportQuestion> questions,
        List<ImportQuestion> doubts,
        List<ImportWarning> warnings,
        List<String> unusedColumns,
        List<String> sheets,
        @Nullable Integer statusColumn,
        boolean hasHeader,
        boolean hasTaxRates,
        List<StoredRow> stored,
        @Nullable Integer expiryColumn) {

    private static final int ROWS_PREVIEWED = 10;

    static ImportPreview of(Survey survey, Mapping mapping, Subject subject, ImportOptions options, Branch branch) {
        var positions = new EnumMap<ImportField, Integer>(ImportField.class);
        mapping.columns().forEach((field, column) -> positions.put(field, column.index()));
        var status = mapping.status();
        return new ImportPreview(
                survey.rows(),
                survey.source(),
                survey.titles(),
                survey.sample().stream()
                        .limit(ROWS_PREVIEWED)
                        .map(row -> cellsOf(row, subject, mapping))
                        .toList(),
                List.copyOf(subject.fields()),
                positions,
                mapping.questions(),
                mapping.doubts(),
                mapping.warnings(branch),
                mapping.unused().stream().map(Column::label).toList(),
                survey.sheets(),
                status == null ? null : status.column().index(),
                survey.hasHeader(),
                mapping.taxes().exist(),
                stored(survey, mapping, subject, options, branch.money()),
                mapping.expiries().position());
    }

    /** What an answer may repeat of a row. */
    static List<String> cellsOf(FileRow row, Subject subject, Mapping mapping) {
        return subject == Subject.CARD ? CardLines.masked(row, mapping) : row.texts();
    }

    private static List<StoredRow> stored(
            Survey survey, Mapping mapping, Subject subject, ImportOptions options, Money money) {
        var tally = new Tally(options.language());
        var layout = new Layout(survey, mapping, tally);
        var items = new ItemLines(survey, mapping, layout, tally, options.wantsOpeningStock());
        var cards = new CardLines(survey, mapping, tally, money);
        var taxRate = requireNonNullElse(options.defaultTaxRate(), ZERO);
        return survey.sample().stream()
                .filter(layout::isEntry)
                .map(row -> switch (subject) {
                    case ITEM -> items.read(row).map(line -> StoredRow.of(line, taxRate, money));
                    case CUSTOMER, SUPPLIER ->
                        ContactLine.read(row, mapping, tally, money).map(StoredRow::of);
                    case CARD -> cards.read(row).map(StoredRow::of);
                })
                .flatMap(Optional::stream)
                .limit(ROWS_PREVIEWED)
                .toList();
    }
}
