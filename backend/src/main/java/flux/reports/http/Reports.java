package flux.reports.http;

import flux.platform.Caller;
import flux.platform.Problem;
import flux.reports.Report;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

/** Every report that the areas offer, in the order of the menu. */
@Singleton
class Reports {
    private final List<ReportSet> sets;

    Reports(Instance<ReportSet> offered) {
        sets = offered.stream()
                .sorted(Comparator.comparing(ReportSet::group).thenComparing(ReportSet::place))
                .toList();
    }

    List<ReportSet> sets() {
        return sets;
    }

    Report open(String name, Caller.SignedIn reader) {
        var report = sets.stream()
                .flatMap(set -> set.reports().stream())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("report"));
        if (!reader.grant(report.needs()).mayView()) {
            throw Problem.forbidden("Your role may not read this report.");
        }
        return report;
    }
}
