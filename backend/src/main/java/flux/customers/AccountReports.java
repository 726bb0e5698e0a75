package flux.customers;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Order.ascending;
import static flux.reports.Order.descending;
import static java.util.Objects.requireNonNullElse;

import flux.platform.SearchText;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.FilterName;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters.ReportSubset;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

public class AccountReports {
    /** What a customer has paid ahead belongs to no invoice. It is not yet due, so that the ages add up to the balance. */
    public static final String RECEIVABLES = """
            select id as link, name as customer, phone, balance - late_30 - late_60 - late_more as not_due, ages.*, balance
            from customers join accounts using (location_id, id),
            lateral (select coalesce(sum(owed) filter (where :today - due_on between 1 and 30), 0) as late_30,
                            coalesce(sum(owed) filter (where :today - due_on between 31 and 60), 0) as late_60,
                            coalesce(sum(owed) filter (where :today - due_on > 60), 0) as late_more
                     from jsonb_to_recordset(open_invoices) invoice (due_on date, owed numeric)) ages
            where location_id = :branch and balance <> 0
            """;

    public static final String OVERDUE = "late_30 + late_60 + late_more > 0";

    private static final Report BY_AGE = Report.asItStands("receivables", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.CUSTOMER)
            .showing(
                    text("customer"),
                    code("phone"),
                    money("not_due").summed(),
                    money("late_30").summed(),
                    money("late_60").summed(),
                    money("late_more").summed(),
                    money("balance").summed(),
                    money("overdue").summed().hidden())
            .orderedBy(descending("balance"))
            .openingWith(lessIsBetter("balance"), lessIsBetter("overdue"))
            .drawing(new Chart.OfTotals(List.of("not_due", "late_30", "late_60", "late_more")))
            .inShort("customer", "balance", "phone")
            .from("select *, balance - not_due as overdue from (%s) receivables".formatted(RECEIVABLES))
            .narrowedBy((wanted, where) -> {
                if (wanted.only == ReportSubset.OVERDUE) {
                    where.and(OVERDUE);
                }
            });

    private static final Report CUSTOMERS = Report.asItStands("customers", Capability.MANAGE_CUSTOMERS)
            .leadingTo(ReportLink.CUSTOMER)
            .showing(
                    text("name"),
                    code("phone"),
                    text("email"),
                    text("address"),
                    money("credit_limit"),
                    word("no_credit_limit"),
                    count("credit_days"),
                    money("balance").summed(),
                    text("customer_group"),
                    text("exempt_from"),
                    code("member_code"))
            .orderedBy(ascending("name"))
            .from("""
                    select id as link, name, phone, email, address, credit_limit, no_credit_limit::text, credit_days, balance,
                           customer_group, array_to_string(exempt_from, '; ') as exempt_from, member_code, search_text, archived
                    from customers join accounts using (location_id, id) where location_id = :branch
                    """)
            .searchedAndNarrowedBy((wanted, where) -> where.and("archived = ?", wanted.wantsArchived())
                    .and(
                            Customers.FINDS,
                            SearchText.patterns(wanted.q),
                            SearchText.phonePatterns(wanted.q),
                            requireNonNullElse(CustomerEntity.memberCodeOf(wanted.q), "")));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.ACCOUNTS, 10, List.of(BY_AGE));
    }

    @Produces
    static ReportSet lists() {
        return new ReportSet(ReportGroup.LISTS, 20, List.of(CUSTOMERS));
    }

    @Produces
    static FilterName customerName() {
        return new FilterName("customerId", "select name from customers where location_id = :branch and id = ?");
    }
}
