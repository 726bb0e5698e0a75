package flux.sales.reports;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.percent;
import static flux.reports.Column.price;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Headline.moreIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.ascending;

import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Report;
import java.util.List;

/**
 * A row for each tax at each rate, less returns. Goods with two taxes are in the base of both, but their sales count
 * once, under the first, so that the totals are the shop's.
 */
final class TaxReport {
    /** Lines that were taxed alike, together. A return's figures are negative. */
    private static final String LINES = """
            select tax_rate, taxes, count(*) as times, sum(total - tax) as before_tax, sum(tax) as tax,
                   sum(coalesce(quantity * pack_size, quantity)) as units
            from sale_lines
            where location_id = :branch and business_day between :from and :to and sale_id %s
            group by tax_rate, taxes
            union all
            select tax_rate, taxes, -count(*), -sum(total - tax), -sum(tax), -sum(units)
            from (%s) returned
            group by tax_rate, taxes
            """.formatted(SalesReports.NOT_VOIDED, SalesReports.RETURNED);

    /** Each of their taxes. A single rate has the branch's name for it, and a compound tax takes in those before it. */
    private static final String PARTS = """
            select case when lines.taxes is null then rates.name else part #>> '{tax,name}' end as name,
                   case when lines.taxes is null then tax_rate else (part #>> '{tax,percent}')::numeric end as percent,
                   (part #>> '{tax,per_unit}')::numeric as per_unit,
                   part #>> '{tax,exempt}' is not null as is_exempt,
                   times < 0 as is_return,
                   coalesce(times * (part ->> 'amount')::numeric, lines.tax) as tax,
                   before_tax + case when part #>> '{tax,compound}' is null then 0 else times * earlier end as base,
                   case when coalesce(rank, 1) = 1 then before_tax else 0 end as before_tax,
                   units
            from (%s) lines
            left join lateral (
                select part,
                       row_number() over (order by part #>> '{tax,percent}' is null, position) as rank,
                       coalesce(sum((part ->> 'amount')::numeric) filter (where part #>> '{tax,on_top}' is null)
                                over (order by position rows between unbounded preceding and 1 preceding), 0) as earlier
                from jsonb_array_elements(lines.taxes) with ordinality parts (part, position)) named on true
            left join tax_rates rates on rates.location_id = :branch and rates.percent = tax_rate and not rates.archived
            """.formatted(LINES);

    static final Report REPORT = Report.overDays("tax", Capability.SALES_REPORTS)
            .showing(
                    text("tax_name").orWord("unnamed_tax").appended(),
                    percent("tax_rate"),
                    price("per_unit").appended(),
                    money("tax_base").overlapping().appended(),
                    quantity("units_taxed").overlapping().appended(),
                    money("exempt_sales").overlapping().appended(),
                    money("tax_returned").summed().appended(),
                    money("before_tax").summed(),
                    money("tax").summed(),
                    money("total").summed(),
                    code("tax_key").hidden())
            .orderedBy(ascending("tax_rate"), ascending("tax_name"))
            .addedUpBy("tax_key")
            .openingWith(neutral("tax"), moreIsBetter("before_tax"), moreIsBetter("total"))
            .drawing(new Chart.OfTotals(List.of("before_tax", "tax")))
            .inShort("tax_name", "tax", "tax_rate", "per_unit")
            .from("""
                    select concat(lower(label), '|', trim_scale(percent), '|', trim_scale(per_unit)) as tax_key,
                           min(label) as tax_name, percent as tax_rate, per_unit,
                           case when per_unit is null then coalesce(sum(base) filter (where not is_exempt), 0) end as tax_base,
                           case when per_unit is not null then coalesce(sum(units) filter (where not is_exempt), 0) end as units_taxed,
                           sum(base) filter (where is_exempt) as exempt_sales,
                           coalesce(-sum(tax) filter (where is_return), 0) as tax_returned,
                           sum(before_tax) as before_tax, sum(tax) as tax, sum(before_tax + tax) as total
                    from (select *, nullif(name, concat(trim_scale(percent), '%%')) as label from (%s) parts) labelled
                    group by lower(label), percent, per_unit
                    """.formatted(PARTS));

    private TaxReport() {}
}
