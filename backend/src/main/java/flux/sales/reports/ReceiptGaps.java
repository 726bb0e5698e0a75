package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.text;
import static flux.reports.Order.ascending;

import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** Receipts that a till numbered and the server never got. */
class ReceiptGaps {
    private static final Report RECEIPT_GAPS = Report.overDays("receipt-gaps", Capability.MANAGEMENT_REPORTS)
            .showing(
                    text("till"),
                    code("first_missing"),
                    code("last_missing"),
                    count("missing").summed())
            .orderedBy(ascending("till"), ascending("first_missing"))
            .inShort("till", "missing", "first_missing", "last_missing")
            .from("""
                    with others as (
                        select number, business_day from refunds where location_id = :branch and kind = 'return'
                        union all
                        select number, business_day from account_entries where location_id = :branch and kind = 'payment'
                        union all
                        select receipt_number, (received_at at time zone :zone)::date
                        from reviews where location_id = :branch and state <> 'applied'
                    ), seen as (
                        select number, split_part(number, '-', 1) as prefix, split_part(number, '-', 2)::bigint as serial
                        from (select number from sales where location_id = :branch and business_day between :from and :to
                              union all
                              select number collate "C" from others where business_day between :from and :to) numbers
                        where number ~ '^[0-9]+[A-Z]+-[0-9]{1,15}$'
                    ), jumps as (
                        select * from (select *, lag(serial, 1, 0::bigint) over (partition by prefix order by serial) as before from seen) steps
                        where serial > before + 1
                    )
                    -- A jump within the range is a gap only if no other day has the numbers in between.
                    select tills.name as till, prefix || '-' || to_char(last_seen + 1, 'FM999999999000000') as first_missing,
                           prefix || '-' || to_char(serial - 1, 'FM999999999000000') as last_missing, serial - last_seen - 1 as missing
                    from jumps join (select name, prefix from tills where location_id = :branch) tills using (prefix),
                    lateral (select greatest(before, max(substring(number from '-([0-9]{1,15})$')::bigint)) as last_seen
                             from ((select number from sales
                                    where location_id = :branch and number > jumps.prefix || '-' and number < jumps.number
                                    order by number desc limit 1)
                                   union all
                                   select number collate "C" from others
                                   where number collate "C" > jumps.prefix || '-' and number collate "C" < jumps.number) earlier) found
                    where serial > last_seen + 1
                    """);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.LOSS_PREVENTION, 30, List.of(RECEIPT_GAPS));
    }
}
