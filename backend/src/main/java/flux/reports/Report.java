package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.db.Where;
import flux.platform.http.Days;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report is its columns and one query, which may use {@code :from}, {@code :to} and {@code :today}. Screens, totals,
 * charts and both kinds of export all come from this, for one branch or for several together.
 *
 * @param link what a row leads to; the query names that thing in its column {@code link}
 * @param order the usual order
 */
public record Report(
        String name,
        Capability needs,
        ReportPeriod period,
        ReportLink link,
        List<Column> columns,
        List<Order> order,
        Combining combining,
        Opening opening,
        String query,
        Narrowing narrowing) {
    /**
     * How the rows of several branches make one table.
     *
     * @param sameBy rows that agree in these columns are one thing, and add up; if there are none, each row names its branch
     * @param repeated a condition, given the table's branches, that is true of a row which another of them has too
     */
    public record Combining(List<String> sameBy, @Nullable String repeated) {}

    /** What is seen first. */
    public record Opening(
            List<Headline> headlines, @Nullable Chart chart, ShortRow shortRow) {}

    /** The columns that a phone shows of a row until it is opened: a name and a figure, and under them some details. */
    public record ShortRow(String name, @Nullable String figure, List<String> details) {}

    /**
     * @param conditions adds one for each filter that it heeds, on any of the query's columns, shown or not
     * @param searches whether these include the search, which otherwise looks in all the text that is shown
     */
    public record Narrowing(BiConsumer<ReportFilters, Where> conditions, boolean searches) {}

    public enum ReportGroup {
        SALES,
        LOSS_PREVENTION,
        STOCK,
        BUYING,
        ACCOUNTS,
        LISTS
    }

    public enum ReportPeriod {
        RANGE,
        /** As things stood at the end of {@code to}. */
        DAY,
        NOW
    }

    public enum ReportLink {
        NONE,
        DAY,
        SALE,
        ITEM,
        CATEGORY,
        CASHIER,
        METHOD,
        SHIFT,
        REVIEW,
        TRANSFER,
        SUPPLIER,
        CUSTOMER,
        STOCK_DOCUMENT,
        LOSS_KIND,
        OFFER
    }

    /** A report before its query, which completes it. */
    public static final class Outline {
        private final String name;
        private final Capability needs;
        private final ReportPeriod period;
        private ReportLink link = ReportLink.NONE;
        private List<Column> columns = List.of();
        private List<Order> order = List.of();
        private Combining combining = new Combining(List.of(), null);
        private List<Headline> headlines = List.of();
        private @Nullable Chart chart;
        private @Nullable ShortRow shortRow;

        private Outline(String name, Capability needs, ReportPeriod period) {
            this.name = name;
            this.needs = needs;
            this.period = period;
        }

        public Outline leadingTo(ReportLink target) {
            link = target;
            return this;
        }

        public Outline showing(Column... all) {
            columns = List.of(all);
            return this;
        }

        public Outline orderedBy(Order... usual) {
            order = List.of(usual);
            return this;
        }

        public Outline addedUpBy(String... keys) {
            combining = new Combining(List.of(keys), combining.repeated());
            return this;
        }

        public Outline repeatedAmongBranchesIf(String condition) {
            combining = new Combining(combining.sameBy(), condition);
            return this;
        }

        public Outline openingWith(Headline... figures) {
            headlines = List.of(figures);
            return this;
        }

        public Outline drawing(Chart drawn) {
            chart = drawn;
            return this;
        }

        public Outline inShort(String rowName, String figure, String... details) {
            shortRow = new ShortRow(rowName, figure, List.of(details));
            return this;
        }

        public Report from(String query) {
            var firstColumnAlone = new ShortRow(columns.get(0).key(), null, List.of());
            var opening = new Opening(headlines, chart, requireNonNullElse(shortRow, firstColumnAlone));
            var none = new Narrowing((wanted, where) -> {}, false);
            return new Report(name, needs, period, link, columns, order, combining, opening, query, none);
        }
    }

    public static Outline overDays(String name, Capability needs) {
        return new Outline(name, needs, ReportPeriod.RANGE);
    }

    public static Outline asAtDay(String name, Capability needs) {
        return new Outline(name, needs, ReportPeriod.DAY);
    }

    public static Outline asItStands(String name, Capability needs) {
        return new Outline(name, needs, ReportPeriod.NOW);
    }

    public Report narrowedBy(BiConsumer<ReportFilters, Where> conditions) {
        return with(new Narrowing(conditions, false));
    }

    /** For a report that must find just what a list's own search does. */
    public Report searchedAndNarrowedBy(BiConsumer<ReportFilters, Where> conditions) {
        return with(new Narrowing(conditions, true));
    }

    private Report with(Narrowing other) {
        return new Report(name, needs, period, link, columns, order, combining, opening, query, other);
    }

    public Column column(String key) {
        return Stream.concat(columns.stream(), Stream.of(Column.BRANCH))
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + key));
    }

    public boolean addsUp() {
        return !combining.sameBy().isEmpty();
    }

    public boolean isSearchable() {
        return narrowing.searches() || !Search.columnsOf(this).isEmpty();
    }

    public Where where(ReportFilters wanted, Words words) {
        var where = new Where("true");
        narrowing.conditions().accept(wanted, where);
        if (!narrowing.searches()) {
            Search.narrow(this, wanted.q, words, where);
        }
        return where;
    }

    /** Dates go in as literals, so that the planner sees how much of the history is wanted. */
    public static String dated(String query, Branch branch, Days.Range days) {
        return query.replace(":from", "date '" + days.from() + "'")
                .replace(":today", "date '" + branch.businessDay(Instant.now()) + "'")
                .replace(":to", "date '" + days.to() + "'")
                .replace(":zone", "'" + branch.timeZone() + "'");
    }
}
