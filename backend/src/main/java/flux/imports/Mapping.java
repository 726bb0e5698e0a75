package flux.imports;

import static java.util.Objects.requireNonNull;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Numbers;
import flux.platform.Problem;
import flux.platform.SearchText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column holds which field, and how its numbers are written. Whatever could be read two ways is a question. */
final class Mapping {
    /** {@code parameter} is the query parameter that answers it. */
    record ImportQuestion(String parameter, String message, List<String> choices) {}

    /** A wrong guess at one of these would put wrong money in the books. */
    private static final Set<ImportField> NEVER_GUESSED =
            EnumSet.of(ImportField.PRICE, ImportField.STOCK, ImportField.BALANCE);

    final Map<ImportField, Integer> columns = new EnumMap<>(ImportField.class);
    final List<ImportQuestion> questions = new ArrayList<>();

    private final Survey survey;
    private final Subject subject;
    private final ImportOptions options;
    private final Map<ImportField, Numbers.DecimalMark> marks = new EnumMap<>(ImportField.class);
    private final Set<ImportField> inDoubt = EnumSet.noneOf(ImportField.class);

    Mapping(Survey survey, Subject subject, ImportOptions options) {
        this.survey = survey;
        this.subject = subject;
        this.options = options;
        subject.fields().forEach(this::takeChoice);
        subject.fields().stream()
                .filter(field -> options.columnOf(field) == null)
                .forEach(this::guess);
        if (subject == Subject.ITEM && options.barcode == null && !columns.containsKey(ImportField.BARCODE)) {
            findBarcodesByLook();
        }
        if (!columns.containsKey(ImportField.NAME)) {
            ask(ImportField.NAME, Remark.WHICH_NAME, allColumns().boxed().toList());
        }
        ImportField.NUMBERS.stream().filter(this::isUsed).forEach(this::settleMark);
        askAboutMark();
    }

    Cell cell(FileRow row, ImportField field) {
        return row.cell(columns.get(field));
    }

    Numbers.DecimalMark markOf(ImportField field) {
        return marks.getOrDefault(field, Numbers.DecimalMark.POINT);
    }

    boolean isMarkInDoubt(ImportField field) {
        return inDoubt.contains(field);
    }

    /** The columns whose titles are these words, whether or not a field has them. */
    List<Integer> titled(String entry) {
        return allColumns()
                .filter(index -> HeaderWords.is(entry, title(index)))
                .boxed()
                .toList();
    }

    /** Some tills keep UPC and EAN in a column each. */
    List<Integer> barcodeColumns() {
        var also = allColumns()
                .filter(index ->
                        options.barcode == null && HeaderWords.rank(subject, ImportField.BARCODE, title(index)) == 0);
        return Stream.concat(Stream.ofNullable(columns.get(ImportField.BARCODE)), also.boxed())
                .distinct()
                .toList();
    }

    private void takeChoice(ImportField field) {
        var chosen = options.columnOf(field);
        if (chosen == null || chosen.equals("-")) {
            return;
        }
        var index = allColumns()
                .filter(each ->
                        SearchText.of(title(each)).equals(SearchText.of(chosen)) || chosen.equals("#" + (each + 1)))
                .findFirst();
        if (index.isEmpty()) {
            throw new Problem(422, "unknown_column", "The file has no column called " + chosen + ".")
                    .at(field.parameter())
                    .offering(survey.header.texts());
        }
        columns.put(field, index.getAsInt());
    }

