package flux.reports;

import flux.platform.db.Where;
import flux.platform.http.Days;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A report is its columns and one query, which may use {@code :from}, {@code :to} and {@code :today}. Screens, totals
 * and both kinds of export all come from this.
 *
 * @param link what a row leads to; the query names that thing in its column {@code link}
 * @param order the usual order, by the query's columns
 * @param narrowing adds a condition for each filter that it heeds, on any of the query's columns, shown or not
 */
public record Report(
        String name,
        Capability needs,
        ReportPeriod period,
        ReportLink link,
        List<Column> columns,
        String order,
        String query,
        BiConsumer<ReportFilters, Where> narrowing) {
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
        LOSS_KIND
    }

    /** A report before its query, which completes it. */
    public record Outline(
            String name, Capability needs, ReportPeriod period, ReportLink link, List<Column> columns, String order) {

        private Outline(String name, Capability needs, ReportPeriod period) {
            this(name, needs, period, ReportLink.NONE, List.of(), "1");
        }

        public Outline leadingTo(ReportLink target) {
            return new Outline(name, needs, period, target, columns, order);
        }

        public Outline showing(Column... shown) {
            return new Outline(name, needs, period, link, List.of(shown), order);
        }

        public Outline orderedBy(String usualOrder) {
            return new Outline(name, needs, period, link, columns, usualOrder);
        }

        public Report from(String query) {
            return new Report(name, needs, period, link, columns, order, query, (wanted, where) -> {});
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
        return new Report(name, needs, period, link, columns, order, query, conditions);
    }

    Where where(ReportFilters wanted) {
        var where = new Where("true");
        narrowing.accept(wanted, where);
        return where;
    }

    /** The FROM and WHERE that screens and exports share. It takes the parameters of {@code where}. */
    String rows(Branch branch, Days.Range days, Where where) {
        return dated(" from (" + query + ") report" + where.sql(), branch, days);
    }

    /** Dates go in as literals, so that the planner sees how much of the history is wanted. */
    public static String dated(String query, Branch branch, Days.Range days) {
        return query.replace(":from", "date '" + days.from() + "'")
                .replace(":today", "date '" + branch.businessDay(Instant.now()) + "'")
                .replace(":to", "date '" + days.to() + "'")
                .replace(":zone", "'" + branch.timeZone() + "'");
    }
}
