package flux.dashboard;

import flux.customers.AccountReports;
import flux.identity.StaffReports;
import flux.inventory.costs.CostReports;
import flux.inventory.stock.StockReports;
import flux.protocol.operations.BillLine;
import flux.sales.reports.MarginReport;
import flux.sales.reports.SalesReports;
import flux.sales.reports.UnlistedGoods;

/** Wherever a report shows the same figure, the dashboard counts that report's own rows. */
final class DashboardQueries {
    static final String DAYS = """
            select :from + age as day, coalesce(count, 0) as count, coalesce(total, ?) as total
            from generate_series(0, :to - :from) age
            left join (select business_day, count(*), sum(total) as total from sales
                       where location_id = :branch and business_day between :from and :to and %s
                       group by 1) sold on business_day = :from + age
            order by 1
            """.formatted(SalesReports.IS_A_SALE);

    static final String FIRST_DAY_UNTIL = """
            select :from as day, count(*), coalesce(sum(total), ?) as total from sales
            where location_id = :branch and business_day = :from and %s and occurred_at <= ?
            """.formatted(SalesReports.IS_A_SALE);

    static final String HOURS = """
            select extract(hour from occurred_at at time zone :zone)::int as hour,
                   coalesce(sum(total) filter (where business_day = :to), ?) as today,
                   coalesce(sum(total) filter (where business_day = :from), ?) as last_week
            from sales where location_id = :branch and business_day in (:from, :to) and status = 'posted'
            group by 1 order by 1
            """;

    static final String BEST_SELLERS = """
            select item_id, name, quantity, total
            from (select * from (%s) sold where item_id <> '%s' order by total desc limit 8) best
            join items on location_id = :branch and id = item_id
            order by total desc
            """.formatted(SalesReports.linesBy("item_id"), BillLine.NO_ITEM);

    static final String MARGIN = """
            select coalesce(sum(before_tax), 0) as before_tax, coalesce(sum(uncosted), 0) as uncosted,
                   coalesce(sum(cost), 0) as cost, coalesce(sum(margin), 0) as margin
            from (%s) sold
            """.formatted(MarginReport.SOLD);

    static final String HELD = "select count(*) from reviews where location_id = :branch and state = 'held'";

    static final String ATTENTION = """
            select (select count(*) from reviews where location_id = :branch and state = 'held') as held,
                   (select count(*) from reviews where location_id = :branch and unseen) as flagged,
                   (select count(*) from (%s) low) as low_stock,
                   (select count(*) from stock_levels where location_id = :branch and on_hand < 0) as negative_stock,
                   (select count(*) from (%s) lots where %s) as expiring_lots,
                   (select count(*) from (%s) owing where %s) as overdue_accounts,
                   (select count(*) from transfers
                    where location_id = :branch and direction = 'in' and status = 'in_transit') as transfers_to_receive,
                   (select count(*) from (%s) tills where silent) as silent_tills,
                   (select count(*) from (%s) uncosted) as unknown_costs,
                   (select count(*) from stock_levels where location_id = :branch and misvalued is not null) as misvalued,
                   (select count(barcode) from (%s) unlisted) as unknown_barcodes
            """.formatted(
                    StockReports.LOW_STOCK,
                    StockReports.EXPIRING,
                    StockReports.WITHIN_WEEK,
                    AccountReports.RECEIVABLES,
                    AccountReports.OVERDUE,
                    StaffReports.TILLS,
                    CostReports.UNCOSTED,
                    UnlistedGoods.ROWS);

    static final String FIRST_STEPS = """
            select exists (select from items where location_id = :branch) as has_items,
                   exists (select from users where active and pin_keys <> '[]'
                           and (role = 'super_admin' or :branch = any(location_ids))) as has_staff_with_pin,
                   exists (select from tills where location_id = :branch and revoked_at is null) as has_till,
                   exists (select from sales where location_id = :branch) as has_sale
            """;

    private DashboardQueries() {}
}
