package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.percent;
import static flux.reports.Column.text;
import static flux.reports.Headline.moreIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.catalogue.MergedItems;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Formula;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

public class OffersReport {
    /**
     * The lines that offers took something off: as sold, as they came back, and as their costs have been mended since.
     * {@code part} is how much of the line each row is.
     */
    private static final String LINES = """
            select item_id, savings, 1 as part, total - tax as before_tax, cost
            from sale_lines
            where location_id = :branch and business_day between :from and :to and savings is not null and sale_id %1$s
            union all
            select sold.item_id, savings, -back.quantity / sold.quantity, back.tax - back.total, -back.cost
            from refunds
            join refund_lines back on back.location_id = :branch and back.refund_id = refunds.id
            join sale_lines sold on sold.location_id = :branch and sold.sale_id = back.sale_id and sold.line = back.line
            where refunds.location_id = :branch and refunds.business_day between :from and :to and savings is not null
            union all
            select sold.item_id, savings, 0, 0, -mend.value
            from stock_movements mend
            left join refund_lines back
                   on back.location_id = :branch and mend.kind = 'return'
                  and back.refund_id = mend.document_id and back.position = mend.line
            join sale_lines sold
              on sold.location_id = :branch and sold.sale_id = coalesce(back.sale_id, mend.document_id)
             and sold.line = coalesce(back.line, mend.line)
            where mend.location_id = :branch and mend.business_day between :from and :to
              and mends and mend.kind in ('sale', 'return') and savings is not null and sold.sale_id %1$s
            """.formatted(SalesReports.NOT_VOIDED);

    /** Offers share a line as they share its saving, so that no sale is counted twice. */
    private static final String SHARES = """
            select offer_id, 0 as uses, amount * part as saving, before_tax * amount / whole as before_tax,
                   case when costed_at is null then before_tax * amount / whole end as uncosted,
                   case when costed_at is not null then cost * amount / whole end as cost
            from (%s) lines
            left join stock_levels on location_id = :branch and id = %s
            cross join lateral (
                select offer_id, amount, sum(amount) over () as whole
                from jsonb_to_recordset(savings) as saved (offer_id uuid, amount numeric)
                where amount > 0) savings
            """.formatted(LINES, MergedItems.survivorOf("item_id"));

    private static final String USES = """
            select offer_id, times, 0, 0, null, null
            from sales cross join lateral jsonb_to_recordset(offer_uses) as used (offer_id uuid, times bigint)
            where location_id = :branch and business_day between :from and :to and status = 'posted'
              and offer_uses is not null
            """;

    /** An offer that runs in several branches has one id in them all. */
    private static final Report OFFERS = Report.overDays("offers", Capability.MANAGEMENT_REPORTS)
            .leadingTo(ReportLink.OFFER)
            .showing(
                    text("offer"),
                    count("uses").summed(),
                    money("saving").summed(),
                    money("before_tax").summed(),
                    money("uncosted").summed(),
                    money("cost").summed(),
                    money("margin").summed(),
                    percent("margin_percent").summed().workedOut(Formula.perHundred("margin", "costed")),
                    money("costed").summed().hidden(),
                    code("link").hidden())
            .orderedBy(descending("saving"))
            .addedUpBy("link")
            .openingWith(neutral("saving"), moreIsBetter("uses"), moreIsBetter("before_tax"), moreIsBetter("margin"))
            .drawing(new Chart.Ranking("offer", "saving"))
            .inShort("offer", "saving", "uses", "margin")
            .from("""
                    select offer_id as link, terms ->> 'name' as offer, uses, saving, before_tax, uncosted, cost,
                           before_tax - coalesce(uncosted, 0) - cost as margin, before_tax - coalesce(uncosted, 0) as costed
                    from (select offer_id, sum(uses) as uses, sum(saving) as saving, sum(before_tax) as before_tax,
                                 sum(uncosted) as uncosted, sum(cost) as cost
                          from (%s union all %s) parts group by offer_id) sums
                    left join offers on location_id = :branch and id = offer_id and replaced_at is null
                    """.formatted(SHARES, USES));

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.SALES, 25, List.of(OFFERS));
    }
}
