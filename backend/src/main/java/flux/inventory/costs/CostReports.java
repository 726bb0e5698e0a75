package flux.inventory.costs;

import static flux.reports.Column.code;
import static flux.reports.Column.money;
import static flux.reports.Column.price;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Order.ascending;

import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** The items whose cost is unknown or in doubt. */
public class CostReports {
    public static final String UNCOSTED = """
            select id as link, name as item, sku, on_hand, price
            from stock_levels join items using (location_id, id)
            where location_id = :branch and costed_at is null and not archived
              and (on_hand <> 0 or merges is not null
                   or exists (select from stock_movements
                              where location_id = :branch and item_id = items.id and quantity < 0 and kind <> 'grn_reversal'))
            """;

    private static final Report UNKNOWN_COSTS = Report.asItStands("unknown-costs", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(text("item"), code("sku"), quantity("on_hand"), price("price"))
            .orderedBy(ascending("item"))
            .inShort("item", "on_hand", "price")
            .from(UNCOSTED);

    private static final Report MISVALUED = Report.asItStands("misvalued", Capability.STOCK_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    money("stock_value_change").summed(),
                    money("cost_change").summed(),
                    money("losses_change").summed(),
                    money("transferred_change").summed())
            .orderedBy(ascending("item"))
            .inShort("item", "stock_value_change", "cost_change")
            .from("""
                    select id as link, name as item, sku, stock_value as stock_value_change, cost_of_sales as cost_change,
                           losses as losses_change, transferred as transferred_change
                    from stock_levels join items using (location_id, id),
                    jsonb_to_record(misvalued) wrong (stock_value numeric, cost_of_sales numeric, losses numeric, transferred numeric)
                    where location_id = :branch and misvalued is not null
                    """);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.STOCK, 30, List.of(UNKNOWN_COSTS, MISVALUED));
    }
}
