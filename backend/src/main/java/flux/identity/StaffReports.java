package flux.identity;

import static flux.reports.Column.code;
import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Order.ascending;

import flux.platform.SearchText;
import flux.protocol.access.Capability;
import flux.reports.FilterName;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.ReportFilters.ReportSubset;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

public class StaffReports {
    public static final String TILLS = """
            select name, prefix, last_contact_at as last_contact, (revoked_at is null)::text as active,
                   revoked_at is null and coalesce(last_contact_at, enrolled_at) < now() - interval '1 day' as silent
            from tills where location_id = :branch
            """;

    private static final Report USERS = Report.asItStands("users", Capability.MANAGE_USERS)
            .showing(text("name"), text("username"), word("role"), word("active"))
            .orderedBy(ascending("name"))
            .from("""
                    select display_name as name, username, role, active::text, :branch = any(location_ids) as works_here
                    from users where :branch = any(location_ids) or flux.acting_as() = 'super_admin'
                    """)
            .searchedAndNarrowedBy((wanted, where) -> where.and("(works_here or ?)", wanted.wantsEveryBranch())
                    .given(SearchText.inSql("name || ' ' || username") + " like all(?)", wanted.patterns()));

    private static final Report TILL_LIST = Report.asItStands("tills", Capability.MANAGE_TILLS)
            .showing(text("name"), code("prefix"), time("last_contact"), word("active"))
            .orderedBy(ascending("name"))
            .from(TILLS)
            .narrowedBy((wanted, where) -> {
                if (wanted.only == ReportSubset.SILENT) {
                    where.and("silent");
                }
            });

    @Produces
    static ReportSet lists() {
        return new ReportSet(ReportGroup.LISTS, 50, List.of(USERS, TILL_LIST));
    }

    @Produces
    static FilterName actorName() {
        // An API key is no user, and is known here by what it has done.
        return new FilterName("actorId", """
                select name
                from (select id, display_name as name from users
                      union all select actor_id, actor_name from audit_log where location_id = :branch) actors
                where id = ? limit 1
                """);
    }
}
