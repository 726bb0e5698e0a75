package flux.catalogue;

import static flux.reports.Column.percent;
import static flux.reports.Column.text;
import static flux.reports.Column.word;

import flux.protocol.access.Capability;
import flux.reports.FilterName;
import flux.reports.NameLists;
import flux.reports.Order;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

class CatalogueReports {
    private static final Report CATEGORIES =
            NameLists.report("categories", Capability.MANAGE_CATEGORIES, "categories", "id", text("name"));

    private static final Report UNITS = NameLists.report(
            "units",
            Capability.MANAGE_UNITS,
            "units",
            "fractional::text as by_weight",
            text("name"),
            word("by_weight"));

    private static final Report TAX_RATES = NameLists.report(
            "tax-rates",
            Capability.MANAGE_ITEMS,
            "tax_rates",
            "percent as tax_rate",
            text("name"),
            percent("tax_rate"));

    private static final Report TAX_GROUPS = Report.asItStands("tax-groups", Capability.MANAGE_ITEMS)
            .showing(text("name"), text("group_taxes"))
            .orderedBy(Order.ascending("name"))
            .from(TaxGroupRows.SPELT)
            .searchedAndNarrowedBy(NameLists::narrow);

    @Produces
    static ReportSet lists() {
        return new ReportSet(ReportGroup.LISTS, 40, List.of(CATEGORIES, UNITS, TAX_RATES, TAX_GROUPS));
    }

    @Produces
    static FilterName itemName() {
        return new FilterName("itemId", "select name from items where location_id = :branch and id = ?");
    }

    @Produces
    static FilterName categoryName() {
        return new FilterName("categoryId", "select name from categories where location_id = :branch and id = ?");
    }
}