    private void guess(ImportField field) {
        var byRank = allColumns()
                .filter(index ->
                        !columns.containsValue(index) && survey.columns.get(index).filled > 0 && suits(field, index))
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> HeaderWords.rank(subject, field, title(index)), TreeMap::new, Collectors.toList()));
        byRank.remove(HeaderWords.UNKNOWN);
        if (byRank.isEmpty()) {
            if (field == ImportField.PRICE) {
                askIfPricesMayHide();
            }
            return;
        }
        var best = byRank.firstEntry().getValue();
        if (best.size() == 1 || !NEVER_GUESSED.contains(field)) {
            columns.put(field, best.get(0));
        } else if (field != ImportField.STOCK || options.wantsOpeningStock()) {
            ask(field, Remark.WHICH_OF_SEVERAL, best);
        }
    }

    /** A title that Flux does not know must not turn a priced catalogue into an unpriced one. */
    private void askIfPricesMayHide() {
        var possible = allColumns()
                .filter(index -> !columns.containsValue(index)
                        && survey.mostly(
                                index,
                                cell -> Numbers.read(cell, Numbers.DecimalMark.POINT)
                                        .isPresent()))
                .filter(index -> !survey.mostly(index, Codes::looksLikeBarcode))
                .filter(index -> subject.fields().stream()
                        .allMatch(field -> HeaderWords.rank(subject, field, title(index)) == HeaderWords.UNKNOWN))
                .boxed()
                .toList();
        if (!possible.isEmpty()
                && allColumns()
                        .noneMatch(index ->
                                HeaderWords.rank(subject, ImportField.PRICE, title(index)) != HeaderWords.UNKNOWN)) {
            ask(ImportField.PRICE, Remark.WHICH_PRICE, possible);
        }
    }

    private boolean suits(ImportField field, int index) {
        return switch (field) {
            case SKU -> !survey.mostly(index, Codes::isDamaged);
            case TAX_RATE -> survey.mostly(index, cell -> Codes.percentIn(cell).isPresent());
            case STOCK ->
                !title(index).endsWith("?")
                        && survey.mostly(
                                index,
                                cell -> Numbers.read(cell, Numbers.DecimalMark.POINT)
                                        .isPresent());
            case PACKS -> survey.mostly(index, cell -> cell.text().contains("|"));
            case NAME -> !survey.mostly(index, cell -> cell.text().matches("[0-9]+"));
            default -> true;
        };
    }

    private void findBarcodesByLook() {
        allColumns()
                .filter(index -> (!columns.containsValue(index) || Objects.equals(columns.get(ImportField.SKU), index))
                        && survey.mostly(index, Codes::looksLikeBarcode))
                .findFirst()
                .ifPresent(index -> columns.put(ImportField.BARCODE, index));
    }

    private boolean isUsed(ImportField field) {
        return columns.containsKey(field) && (options.wantsOpeningStock() || field != ImportField.STOCK);
    }

    /** An ambiguous number follows the rest of its column, or else the rest of the file. */
    private void settleMark(ImportField field) {
        var contents = survey.columns.get(requireNonNull(columns.get(field)));
        var shown = contents.marks.isEmpty()
                ? survey.columns.stream().flatMap(other -> other.marks.stream()).collect(Collectors.toSet())
                : contents.marks;
        if (options.decimalMark != null || shown.size() == 1) {
            marks.put(
                    field,
                    options.decimalMark != null
                            ? options.decimalMark
                            : shown.iterator().next());
        } else if (contents.ambiguous != null && titled("machine_written").isEmpty()) {
            inDoubt.add(field);
        }
    }

    /** Costs that come without stock are a by-product, and no reason to stop the import. */
    private void askAboutMark() {
        var first = inDoubt.stream()
                .filter(field -> field != ImportField.COST || options.wantsOpeningStock())
                .findFirst();
        if (first.isPresent()) {
            var contents = survey.columns.get(requireNonNull(columns.get(first.get())));
            var message = Remark.WHICH_MARK.in(options.language(), requireNonNull(contents.ambiguous));
            questions.add(new ImportQuestion("decimalMark", message, List.of("point", "comma")));
        }
    }

    private void ask(ImportField field, Remark question, List<Integer> choices) {
        questions.add(new ImportQuestion(
                field.parameter(),
                question.in(options.language(), field),
                choices.stream().map(this::title).toList()));
    }

    private String title(int index) {
        return survey.header.cell(index).text();
    }

    private IntStream allColumns() {
        return IntStream.range(0, survey.columns.size());
    }
}
