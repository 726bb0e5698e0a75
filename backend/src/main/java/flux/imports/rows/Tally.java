package flux.imports.rows;

import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.ImportWarning;
import flux.imports.files.FileRow;
import flux.imports.words.Remark;
import flux.protocol.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accounts for every row of an import. */
public final class Tally {
    private static final int MOST_PROBLEMS_LISTED = 20_000;
    private static final int MOST_SKIPPED_LISTED = 1_000;
    private static final int LONGEST_CELL_LISTED = 200;

    public record Counts(
            int created, int updated, int unchanged, int leftOut, int ignored, int problems, int openingEntries) {}

    private final Language language;
    private final Function<FileRow, List<String>> cellsOf;
    private final List<ImportProblem> problems = new ArrayList<>();
    private final List<ImportProblem> skipped = new ArrayList<>();
    private final List<ImportWarning> warnings = new ArrayList<>();

    private int created;
    private int updated;
    private int unchanged;
    private int leftOut;
    private int ignored;
    private int problemCount;
    private int openingEntries;
    private boolean openingHeld;

    public Tally(Language language) {
        this(language, FileRow::texts);
    }

    /** {@code cellsOf} gives what may be shown of a row. */
    public Tally(Language language, Function<FileRow, List<String>> cellsOf) {
        this.cellsOf = cellsOf;
        this.language = language;
    }

    public String word(Remark remark) {
        return remark.in(language);
    }

    public void warn(FileRow row, Remark remark, Object... values) {
        list(row, remark.in(language, values), false);
    }

    public void warnOfFile(Remark remark, Object... values) {
        warnings.add(ImportWarning.of(remark, language, values));
    }

    public void leaveOut(FileRow row, Remark remark, Object... values) {
        leftOut++;
        list(row, remark.in(language, values), true);
    }

    public void saved(@Nullable Record before, Record after) {
        created += before == null ? 1 : 0;
        updated += before == null ? 0 : 1;
        unchanged += after.equals(before) ? 1 : 0;
    }

    public void opened(int entries) {
        openingEntries += entries;
    }

    public void holdOpening() {
        openingHeld = true;
    }

    /** For a row that says nothing new, such as an extra picture. */
    void ignore() {
        ignored++;
    }

    void skip(FileRow row, Remark why) {
        ignore();
        mention(row, why);
    }

    /** Lists a row as skipped without counting it. */
    void mention(FileRow row, Remark why) {
        if (skipped.size() < MOST_SKIPPED_LISTED) {
            skipped.add(problem(row, why.in(language), true));
        }
    }

    public Counts counts() {
        return new Counts(created, updated, unchanged, leftOut, ignored, problemCount, openingEntries);
    }

    public boolean isOpeningHeld() {
        return openingHeld;
    }

    public List<ImportProblem> problems() {
        return problems.stream()
                .sorted(Comparator.comparing((ImportProblem problem) -> requireNonNullElse(problem.sheet(), ""))
                        .thenComparingInt(ImportProblem::row))
                .toList();
    }

    public List<ImportProblem> skipped() {
        return skipped;
    }

    public List<ImportWarning> warnings() {
        return leftOut > created + updated
                ? Stream.concat(Stream.of(ImportWarning.of(Remark.MOST_LEFT_OUT, language)), warnings.stream())
                        .toList()
                : warnings;
    }

    public static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length)
                        .strip();
    }

    private void list(FileRow row, String message, boolean isLeftOut) {
        if (++problemCount <= MOST_PROBLEMS_LISTED) {
            problems.add(problem(row, message, isLeftOut));
        }
    }

    private ImportProblem problem(FileRow row, String message, boolean isLeftOut) {
        var cells = cellsOf.apply(row).stream()
                .map(text -> cut(text, LONGEST_CELL_LISTED))
                .toList();
        return new ImportProblem(row.number(), message, isLeftOut, cells, row.sheet());
    }
}
