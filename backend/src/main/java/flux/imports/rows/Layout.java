package flux.imports.rows;

import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.FileRow;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.protocol.Limits;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows that list something from those that lay the list out: repeated titles, headings and totals. */
public final class Layout {
    private static final Pattern FEW_WORDS = Pattern.compile("[^0-9]{1,60}");

    private final Survey survey;
    private final Mapping mapping;
    private final Tally tally;
    private final Totals totals;
    private final Set<String> groups;
    private final boolean itemsHaveCodes;
    private @Nullable String sheet;
    private @Nullable String heading;

    public Layout(Survey survey, Mapping mapping, Tally tally) {
        this.survey = survey;
        this.mapping = mapping;
        this.tally = tally;
        totals = new Totals(survey, mapping);
        groups = survey.isStockSummary() ? SummaryGroups.in(survey, mapping) : Set.of();
        long coded = survey.sample().stream()
                .filter(row -> Stream.of(ImportField.SKU, ImportField.PRICE)
                        .noneMatch(field -> mapping.cell(row, field).isEmpty()))
                .count();
        itemsHaveCodes = coded * 2
                > survey.sample().stream()
                        .filter(row -> row.filled().count() > 1)
                        .count();
        survey.rowsAboveHeader().forEach(row -> tally.mention(row, Remark.ABOVE_HEADER));
    }

    /** Must be shown every row, in order. One that is no entry is tallied here. */
    public boolean isEntry(FileRow row) {
        if (!Objects.equals(row.sheet(), sheet)) {
            sheet = row.sheet();
            heading = null;
            totals.startSection();
        }
        var title = headingIn(row);
        if (survey.repeatsHeader(row)) {
            tally.ignore();
        } else if (!title.isEmpty() && !HeaderWords.is("totals", title)) {
            heading = Tally.cut(title, Limits.NAME_LENGTH);
            totals.startSection();
            tally.skip(row, Remark.HEADING);
        } else if (totals.include(row)) {
            tally.skip(row, Remark.TOTALS);
        } else if (survey.spills(row)) {
            tally.leaveOut(row, Remark.SHIFTED);
        } else {
            return true;
        }
        return false;
    }

    /** The last heading seen. */
    @Nullable
    String heading() {
        return heading;
    }

    /** A heading stands alone in the name's column or, unlike a code, has no digit and stands in the first. */
    private String headingIn(FileRow row) {
        var name = mapping.cell(row, ImportField.NAME).text();
        if (groups.contains(row.place())) {
            return name;
        }
        if (!itemsHaveCodes || row.filled().count() > 1) {
            return "";
        }
        var first = row.cell(0).text();
        return name.isEmpty() && FEW_WORDS.matcher(first).matches() ? first : name;
    }
}
