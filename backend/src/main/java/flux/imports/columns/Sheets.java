package flux.imports.columns;

import flux.imports.files.Grid;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Subject;
import flux.platform.Problem;
import flux.platform.json.TextValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of a file are read. Sheets with the same titles are one list. A hidden sheet is read only if chosen.
 * {@code rivals} are sheets with other titles that could as well be the list.
 */
record Sheets(List<Header> read, List<String> all, List<String> rivals) {
    private static final int MOST_SEARCHED = 50;

    static Sheets of(List<Grid> grids, Subject subject, ImportOptions options) {
        var all = grids.stream().filter(Grid::isSheet).map(Grid::source).toList();
        var headers = withoutOtherLists(headersOf(eligible(grids, all, options.sheet), subject, options), subject);
        var best =
                Collections.max(headers, all.isEmpty() ? Header.BY_PROMISE : Comparator.comparingLong(Header::known));
        if (all.isEmpty()) {
            return new Sheets(List.of(best), all, List.of());
        }
        var read = headers.stream()
                .filter(header -> header.equals(best) || header.hasTitlesOf(best))
                .toList();
        var second = subject == Subject.ITEM ? ImportField.PRICE : ImportField.PHONE;
        var rivals = headers.stream()
                .filter(header -> !read.contains(header)
                        && header.names(subject, ImportField.NAME)
                        && header.names(subject, second))
                .map(header -> header.grid().source())
                .toList();
        return new Sheets(read, all, rivals);
    }

    List<String> used() {
        return read.stream().map(header -> header.grid().source()).toList();
    }

    List<String> unused() {
        return all.stream().filter(sheet -> !used().contains(sheet)).toList();
    }

    private static List<Grid> eligible(List<Grid> grids, List<String> sheets, @Nullable String chosen) {
        if (chosen == null) {
            var visible = grids.stream().filter(grid -> !grid.isHidden()).toList();
            return (visible.isEmpty() ? grids : visible)
                    .stream().limit(MOST_SEARCHED).toList();
        }
        var named = grids.stream()
                .filter(grid -> grid.isSheet() && grid.source().equalsIgnoreCase(chosen))
                .toList();
        if (named.isEmpty()) {
            throw new Problem(422, "unknown_sheet", "The file has no sheet called " + chosen + ".")
                    .at("sheet")
                    .offering(sheets);
        }
        return named;
    }

    /** Customers and suppliers often have the same titles, and only the sheets' names tell them apart. */
    private static List<Header> withoutOtherLists(List<Header> headers, Subject subject) {
        var own = headers.stream()
                .filter(header -> Stream.of(Subject.CUSTOMER, Subject.SUPPLIER)
                        .filter(other -> other != subject)
                        .noneMatch(other -> HeaderWords.is(
                                TextValues.nameOf(other) + ".sheet",
                                header.grid().source())))
                .toList();
        return own.stream().anyMatch(header -> header.known() > 0) ? own : headers;
    }

    private static List<Header> headersOf(List<Grid> grids, Subject subject, ImportOptions options) {
        var headers = new ArrayList<Header>();
        Problem unreadable = null;
        for (var grid : grids) {
            try {
                Header.of(grid, subject, options).ifPresent(headers::add);
            } catch (Problem readThisWay) {
                unreadable = readThisWay;
            }
        }
        if (headers.isEmpty()) {
            throw unreadable != null ? unreadable : Grid.unreadable("The file has no rows.");
        }
        return headers;
    }
}
