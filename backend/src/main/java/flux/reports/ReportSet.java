package flux.reports;

import java.util.List;

/** Reports that an area offers. Within its group, the menu lists sets by their {@code place}. */
public record ReportSet(Report.ReportGroup group, int place, List<Report> reports) {}
