package flux.reports.reading;

import flux.platform.Caller;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.db.Where;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import flux.reports.Column;
import flux.reports.Order;
import flux.reports.Report;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a question to one branch, or to several of one currency in turn, and makes one table of their answers. */
public final class Reading {
    private static final int MOST_ROWS_AT_ONCE = 2_000;

    private record Slice(long offset, long count) {
        static final Slice ALL = new Slice(0, Long.MAX_VALUE);

        /** All that one branch could have in this slice of the merged rows. */
        Slice fromTheStart() {
            return new Slice(0, offset + count);
        }

        Consumer<Row> keep(Consumer<Row> sink) {
            var seen = new AtomicLong();
            return row -> {
                long index = seen.getAndIncrement() - offset;
                if (index >= 0 && index < count) {
                    sink.accept(row);
                }
            };
        }

        String inSql() {
            return equals(ALL) ? "" : " limit " + count + " offset " + offset;
        }
    }

    private final Database database;
    private final Caller reader;
    private final List<Branch> branches;
    private final Question question;
    private final Report report;

    public Reading(Database database, Caller reader, List<Branch> branches, Question question) {
        this.database = database;
        this.reader = reader;
        this.branches = branches;
        this.question = question;
        report = question.report();
    }

    public List<Branch> branches() {
        return branches;
    }

    public Question question() {
        return question;
    }

    public String currency() {
        return branches.get(0).currency();
    }

    public Money money() {
        return branches.get(0).money();
    }

    public Reading asking(Question another) {
        return new Reading(database, reader, branches, another);
    }

    /** Hands over some of the rows, and returns the totals of them all. */
    public Totals rows(int offset, int count, Consumer<Row> sink) {
        var totals = new Totals(report);
        read(new Slice(offset, count), totals, sink);
        return totals;
    }

    public void everyRow(Consumer<Row> sink) {
        read(Slice.ALL, null, sink);
    }

    public Totals totals() {
        var totals = new Totals(report);
        visit(new Slice(0, 1), totals, row -> {});
        return totals;
    }

    private void read(Slice slice, @Nullable Totals totals, Consumer<Row> sink) {
        boolean sortsInSql = question.order().stream()
                .allMatch(step -> report.column(step.key()).formula() == null);
        if (branches.size() == 1 && sortsInSql) {
            visit(slice, totals, row -> sink.accept(row.workedOut(report.columns())));
            return;
        }
        try (var sorted = sortedBy(Row.comparing(question.order()).thenComparingLong(Row::position))) {
            Consumer<Row> finished = row -> sorted.add(row.workedOut(report.columns()));
            if (question.layout() == Question.Layout.ADDED_UP) {
                addUp(totals, finished);
            } else {
                visit(sortsInSql ? slice.fromTheStart() : Slice.ALL, totals, finished);
            }
            sorted.drainTo(slice.keep(sink));
        }
    }

    private void addUp(@Nullable Totals totals, Consumer<Row> sink) {
        var sameBy = report.combining().sameBy().stream().map(Order::ascending).toList();
        try (var things = sortedBy(Row.comparing(sameBy))) {
            visit(Slice.ALL, totals, things::add);
            things.drainTo(sink);
        }
    }

    private SortedRows sortedBy(Comparator<Row> order) {
        return new SortedRows(
                Stream.concat(report.columns().stream(), Stream.of(Column.BRANCH))
                        .toList(),
                order);
    }

    private void visit(Slice ofEach, @Nullable Totals totals, Consumer<Row> sink) {
        var where = where();
        var sql = "select *" + (totals == null ? "" : totals.inSql()) + " from (" + report.query() + ") report"
                + where.sql() + orderBy() + ofEach.inSql();
        var positions = new AtomicLong();
        for (var branch : branches) {
            var dated = Report.dated(sql, branch, question.days().apply(branch));
            Transaction.RowMapper<Row> mapper = found -> {
                if (totals != null) {
                    totals.read(branch, found);
                }
                return rowOf(found, branch, positions.getAndIncrement());
            };
            database.inBranch(reader, branch.id(), transaction -> {
                // PostgreSQL gives no parallel plan to a query that is read in parts.
                if (ofEach.count() <= MOST_ROWS_AT_ONCE) {
                    transaction.list(mapper, dated, where.parameters()).forEach(sink);
                } else {
                    transaction.stream(mapper, sink, dated, where.parameters());
                }
                return branch;
            });
        }
    }

    private Where where() {
        var where = report.where(question.filters(), question.words());
        var repeated = report.combining().repeated();
        if (repeated != null && branches.size() > 1) {
            where.and(
                    "not (" + repeated + ")", branches.stream().map(Branch::id).toList());
        }
        return where;
    }

    /** The whole row settles ties. Rows that are to be merged here must come in an order that Java knows too. */
    private String orderBy() {
        var steps = new StringJoiner(", ", " order by ", "");
        for (var step : question.order()) {
            var column = report.column(step.key());
            if (column.isQueried()) {
                steps.add("\"" + step.key() + "\""
                        + (column.type().isText() && branches.size() > 1 ? " collate \"C\"" : "")
                        + (step.descending() ? " desc" : "")
                        + (step.blanksComeLast() ? " nulls last" : ""));
            }
        }
        return steps.add("report").toString();
    }

    private Row rowOf(ResultSet found, Branch branch, long position) throws SQLException {
        var values = new HashMap<String, Object>();
        values.put(Column.BRANCH.key(), branch.name());
        for (var column : report.columns()) {
            var value = column.isQueried() ? column.read(found, column.key()) : null;
            if (value != null) {
                values.put(column.key(), value);
            }
        }
        var link = report.link() == Report.ReportLink.NONE ? null : found.getString("link");
        return new Row(position, branch.id(), link, values);
    }
}
