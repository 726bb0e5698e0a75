package flux.imports;

import flux.imports.files.FileRow;
import flux.protocol.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Accounts for every row of an import. */
final class Tally {
    private static final int MOST_PROBLEMS_LISTED = 20_000;
    private static final int LONGEST_CELL_LISTED = 200;

    /** {@code leftOut} says that nothing of the row was imported. {@code cells} lets the row be mended and tried again. */
    record ImportProblem(int row, String message, boolean leftOut, List<String> cells) {}

    /**
     * {@code rows} is {@code created + updated + leftOut + ignored}. Of those updated, {@code unchanged} were already so.
     * Ignored rows are totals, repeated titles and extra pictures. At most 20,000 problems are listed.
     */
    record ImportAnswer(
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
            boolean openingHeld) {}

    int created;
    int updated;
    int unchanged;
    int ignored;
    int openingEntries;
    boolean openingHeld;

    private int leftOut;
    private int problemCount;
    private final List<ImportProblem> problems = new ArrayList<>();

    private final Language language;

    Tally(Language language) {
        this.language = language;
    }

    String word(Remark remark) {
        return remark.in(language);
    }

    void warn(FileRow row, Remark remark, Object... values) {
        list(row, remark.in(language, values), false);
    }

    void leaveOut(FileRow row, Remark remark, Object... values) {
        leftOut++;
        list(row, remark.in(language, values), true);
    }

    void saved(@Nullable Record before, Record after) {
        created += before == null ? 1 : 0;
        updated += before == null ? 0 : 1;
        unchanged += after.equals(before) ? 1 : 0;
    }

    ImportAnswer answer(Survey survey, Mapping mapping) {
        var titles = new EnumMap<ImportField, String>(ImportField.class);
        mapping.columns.forEach(
                (field, index) -> titles.put(field, survey.header.cell(index).text()));
        problems.sort(Comparator.comparingInt(ImportProblem::row));
        return new ImportAnswer(
                survey.rows,
                created,
                updated,
                unchanged,
                leftOut,
                ignored,
                problemCount,
                problems,
                survey.header.texts(),
                titles,
                survey.grid.source(),
                openingEntries,
                openingHeld);
    }

    static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length)
                        .strip();
    }

    private void list(FileRow row, String message, boolean isLeftOut) {
        if (++problemCount <= MOST_PROBLEMS_LISTED) {
            problems.add(new ImportProblem(
                    row.number(),
                    message,
                    isLeftOut,
                    row.texts().stream()
                            .map(text -> cut(text, LONGEST_CELL_LISTED))
                            .toList()));
        }
    }
}
