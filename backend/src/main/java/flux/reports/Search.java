package flux.reports;

import flux.platform.SearchText;
import flux.platform.db.Where;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds the rows that have every word of a search in the text that they show, folded as any other search is. */
final class Search {
    /** Folding repeats its text many times, so the text is put together once, behind a fence. */
    private static final String FINDS =
            "exists (select from (select concat_ws(' ', %s) as searched offset 0) shown where ";

    private Search() {}

    static List<Column> columnsOf(Report report) {
        return report.columns().stream()
                .filter(column -> column.type().isText() && column.isQueried() && column.shown() == Column.Shown.ALWAYS)
                .toList();
    }

    static void narrow(Report report, @Nullable String query, Words words, Where where) {
        var patterns = SearchText.patterns(query);
        var columns = columnsOf(report);
        if (patterns.isEmpty() || columns.isEmpty()) {
            return;
        }
        var texts = new StringJoiner(", ");
        var parameters = new ArrayList<Object>();
        for (var column : columns) {
            var text = "report.\"" + column.key() + "\"";
            var blankWord = column.blankWord();
            if (column.type() == Column.ColumnType.WORD) {
                var dictionary = words.dictionary();
                texts.add("coalesce((?::text[])[array_position(?::text[], %1$s)], %1$s)".formatted(text));
                parameters.add(List.copyOf(dictionary.values()));
                parameters.add(List.copyOf(dictionary.keySet()));
            } else if (blankWord != null) {
                texts.add("coalesce(" + text + ", ?)");
                parameters.add(words.word(blankWord));
            } else {
                texts.add(text);
            }
        }
        parameters.add(patterns);
        where.and(FINDS.formatted(texts) + SearchText.inSql("searched") + " like all(?))", parameters.toArray());
    }
}
