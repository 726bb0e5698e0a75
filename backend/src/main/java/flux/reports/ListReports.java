package flux.reports;

import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.protocol.Barcodes;
import flux.protocol.access.Capability;
import flux.reports.Report.ReportLink;
import flux.reports.ReportFilters.ReportSubset;
import java.util.List;

/**
 * The master lists and the audit log, so that they export like any report, under the filters of their own pages. Import
 * reads the first three back.
 */
final class ListReports {
    static final String TILLS = """
            select name, prefix, last_contact_at as last_contact, (revoked_at is null)::text as active,
                   revoked_at is null and coalesce(last_contact_at, enrolled_at) < now() - interval '1 day' as silent
            from tills where location_id = :branch
            """;

    static final List<Report> ALL = List.of(
            new Report("items", Capability.MANAGE_ITEMS, ReportLink.ITEM, """
                    sku:code name:text price:price tax_rate:percent barcodes:code category:text unit:text by_weight:word
                    tracks_lots:word reorder_level:quantity packs:text
                    """, "name", """
                    select items.id as link, sku, items.name, price, tax_rate, categories.name as category, units.name as unit,
                           (select string_agg(code, ', ') from jsonb_array_elements_text(barcodes) code) as barcodes,
                           fractional::text as by_weight, tracks_lots::text, reorder_level,
                           (select string_agg(rtrim(format('%s | %s | %s | %s', name, size, price, barcode)), '; ')
                            from jsonb_to_recordset(packs) pack (name text, size text, price text, barcode text)) as packs,
                           items.search_text, items.archived, category_id
                    from items
                    left join categories on categories.location_id = :branch and categories.id = category_id
                    left join units on units.location_id = :branch and units.id = unit_id
                    left join stock_levels on stock_levels.location_id = :branch and stock_levels.id = items.id
                    where items.location_id = :branch
                    """)
                    .narrowedBy(ListReports::narrowItems),
            new Report(
                            "customers",
                            Capability.MANAGE_CUSTOMERS,
                            ReportLink.CUSTOMER,
                            "name:text phone:code email:text address:text credit_limit:money no_credit_limit:word credit_days:count balance:money+",
                            "name",
                            """
                    select id as link, name, phone, email, address, credit_limit, no_credit_limit::text, credit_days, balance,
                           search_text, archived
                    from customers join accounts using (location_id, id) where location_id = :branch
                    """)
                    .narrowedBy(ListReports::narrowNames),
            list(
                    "suppliers",
                    Capability.MANAGE_SUPPLIERS,
                    "name:text phone:code email:text address:text",
                    "phone, email, address",
                    "suppliers"),
            list("categories", Capability.MANAGE_CATEGORIES, "name:text", "id", "categories"),
            list(
                    "units",
                    Capability.MANAGE_UNITS,
                    "name:text by_weight:word",
                    "fractional::text as by_weight",
                    "units"),
            list(
                    "tax-rates",
                    Capability.MANAGE_ITEMS,
                    "name:text tax_rate:percent",
                    "percent as tax_rate",
                    "tax_rates"),
            new Report(
                            "users",
                            Capability.MANAGE_USERS,
                            ReportLink.NONE,
                            "name:text username:text role:word active:word",
                            "name",
                            """
                    select display_name as name, username, role, active::text, :branch = any(location_ids) as works_here
                    from users where :branch = any(location_ids) or flux.acting_as() = 'super_admin'
                    """)
                    .narrowedBy((wanted, where) -> where.and("(works_here or ?)", wanted.wantsEveryBranch())
                            .given(SearchText.inSql("name || ' ' || username") + " like all(?)", wanted.patterns())),
            new Report(
                            "tills",
                            Capability.MANAGE_TILLS,
                            ReportLink.NONE,
                            "name:text prefix:code last_contact:time active:word",
                            "name",
                            TILLS)
                    .narrowedBy((wanted, where) -> {
                        if (wanted.only == ReportSubset.SILENT) {
                            where.and("silent");
                        }
                    }),
            StockList.REPORT,
            new Report(
                            "audit-log",
                            Capability.AUDIT_LOG,
                            ReportLink.NONE,
                            "time:time made_by:text kind:word name:text details:text",
                            "time desc",
                            """
                    select recorded_at as time, actor_name as made_by, kind, label as name, left(details::text, 30000) as details,
                           actor_id, subject_id
                    from audit_log
                    where location_id = :branch
                      and recorded_at >= :from::timestamp at time zone :zone and recorded_at < (:to + 1)::timestamp at time zone :zone
                    """)
                    .narrowedBy((wanted, where) -> where.given("actor_id = ?", wanted.actorId)
                            .given("? in (kind, split_part(kind, '.', 1))", wanted.kind)
                            .given("subject_id = ?", wanted.subjectId)
                            .given(SearchText.inSql("name") + " like all(?)", wanted.patterns())));

    private ListReports() {}

    /** For a query whose {@code link} is an item, and which has its {@code search_text}, {@code archived} and category. */
    static void narrowItems(ReportFilters wanted, Where where) {
        where.and("archived = ?", wanted.wantsArchived()).given("category_id = ?", wanted.categoryId);
        if (wanted.q != null) {
            where.and(
                    "(search_text like all(?) or link = (select item_id from barcodes where location_id = :branch and barcode_key = ?))",
                    SearchText.patterns(wanted.q),
                    Barcodes.key(wanted.q));
        }
    }

    private static void narrowNames(ReportFilters wanted, Where where) {
        where.and("archived = ?", wanted.wantsArchived()).given("search_text like all(?)", wanted.patterns());
    }

    private static Report list(String name, Capability needs, String columns, String fields, String table) {
        var query = "select name, search_text, archived, " + fields + " from " + table + " where location_id = :branch";
        return new Report(name, needs, ReportLink.NONE, columns, "name", query).narrowedBy(ListReports::narrowNames);
    }
}
