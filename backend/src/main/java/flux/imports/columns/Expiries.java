package flux.imports.columns;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.words.HeaderWords;
import flux.imports.words.Remark;
import flux.imports.words.Subject;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The column of gift cards' last days, and whether its dates put the day or the month first. */
public final class Expiries {
    public enum ExpiryOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final Pattern DATE = Pattern.compile("([0-9]{1,4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,4})([ T].*)?");
    private static final int MONTHS = 12;
    private static final int CENTURY = 2000;

    final @Nullable Column column;
    private final ImportOptions options;
    private final Set<ExpiryOrder> shown = EnumSet.noneOf(ExpiryOrder.class);
    private @Nullable String ambiguous;

    Expiries(Survey survey, ImportOptions options) {
        this.options = options;
        column = survey.subject == Subject.CARD ? find(survey, options.expiry) : null;
        if (column != null) {
            survey.forEachRow(row -> note(in(row).text()));
        }
    }

    public @Nullable Integer position() {
        return column == null ? null : column.index();
    }

    /** Empty for a card that lasts for ever. */
    public Cell in(FileRow row) {
        return column == null || HeaderWords.is("card_never", column.in(row).text()) ? Cell.EMPTY : column.in(row);
    }

    public Optional<LocalDate> read(Cell cell) {
        var date = DATE.matcher(cell.text());
        if (!date.matches()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(2));
        int third = Integer.parseInt(date.group(3));
        int year = date.group(3).length() == 2 ? CENTURY + third : third;
        boolean monthFirst = options.dateOrder == null
                ? shown.contains(ExpiryOrder.MONTH_FIRST)
                : options.dateOrder == ExpiryOrder.MONTH_FIRST;
        try {
            var day = date.group(1).length() == 4
                    ? LocalDate.of(first, second, third)
                    : LocalDate.of(year, monthFirst ? first : second, monthFirst ? second : first);
            return Optional.of(day).filter(read -> read.getYear() >= CENTURY);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    Optional<ImportQuestion> question() {
        return Optional.ofNullable(ambiguous)
                .filter(date -> options.dateOrder == null && shown.size() != 1)
                .map(date -> new ImportQuestion(
                        "dateOrder",
                        Remark.WHICH_DATE_ORDER.in(options.language(), date),
                        List.of("day_first", "month_first")));
    }

    private static @Nullable Column find(Survey survey, @Nullable String chosen) {
        if (chosen == null) {
            return survey.titled("card_expiry").stream().findFirst().orElse(null);
        }
        return chosen.equals("-") ? null : survey.named("expiry", chosen);
    }

    private void note(String text) {
        var date = DATE.matcher(text);
        if (!date.matches() || date.group(1).length() == 4) {
            return;
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(2));
        if (first > MONTHS || second > MONTHS) {
            shown.add(first > MONTHS ? ExpiryOrder.DAY_FIRST : ExpiryOrder.MONTH_FIRST);
        }
        if (ambiguous == null && first != second && (shown.size() > 1 || Math.max(first, second) <= MONTHS)) {
            ambiguous = text;
        }
    }
}
