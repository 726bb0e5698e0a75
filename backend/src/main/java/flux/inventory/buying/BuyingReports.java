package flux.inventory.buying;

import static flux.reports.Column.code;
import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.price;
import static flux.reports.Column.quantity;
import static flux.reports.Column.text;
import static flux.reports.Headline.lessIsBetter;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.descending;

import flux.catalogue.MergedItems;
import flux.protocol.access.Capability;
import flux.reports.Chart;
import flux.reports.Formula;
import flux.reports.NameLists;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

class BuyingReports {
    /** A reversed receipt is neither a delivery nor something sent back. */
    private static final String PURCHASES = """
            select d.id, d.kind, d.supplier_id, m.item_id, m.quantity, m.value
            from stock_documents d
            join stock_movements m on m.location_id = :branch and m.document_id = d.id and m.kind = d.kind
            where d.location_id = :branch and d.business_day between :from and :to and d.kind in ('grn', 'supplier_return')
              and not exists (select from stock_documents
                              where location_id = :branch and refers_to = d.id and kind = 'grn_reversal')
            """;

    private static final Report BY_SUPPLIER = Report.overDays("purchases-by-supplier", Capability.PURCHASE_REPORTS)
            .leadingTo(ReportLink.SUPPLIER)
            .showing(
                    text("supplier"),
                    count("deliveries").summed(),
                    money("received").summed(),
                    money("sent_back").summed(),
                    money("net").summed(),
                    code("party").hidden())
            .orderedBy(descending("net"))
            .addedUpBy("party")
            .openingWith(neutral("net"), neutral("deliveries"), lessIsBetter("sent_back"))
            .drawing(new Chart.Ranking("supplier", "net"))
            .inShort("supplier", "net", "deliveries")
            .from("""
                    select suppliers.id as link, name as supplier, coalesce(party_id, suppliers.id) as party,
                           count(distinct p.id) filter (where kind = 'grn') as deliveries,
                           coalesce(sum(value) filter (where kind = 'grn'), 0) as received,
                           coalesce(-sum(value) filter (where kind <> 'grn'), 0) as sent_back, sum(value) as net
                    from (%s) p join suppliers on location_id = :branch and suppliers.id = supplier_id
                    group by 1, 2, 3
                    """.formatted(PURCHASES));

    private static final Report BY_ITEM = Report.overDays("purchases-by-item", Capability.PURCHASE_REPORTS)
            .leadingTo(ReportLink.ITEM)
            .showing(
                    text("item"),
                    code("sku"),
                    quantity("quantity").summed(),
                    price("average_cost").workedOut(Formula.ratio("net", "quantity")),
                    money("net").summed(),
                    code("product").hidden())
            .orderedBy(descending("net"))
            .addedUpBy("product")
            .openingWith(neutral("net"), neutral("quantity"))
            .drawing(new Chart.Ranking("item", "net"))
            .inShort("item", "net", "quantity", "average_cost")
            .from("""
                    select items.id as link, name as item, sku, product_id as product,
                           sum(quantity) as quantity, sum(value) as net
                    from (%s) p join items on location_id = :branch and items.id = %s
                    group by 1, 2, 3, 4
                    """.formatted(PURCHASES, MergedItems.survivorOf("item_id")));

    private static final Report SUPPLIERS = NameLists.report(
                    "suppliers",
                    Capability.MANAGE_SUPPLIERS,
                    "suppliers",
                    "phone, email, address",
                    text("name"),
                    code("phone"),
                    text("email"),
                    text("address"))
            .searchedAndNarrowedBy(NameLists::narrowContacts);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.BUYING, 10, List.of(BY_SUPPLIER, BY_ITEM));
    }

    @Produces
    static ReportSet lists() {
        return new ReportSet(ReportGroup.LISTS, 30, List.of(SUPPLIERS));
    }
}
