package flux.reports;

import flux.protocol.access.Capability;
import flux.reports.ReportFilters.ReportSubset;
import java.util.List;

final class AccountReports {
    /** What a customer has paid ahead belongs to no invoice. It is not yet due, so that the ages add up to the balance. */
    static final String RECEIVABLES = """
            select id as link, name as customer, phone, balance - late_30 - late_60 - late_more as not_due, ages.*, balance
            from customers join accounts using (location_id, id),
            lateral (select coalesce(sum(owed) filter (where :today - due_on between 1 and 30), 0) as late_30,
                            coalesce(sum(owed) filter (where :today - due_on between 31 and 60), 0) as late_60,
                            coalesce(sum(owed) filter (where :today - due_on > 60), 0) as late_more
                     from jsonb_to_recordset(open_invoices) invoice (due_on date, owed numeric)) ages
            where location_id = :branch and balance <> 0
            """;

    static final String OVERDUE = "late_30 + late_60 + late_more > 0";

    static final List<Report> ALL = List.of(new Report(
                    "receivables",
                    Capability.MANAGEMENT_REPORTS,
                    Report.ReportLink.CUSTOMER,
                    "customer:text phone:code not_due:money+ late_30:money+ late_60:money+ late_more:money+ balance:money+",
                    "balance desc",
                    RECEIVABLES)
            .narrowedBy((wanted, where) -> {
                if (wanted.only == ReportSubset.OVERDUE) {
                    where.and(OVERDUE);
                }
            }));

    private AccountReports() {}
}
