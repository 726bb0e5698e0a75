package flux.imports.columns;

import flux.imports.files.Numbers;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** How each field's numbers are written. An ambiguous one follows the rest of its column, or else of the file. */
public final class DecimalMarks {
    private final Map<ImportField, Numbers.DecimalMark> marks = new EnumMap<>(ImportField.class);
    private final Map<ImportField, String> inDoubt = new EnumMap<>(ImportField.class);
    private final ImportOptions options;

    DecimalMarks(Survey survey, Map<ImportField, Column> columns, ImportOptions options) {
        this.options = options;
        var inFile =
                survey.columns.stream().flatMap(column -> column.marks.stream()).collect(Collectors.toSet());
        columns.forEach((field, column) -> {
            if (!ImportField.NUMBERS.contains(field) || (field == ImportField.STOCK && !options.wantsOpeningStock())) {
                return;
            }
            var shown = column.marks.isEmpty() ? inFile : column.marks;
            if (options.decimalMark != null) {
                marks.put(field, options.decimalMark);
            } else if (shown.size() == 1) {
                marks.put(field, shown.iterator().next());
            } else if (column.ambiguous != null
                    && survey.titled("machine_written").isEmpty()) {
                inDoubt.put(field, column.ambiguous);
            }
        });
    }

    public Numbers.DecimalMark of(ImportField field) {
        return marks.getOrDefault(field, Numbers.DecimalMark.POINT);
    }

    public boolean isInDoubt(ImportField field) {
        return inDoubt.containsKey(field);
    }

    /** Costs that come without stock are a by-product, and no reason to stop the import. */
    Optional<ImportQuestion> question() {
        return inDoubt.entrySet().stream()
                .filter(doubt -> doubt.getKey() != ImportField.COST || options.wantsOpeningStock())
                .findFirst()
                .map(doubt -> Remark.WHICH_MARK.in(options.language(), doubt.getValue()))
                .map(message -> new ImportQuestion("decimalMark", message, List.of("point", "comma")));
    }
}
