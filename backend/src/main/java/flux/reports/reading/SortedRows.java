package flux.reports.reading;

import flux.reports.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Sorts any number of rows in bounded memory, and adds up those that the order cannot tell apart. The database cannot do
 * it, since no transaction sees two branches.
 */
final class SortedRows implements AutoCloseable {
    private static final long USUAL_BYTES_HELD = 8 << 20;
    private static final int BYTES_PER_VALUE = 100;
    private static final int MOST_RUNS = 64;

    private record Head(Row row, Iterator<Row> rest) {}

    private final List<Column> columns;
    private final Comparator<Row> order;
    private final long mostBytesHeld;
    private final TreeMap<Row, Row> held;
    private final List<Run> runs = new ArrayList<>();
    private long bytesHeld;

    SortedRows(List<Column> columns, Comparator<Row> order) {
        this(columns, order, USUAL_BYTES_HELD);
    }

    SortedRows(List<Column> columns, Comparator<Row> order, long mostBytesHeld) {
        this.columns = columns;
        this.order = order;
        this.mostBytesHeld = mostBytesHeld;
        held = new TreeMap<>(order);
    }

    void add(Row row) {
        int before = held.size();
        held.merge(row, row, (first, second) -> first.plus(second, columns));
        if (held.size() > before) {
            bytesHeld += weightOf(row);
        }
        if (bytesHeld > mostBytesHeld) {
            spill();
        }
    }

    /** Hands over every row, in order. It can be done once. */
    void drainTo(Consumer<Row> sink) {
        merge(runs, sink);
    }

    @Override
    public void close() {
        runs.forEach(Run::close);
    }

    /** Moves the rows held to a file, and with them all the other files if too many are open. */
    private void spill() {
        var folded = runs.size() < MOST_RUNS ? List.<Run>of() : List.copyOf(runs);
        var run = new Run(columns);
        runs.add(run);
        merge(folded, run::add);
        runs.removeAll(folded);
        folded.forEach(Run::close);
        held.clear();
        bytesHeld = 0;
    }

    private void merge(List<Run> files, Consumer<Row> sink) {
        var heads = new PriorityQueue<Head>(Comparator.comparing(Head::row, order));
        advance(held.values().iterator(), heads);
        files.forEach(file -> advance(file.rows(), heads));
        while (!heads.isEmpty()) {
            var row = take(heads);
            while (!heads.isEmpty() && order.compare(row, heads.element().row()) == 0) {
                row = row.plus(take(heads), columns);
            }
            sink.accept(row);
        }
    }

    private static Row take(PriorityQueue<Head> heads) {
        var head = heads.remove();
        advance(head.rest(), heads);
        return head.row();
    }

    private static void advance(Iterator<Row> rows, PriorityQueue<Head> heads) {
        if (rows.hasNext()) {
            heads.add(new Head(rows.next(), rows));
        }
    }

    private static long weightOf(Row row) {
        return row.values().values().stream()
                .mapToLong(value -> BYTES_PER_VALUE + (value instanceof String text ? 2L * text.length() : 0))
                .sum();
    }
}
