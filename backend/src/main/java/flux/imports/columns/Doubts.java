package flux.imports.columns;

import flux.imports.files.Cell;
import flux.imports.files.Numbers;
import flux.imports.words.Codes;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.protocol.Language;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks about unused columns that look like something that the import lacks. The import can go on without an answer. */
record Doubts(Survey survey, Guesses guesses, List<Column> unused, Language language) {
    private static final List<ImportField> WORTH_ASKING = List.of(
            ImportField.TAX_RATE,
            ImportField.COST,
            ImportField.SKU,
            ImportField.BARCODE,
            ImportField.STOCK,
            ImportField.BY_WEIGHT,
            ImportField.PHONE,
            ImportField.CREDIT_LIMIT,
            ImportField.BALANCE);

    Stream<ImportQuestion> aboutSheets() {
        var sheets = survey.sheets;
        var choices = Stream.concat(sheets.used().stream(), sheets.rivals().stream());
        return sheets.rivals().isEmpty()
                ? Stream.empty()
                : Stream.of(new ImportQuestion("sheet", Remark.WHICH_SHEET.in(language), choices.toList()));
    }

    Stream<ImportQuestion> aboutFields(boolean hasTax) {
        return WORTH_ASKING.stream()
                .filter(field -> guesses.isOpen(field) && !(field == ImportField.TAX_RATE && hasTax))
                .flatMap(field -> ask(
                        field.parameter(), Remark.LOOKS_LIKE.in(language, field), column -> looksLike(field, column)));
    }

    Stream<ImportQuestion> aboutStatus() {
        return ask(
                "status",
                Remark.LOOKS_LIKE_STATUS.in(language),
                column -> column.distinct() > 1
                        && (StatusColumn.isWorded(column) || (column.is("like.status") && Looks.likeMarks(column))));
    }

    Stream<ImportQuestion> aboutSummaryRate() {
        return Stream.ofNullable(guesses.columns.get(ImportField.COST))
                .filter(rate -> survey.isStockSummary() && guesses.isOpen(ImportField.PRICE))
                .map(rate ->
                        ImportQuestion.about("price", Remark.RATE_IS_COST.in(language, rate.label()), List.of(rate)));
    }

    private Stream<ImportQuestion> ask(String parameter, String message, Predicate<Column> test) {
        var choices = unused.stream()
                .filter(column -> column.telling > 0)
                .filter(test)
                .toList();
        return choices.isEmpty() ? Stream.empty() : Stream.of(ImportQuestion.about(parameter, message, choices));
    }

    private boolean looksLike(ImportField field, Column column) {
        boolean byTitle = HeaderWords.hintsAt(field, column.title())
                || HeaderWords.rank(survey.subject, field, column.title()) != HeaderWords.UNKNOWN;
        boolean isUntold = column.isUntold(survey.subject);
        return switch (field) {
            case TAX_RATE ->
                (byTitle || (isUntold && likeUsualRates(column)))
                        && !HeaderWords.hintsAt(ImportField.PRICE, column.title())
                        && column.mostly(cell -> Codes.percentIn(cell).isPresent())
                        && !Looks.likeMarks(column);
            case COST ->
                Looks.likeAmounts(column)
                        && !Looks.likeMarks(column)
                        && (byTitle || (isUntold && staysJustBelowPrice(column)));
            case SKU ->
                Looks.likeCodes(column)
                        && !Looks.likeBarcodes(column)
                        && !column.is("tax_class")
                        && (byTitle || (isUntold && !Looks.likeNumbers(column)));
            case BARCODE -> byTitle && Looks.likeCodes(column);
            case BY_WEIGHT -> byTitle && Looks.likeMarks(column) && column.distinct() > 1;
            case PHONE -> column.mostly(Looks::isPhone);
            default -> byTitle && Looks.likeNumbers(column) && !Looks.likeMarks(column);
        };
    }

    private static boolean likeUsualRates(Column column) {
        return Looks.likeTaxRates(column)
                && (column.mostly(cell -> cell.text().contains("%"))
                        || (column.distinct() * 2 <= column.sample().size()
                                && column.sample().stream()
                                        .allMatch(
                                                cell -> cell.text().matches("(0|[4-9]|1[0-9]|2[0-7])([.,][05]0*)?"))));
    }

    /** Between a third of the price and the price, in nearly every row. */
    private boolean staysJustBelowPrice(Column column) {
        var prices = guesses.columns.get(ImportField.PRICE);
        if (prices == null) {
            return false;
        }
        var verdicts = survey.sample().stream()
                .flatMap(row -> amount(prices.in(row))
                        .flatMap(price -> amount(column.in(row))
                                .map(cost -> cost.compareTo(price) < 0
                                        && cost.multiply(BigDecimal.valueOf(3)).compareTo(price) > 0))
                        .stream())
                .toList();
        return Collections.frequency(verdicts, true) > 4 * Collections.frequency(verdicts, false);
    }

    private static Optional<BigDecimal> amount(Cell cell) {
        return Numbers.read(cell, Numbers.DecimalMark.POINT).filter(amount -> amount.signum() > 0);
    }
}
