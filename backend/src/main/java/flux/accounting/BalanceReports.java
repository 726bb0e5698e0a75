package flux.accounting;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Report;

/** Balances at the end of a past day, for the accountant. The menu's own reports of these know only the present. */
final class BalanceReports {
    static final Report CUSTOMERS = Report.asAtDay("customer-balances", Capability.MANAGEMENT_REPORTS)
            .showing(text("customer"), money("balance").summed())
            .orderedBy(descending("balance"))
            .from("""
                    select name as customer, balance
                    from (select customer_id, sum(amount) as balance from account_entries
                          where location_id = :branch and business_day <= :to group by customer_id) sums
                    join customers on location_id = :branch and id = customer_id
                    where balance <> 0
                    """);

    static final Report GIFT_CARDS = Report.asAtDay("card-balances", Capability.MANAGEMENT_REPORTS)
            .showing(code("card_ending"), money("balance").summed())
            .orderedBy(descending("balance"))
            .from("""
                    select ending as card_ending, sums.balance
                    from (select card_id, sum(amount) as balance from card_entries
                          where location_id = :branch and business_day <= :to and not points group by card_id) sums
                    join cards on location_id = :branch and id = card_id
                    where sums.balance <> 0
                    """);

    private BalanceReports() {}
}
