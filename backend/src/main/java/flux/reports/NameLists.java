package flux.reports;

import static flux.reports.Order.ascending;

import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.protocol.access.Capability;

/** A list of named things, to export under the filters of its own page. */
public final class NameLists {
    private NameLists() {}

    public static Report report(String name, Capability needs, String table, String fields, Column... columns) {
        return Report.asItStands(name, needs)
                .showing(columns)
                .orderedBy(ascending("name"))
                .from("select name, search_text, archived, " + fields + " from " + table
                        + " where location_id = :branch")
                .searchedAndNarrowedBy(NameLists::narrow);
    }

    public static void narrow(ReportFilters wanted, Where where) {
        where.and("archived = ?", wanted.wantsArchived()).given("search_text like all(?)", wanted.patterns());
    }

    public static void narrowContacts(ReportFilters wanted, Where where) {
        where.and("archived = ?", wanted.wantsArchived())
                .and(SearchText.FINDS_CONTACT, SearchText.patterns(wanted.q), SearchText.phonePatterns(wanted.q));
    }
}
