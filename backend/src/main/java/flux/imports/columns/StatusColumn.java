package flux.imports.columns;

import flux.imports.files.Cell;
import flux.imports.words.HeaderWords;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The column that says whether a row is still in use. Under a title such as "Archived", yes means that it is not. */
public record StatusColumn(Column column, boolean yesMeansRetired) {
    /** Under a bare "Status" a number may mean anything, so only words are trusted there. */
    static Optional<StatusColumn> of(Survey survey, ImportOptions options) {
        if (options.status != null) {
            return Optional.of(options.status)
                    .filter(chosen -> !chosen.equals("-"))
                    .map(chosen -> of(survey.named("status", chosen)));
        }
        return survey.columns.stream()
                .filter(column -> column.filled > 0)
                .filter(column -> ((column.is("in_use") || column.is("retired")) && Looks.likeMarks(column))
                        || ((column.is("status") || column.is("in_use")) && isWorded(column)))
                .map(StatusColumn::of)
                .max(Comparator.comparing(
                        status -> status.column.sample().stream().anyMatch(status::retires)));
    }

    static boolean isWorded(Column column) {
        return column.mostly(cell -> HeaderWords.is("in_use", cell.text()) || HeaderWords.is("retired", cell.text()));
    }

    private static StatusColumn of(Column column) {
        return new StatusColumn(column, column.is("retired"));
    }

    public static boolean isUnderstood(Cell cell) {
        return Stream.of("in_use", "retired", "yes", "no").anyMatch(entry -> HeaderWords.is(entry, cell.text()));
    }

    public boolean retires(Cell cell) {
        return HeaderWords.is("retired", cell.text()) || HeaderWords.is(yesMeansRetired ? "yes" : "no", cell.text());
    }
}
