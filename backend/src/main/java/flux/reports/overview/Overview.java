package flux.reports.overview;

import flux.platform.http.Days;
import flux.protocol.changes.Branch;
import flux.reports.Column;
import flux.reports.Headline;
import flux.reports.Report;
import flux.reports.reading.Question;
import flux.reports.reading.Reading;
import flux.reports.reading.Totals;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a report opens with: its headline figures against the period before, and its chart.
 *
 * @param before the days compared with; a report of how things stand now has none
 * @param running whether the period's last day is not over yet
 */
public record Overview(
        String currency,
        @Nullable ComparedDays before,
        boolean running,
        List<HeadlineFigure> figures,
        @Nullable DrawnChart chart) {

    public record ComparedDays(LocalDate from, LocalDate to) {}

    /** A value is missing where it is unknown, or a ratio of nothing. */
    public record HeadlineFigure(
            String key,
            String title,
            Column.ColumnType type,
            Headline.Better better,
            @Nullable String value,
            @Nullable String before) {}

    public static Overview of(Reading reading) {
        var question = reading.question();
        var report = question.report();
        var now = Instant.now();
        var earlier = report.period() == Report.ReportPeriod.NOW
                ? null
                : reading.asking(question.over(branch -> daysBefore(question, branch, now)));
        var totals = reading.totals();
        var totalsBefore = earlier == null ? null : earlier.totals();
        var figures = report.opening().headlines().stream().map(headline -> {
            var column = report.column(headline.key());
            return new HeadlineFigure(
                    column.key(),
                    question.words().heading(report, column),
                    column.type(),
                    headline.better(),
                    figure(reading, column, totals),
                    totalsBefore == null ? null : figure(reading, column, totalsBefore));
        });
        var before =
                earlier == null ? null : daysBefore(question, reading.branches().get(0), now);
        boolean running = reading.branches().stream()
                .anyMatch(branch -> !question.days().apply(branch).to().isBefore(branch.businessDay(now)));
        var chart = report.opening().chart();
        return new Overview(
                reading.currency(),
                before == null ? null : new ComparedDays(before.from(), before.to()),
                report.period() == Report.ReportPeriod.RANGE && running,
                figures.toList(),
                chart == null || totals.isEmpty() ? null : new Drawing(reading, earlier, now).of(chart, totals));
    }

    private static Days.Range daysBefore(Question question, Branch branch, Instant now) {
        var days = question.days().apply(branch);
        return question.report().period() == Report.ReportPeriod.DAY
                ? PeriodBefore.ofStanding(days.to())
                : PeriodBefore.of(days, branch.businessDay(now));
    }

    /** No rows add up to nothing, but rows whose figure is unknown leave their total unknown. */
    private static @Nullable String figure(Reading reading, Column column, Totals totals) {
        var value = totals.isEmpty() && column.addsUp()
                ? BigDecimal.ZERO
                : totals.ofAll().get(column.key());
        return column.spell(value, reading.money(), reading.question().words());
    }
}
