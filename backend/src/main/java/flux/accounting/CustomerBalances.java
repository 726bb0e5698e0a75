package flux.accounting;

import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Report;

/** What each customer owed at the end of a past day, for the accountant. The report of ages knows only the present. */
final class CustomerBalances {
    static final Report REPORT = Report.asAtDay("customer-balances", Capability.MANAGEMENT_REPORTS)
            .showing(text("customer"), money("balance").summed())
            .orderedBy(descending("balance"))
            .from("""
                    select name as customer, balance
                    from (select customer_id, sum(amount) as balance from account_entries
                          where location_id = :branch and business_day <= :to group by customer_id) sums
                    join customers on location_id = :branch and id = customer_id
                    where balance <> 0
                    """);

    private CustomerBalances() {}
}
