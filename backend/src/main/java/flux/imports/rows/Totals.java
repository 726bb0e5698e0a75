package flux.imports.rows;

import static java.math.BigDecimal.ZERO;

import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Numbers;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Knows a totals row wherever it stands. There is a toothpaste called Total, so the word alone is not enough. */
final class Totals {
    private static final List<ImportField> SUMMED =
            List.of(ImportField.PRICE, ImportField.COST, ImportField.STOCK, ImportField.BALANCE);
    private static final int ROWS_AT_FOOT = 3;

    private final Survey survey;
    private final Mapping mapping;
    private final Map<ImportField, BigDecimal> sums = new EnumMap<>(ImportField.class);
    private final Map<ImportField, BigDecimal> grandSums = new EnumMap<>(ImportField.class);
    private final ImportField amountField;
    private final BigDecimal highestAmount;
    private int allRowsSummed;
    private int rowsSummed;
    private int rowsSeen;

    Totals(Survey survey, Mapping mapping) {
        this.survey = survey;
        this.mapping = mapping;
        amountField = mapping.columns().containsKey(ImportField.BALANCE) ? ImportField.BALANCE : ImportField.PRICE;
        highestAmount = survey.sample().stream()
                .filter(row -> row.filled().noneMatch(cell -> HeaderWords.is("like.totals", cell.text())))
                .flatMap(row -> figure(row, amountField).stream())
                .reduce(ZERO, BigDecimal::max);
    }

    /** Must be shown every row, in order. */
    boolean include(FileRow row) {
        rowsSeen++;
        if (isTotals(row)) {
            startSection();
            return true;
        }
        rowsSummed++;
        allRowsSummed++;
        for (var field : SUMMED) {
            figure(row, field).ifPresent(figure -> {
                sums.merge(field, figure, BigDecimal::add);
                grandSums.merge(field, figure, BigDecimal::add);
            });
        }
        return false;
    }

    void startSection() {
        sums.clear();
        rowsSummed = 0;
    }

    private boolean isTotals(FileRow row) {
        var label =
                row.filled().filter(cell -> !Numbers.isNumber(cell)).findFirst().orElse(Cell.EMPTY);
        if (!HeaderWords.is("like.totals", label.text()) || hasIdentity(row, label)) {
            return false;
        }
        if (!HeaderWords.is("totals", label.text())) {
            return addsUp(row, 2) || mapping.cell(row, ImportField.NAME).isEmpty() || sumsAnotherColumn(row, label);
        }
        if (!HeaderWords.is("also_a_name", label.text())
                || !label.equals(mapping.cell(row, ImportField.NAME))
                || addsUp(row, 1)) {
            return true;
        }
        boolean isAtEdge = rowsSummed == 0 || rowsSeen > survey.rows() - ROWS_AT_FOOT;
        // A sum of amounts is no less than any of them.
        return figure(row, amountField)
                .map(amount -> isAtEdge && amount.compareTo(highestAmount) >= 0)
                .orElse(isAtEdge || HeaderWords.key(label.text()).equals("total"));
    }

    /** As "Total stock value" does: it has a figure, but none that an entry would have. */
    private boolean sumsAnotherColumn(FileRow row, Cell label) {
        return mapping.columns().containsKey(ImportField.PRICE)
                && row.filled().count() > 1
                && row.filled().allMatch(cell -> cell.equals(label) || Numbers.isNumber(cell))
                && mapping.columns().keySet().stream()
                        .allMatch(field -> field == ImportField.NAME
                                || mapping.cell(row, field).isEmpty());
    }

    /** Beside a label in the first column, a figure is a count or a sum and not a code. */
    private boolean hasIdentity(FileRow row, Cell label) {
        return Stream.of(ImportField.NAME, ImportField.SKU, ImportField.BARCODE, ImportField.PHONE, ImportField.EMAIL)
                .map(field -> mapping.cell(row, field))
                .filter(cell -> !cell.isEmpty() && !cell.equals(label))
                .anyMatch(cell -> !label.equals(row.cell(0)) || !cell.text().matches("[0-9]{1,6}([.,][0-9]+)*"));
    }

    /** To the sum of its section, or of the whole list. */
    private boolean addsUp(FileRow row, int leastRows) {
        return (rowsSummed >= leastRows && matches(row, sums)) || (allRowsSummed > 1 && matches(row, grandSums));
    }

    private boolean matches(FileRow row, Map<ImportField, BigDecimal> expected) {
        return SUMMED.stream()
                .anyMatch(field -> figure(row, field)
                        .filter(figure ->
                                figure.signum() != 0 && figure.compareTo(expected.getOrDefault(field, ZERO)) == 0)
                        .isPresent());
    }

    private Optional<BigDecimal> figure(FileRow row, ImportField field) {
        var cell = mapping.cell(row, field);
        return cell.isEmpty()
                ? Optional.empty()
                : Numbers.read(cell, mapping.marks().of(field));
    }
}
