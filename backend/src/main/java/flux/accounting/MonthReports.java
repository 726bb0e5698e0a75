package flux.accounting;

import flux.accounting.entries.Period;
import flux.platform.Caller;
import flux.platform.db.Database;
import flux.platform.http.Days;
import flux.protocol.Language;
import flux.protocol.changes.Branch;
import flux.reports.Report;
import flux.reports.ReportFilters;
import flux.reports.ReportSet;
import flux.reports.Words;
import flux.reports.reading.Question;
import flux.reports.reading.Reading;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reports that go to the accountant with the journal: of its days, or as at the end of them. */
@Singleton
class MonthReports {
    private static final List<String> NAMES =
            List.of("tax", "purchase-tax", "stock-on-hand", "losses", "payables", "gift-cards");

    private final Database database;
    private final List<Report> reports;

    MonthReports(Database database, Instance<ReportSet> sets) {
        this.database = database;
        var offered = sets.stream().flatMap(set -> set.reports().stream()).filter(each -> NAMES.contains(each.name()));
        reports = Stream.concat(offered, Stream.of(CustomerBalances.REPORT)).toList();
    }

    List<Reading> of(Caller reader, Branch branch, Period period, @Nullable Language language) {
        var days = new Days.Range(period.from(), period.to());
        return reports.stream()
                .map(report -> new Question(
                        report,
                        any -> days,
                        new ReportFilters(),
                        Words.in(language),
                        Question.Layout.ONE_BRANCH,
                        report.order()))
                .map(question -> new Reading(database, reader, List.of(branch), question))
                .toList();
    }
}
