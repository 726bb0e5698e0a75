package flux.payables;

import static flux.reports.Column.code;
import static flux.reports.Column.date;
import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Column.word;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters.ReportSubset;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

class PayableReports {
    /**
     * Payments and returns have no due date, and settle what fell due first. So what is open from before a day is what
     * was due before it, less all of those. What was paid ahead is not yet due, so that the ages add up to the balance.
     */
    private static final Report BY_AGE = Report.asAtDay("payables", Capability.PURCHASE_REPORTS)
            .leadingTo(ReportLink.SUPPLIER)
            .showing(
                    text("supplier"),
                    money("not_due").summed(),
                    money("late_30").summed(),
                    money("late_60").summed(),
                    money("late_more").summed(),
                    money("balance").summed(),
                    money("overdue").summed().hidden())
            .orderedBy(descending("balance"))
            .openingWith(lessIsBetter("balance"), lessIsBetter("overdue"))
            .drawing(new Chart.OfTotals(List.of("not_due", "late_30", "late_60", "late_more")))
            .inShort("supplier", "balance")
            .from("""
                    select id as link, name as supplier, balance - overdue as not_due, overdue - past_30 as late_30,
                           past_30 - late_more as late_60, late_more, balance, overdue
                    from (select supplier_id, sum(amount) as balance,
                                 greatest(sum(amount) filter (where due_on is null or due_on < :to), 0) as overdue,
                                 greatest(sum(amount) filter (where due_on is null or due_on < :to - 30), 0) as past_30,
                                 greatest(sum(amount) filter (where due_on is null or due_on < :to - 60), 0) as late_more
                          from supplier_entries where location_id = :branch and business_day <= :to
                          group by supplier_id) ages
                    join suppliers on location_id = :branch and id = supplier_id
                    where balance <> 0
                    """)
            .narrowedBy((wanted, where) -> {
                if (wanted.only == ReportSubset.OVERDUE) {
                    where.and("overdue > 0");
                }
            });

    private static final Report TAX = Report.overDays("purchase-tax", Capability.PURCHASE_REPORTS)
            .leadingTo(ReportLink.STOCK_DOCUMENT)
            .showing(
                    date("day"),
                    text("supplier"),
                    word("kind"),
                    code("number"),
                    code("invoice"),
                    money("goods").summed(),
                    money("freight").summed(),
                    money("tax").summed(),
                    money("total").summed())
            .orderedBy(descending("day"), descending("number"))
            .openingWith(neutral("tax"), neutral("total"))
            .inShort("supplier", "tax", "day", "invoice")
            .from("""
                    select document_id as link, business_day as day, name as supplier,
                           case kind when 'receipt' then 'grn.post' else 'supplier.return' end as kind, number,
                           reference as invoice, sum(net) as goods, sum(freight) as freight, sum(tax) as tax, sum(amount) as total
                    from supplier_entries e join suppliers s on s.location_id = :branch and s.id = supplier_id
                    where e.location_id = :branch and business_day between :from and :to and kind in ('receipt', 'return')
                    group by 1, 2, 3, 4, 5, 6
                    having count(reversal_id) = 0
                    """);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.BUYING, 20, List.of(BY_AGE, TAX));
    }
}
