package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.word;
import static flux.reports.Headline.moreIsBetter;
import static flux.reports.Order.ascending;

import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** By the clock on each branch's wall, so the hour that comes twice when summer time ends is one row. */
class HourlyReport {
    private static final Report BY_HOUR = Report.overDays("sales-by-hour", Capability.SALES_REPORTS)
            .showing(
                    word("weekday"),
                    code("hour"),
                    count("count").summed(),
                    money("sales").summed(),
                    money("returns").summed(),
                    money("net").summed(),
                    SalesReports.AVERAGE_SALE)
            .orderedBy(ascending("weekday"), ascending("hour"))
            .addedUpBy("weekday", "hour")
            .openingWith(moreIsBetter("net"), moreIsBetter("count"), moreIsBetter("average_sale"))
            .inShort("weekday", "net", "hour", "count")
            .from("""
                    select 'weekday_' || weekday as weekday, lpad(hour::text, 2, '0') || ':00' as hour,
                           count, sales, returns, sales - returns as net
                    from (select extract(isodow from business_day)::int as weekday,
                                 extract(hour from occurred_at at time zone :zone)::int as hour,
                                 sum(count) as count, sum(sales) as sales, sum(returns) as returns
                          from (%s) documents group by 1, 2) hours
                    """.formatted(SalesReports.DOCUMENTS));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.SALES, 15, List.of(BY_HOUR));
    }
}
