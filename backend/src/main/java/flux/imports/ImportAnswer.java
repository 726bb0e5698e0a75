package flux.imports;

import flux.imports.columns.Column;
import flux.imports.columns.ImportQuestion;
import flux.imports.columns.ImportWarning;
import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.rows.ImportProblem;
import flux.imports.rows.Tally;
import flux.imports.words.ImportField;
import flux.protocol.changes.Branch;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * {@code rows} is {@code created + updated + leftOut + ignored}. Of those updated, {@code unchanged} were already so.
 * Ignored rows are totals, headings, repeated titles and extra pictures; {@code skipped} lists the first two kinds, and
 * what stood above the header. At most 20,000 problems are listed. {@code doubts} did not stop the import.
 */
public record ImportAnswer(
        int rows,
        int created,
        int updated,
        int unchanged,
        int leftOut,
        int ignored,
        int problemCount,
        List<ImportProblem> problems,
        List<String> headers,
        Map<ImportField, String> columns,
        String source,
        int openingEntries,
        boolean openingHeld,
        List<ImportWarning> warnings,
        List<ImportQuestion> doubts,
        List<String> unusedColumns,
        List<String> unusedSheets,
        List<ImportProblem> skipped) {

    static ImportAnswer of(Survey survey, Mapping mapping, Tally tally, Branch branch) {
        var titles = new EnumMap<ImportField, String>(ImportField.class);
        mapping.columns().forEach((field, column) -> titles.put(field, column.label()));
        var counts = tally.counts();
        return new ImportAnswer(
                survey.rows(),
                counts.created(),
                counts.updated(),
                counts.unchanged(),
                counts.leftOut(),
                counts.ignored(),
                counts.problems(),
                tally.problems(),
                survey.titles(),
                titles,
                survey.source(),
                counts.openingEntries(),
                tally.isOpeningHeld(),
                Stream.concat(tally.warnings().stream(), mapping.warnings(branch).stream())
                        .toList(),
                mapping.doubts(),
                mapping.unused().stream().map(Column::label).toList(),
                survey.unusedSheets(),
                tally.skipped());
    }
}
