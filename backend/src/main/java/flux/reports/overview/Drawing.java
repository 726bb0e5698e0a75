package flux.reports.overview;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.reports.Chart;
import flux.reports.Column;
import flux.reports.Order;
import flux.reports.reading.Question;
import flux.reports.reading.Reading;
import flux.reports.reading.Totals;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads the points of the chart that a report declares. */
final class Drawing {
    private static final int LONGEST_RANKING = 8;
    private static final int MOST_DAYS = 92;
    private static final int MOST_MONTHS = 120;

    private final Reading reading;
    private final @Nullable Reading earlier;
    private final Instant now;
    private final Question question;

    Drawing(Reading reading, @Nullable Reading earlier, Instant now) {
        this.reading = reading;
        this.earlier = earlier;
        this.now = now;
        question = reading.question();
    }

    DrawnChart of(Chart chart, Totals totals) {
        if (chart instanceof Chart.OverDays overDays) {
            return overDays(overDays);
        }
        if (chart instanceof Chart.Ranking ranking) {
            return ranking(ranking);
        }
        return ofTotals((Chart.OfTotals) chart, totals.ofAll());
    }

    private DrawnChart ranking(Chart.Ranking chart) {
        var name = column(chart.name());
        var figure = column(chart.figure());
        var points = new ArrayList<DrawnChart.ChartPoint>();
        var mostFirst = question.orderedBy(Order.descending(figure.key()).blanksLast());
        reading.asking(mostFirst).rows(0, LONGEST_RANKING, row -> {
            var amount = shown(figure, row.values().get(figure.key()));
            if (amount.signum() != 0) {
                var label = name.spell(row.values().get(name.key()), reading.money(), question.words());
                points.add(new DrawnChart.ChartPoint(label, amount, null));
            }
        });
        return new DrawnChart(DrawnChart.ChartAxis.NAMES, heading(figure), figure.type(), points);
    }

    private DrawnChart ofTotals(Chart.OfTotals chart, Map<String, Object> totals) {
        var figures = chart.figures().stream().map(this::column).toList();
        var points = figures.stream()
                .map(figure ->
                        new DrawnChart.ChartPoint(heading(figure), shown(figure, totals.get(figure.key())), null));
        return new DrawnChart(DrawnChart.ChartAxis.NAMES, null, figures.get(0).type(), points.toList());
    }

    /** A day without rows has a point too, up to today. A long period is drawn by months, from its first with rows. */
    private DrawnChart overDays(Chart.OverDays chart) {
        var figure = column(chart.figure());
        var branch = reading.branches().get(0);
        var days = question.days().apply(branch);
        boolean byDay = ChronoUnit.DAYS.between(days.from(), days.to()) < MOST_DAYS;
        var unit = byDay ? ChronoUnit.DAYS : ChronoUnit.MONTHS;
        var sums = sumsOf(reading, chart, unit);
        var sumsBefore = earlier == null ? Map.<Long, BigDecimal>of() : sumsOf(earlier, chart, unit);
        var today = branch.businessDay(now);
        var start = startOf(days.from(), unit);
        long lastSoFar = unit.between(start, today.isBefore(days.to()) ? today : days.to());
        long last = Math.max(lastSoFar, sums.isEmpty() ? 0 : sums.lastKey());
        long first = byDay || sums.isEmpty() ? 0 : Math.max(sums.firstKey(), last - MOST_MONTHS + 1);
        var points = LongStream.rangeClosed(first, last)
                .mapToObj(place -> new DrawnChart.ChartPoint(
                        start.plus(place, unit).toString(),
                        shown(figure, sums.get(place)),
                        sumsBefore.isEmpty() ? null : shown(figure, sumsBefore.get(place))));
        var axis = byDay ? DrawnChart.ChartAxis.DAYS : DrawnChart.ChartAxis.MONTHS;
        return new DrawnChart(axis, heading(figure), figure.type(), points.toList());
    }

    /** By each day's or month's place in its period. */
    private static NavigableMap<Long, BigDecimal> sumsOf(Reading period, Chart.OverDays chart, ChronoUnit unit) {
        var start =
                startOf(period.question().days().apply(period.branches().get(0)).from(), unit);
        var sums = new TreeMap<Long, BigDecimal>();
        period.everyRow(row -> {
            if (row.values().get(chart.day()) instanceof LocalDate day
                    && row.values().get(chart.figure()) instanceof BigDecimal amount) {
                sums.merge(unit.between(start, day), amount, BigDecimal::add);
            }
        });
        return sums;
    }

    private static LocalDate startOf(LocalDate day, ChronoUnit unit) {
        return unit == ChronoUnit.MONTHS ? day.withDayOfMonth(1) : day;
    }

    private BigDecimal shown(Column figure, @Nullable Object amount) {
        var cell = figure.cell(requireNonNullElse(amount, BigDecimal.ZERO), reading.money(), question.words());
        return (BigDecimal) requireNonNull(cell);
    }

    private Column column(String key) {
        return question.report().column(key);
    }

    private String heading(Column column) {
        return question.words().heading(question.report(), column);
    }
}
