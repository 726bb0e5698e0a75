package flux.reports;

import flux.platform.Caller;
import flux.platform.Problem;
import flux.reports.Report.ReportGroup;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every report, by its place in the menu. */
final class Reports {
    static final Map<ReportGroup, List<Report>> BY_GROUP = new EnumMap<>(Map.of(
            ReportGroup.SALES,
                    Stream.concat(SalesReports.ALL.stream(), SalesDetails.ALL.stream())
                            .toList(),
            ReportGroup.LOSS_PREVENTION, LossReports.ALL,
            ReportGroup.STOCK,
                    Stream.concat(StockReports.ALL.stream(), CostReports.ALL.stream())
                            .toList(),
            ReportGroup.BUYING, BuyingReports.ALL,
            ReportGroup.ACCOUNTS, AccountReports.ALL,
            ReportGroup.LISTS, ListReports.ALL));

    private Reports() {}

    static Report open(String name, Caller.SignedIn reader) {
        var report = BY_GROUP.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("report"));
        if (!report.needs().grantTo(reader.role()).mayView()) {
            throw Problem.forbidden("Your role may not read this report.");
        }
        return report;
    }
}
