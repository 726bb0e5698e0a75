package flux.reports;

import static flux.reports.Column.text;
import static flux.reports.Column.time;
import static flux.reports.Column.word;
import static flux.reports.Order.descending;

import flux.platform.SearchText;
import flux.protocol.access.Capability;
import flux.reports.Report.ReportGroup;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** It is here because every export writes to the audit log, which therefore cannot depend on reports. */
class AuditReport {
    private static final Report AUDIT_LOG = Report.overDays("audit-log", Capability.AUDIT_LOG)
            .showing(time("time"), text("made_by"), word("kind"), text("name"), text("details"))
            .orderedBy(descending("time"))
            .from("""
                    select recorded_at as time, actor_name as made_by, kind, label as name, left(details::text, 30000) as details,
                           actor_id, subject_id
                    from audit_log
                    where location_id = :branch
                      and recorded_at >= :from::timestamp at time zone :zone and recorded_at < (:to + 1)::timestamp at time zone :zone
                    """)
            .searchedAndNarrowedBy((wanted, where) -> where.given("actor_id = ?", wanted.actorId)
                    .given("? in (kind, split_part(kind, '.', 1))", wanted.kind)
                    .given("subject_id = ?", wanted.subjectId)
                    .given(SearchText.inSql("name") + " like all(?)", wanted.patterns()));

    @Produces
    static ReportSet lists() {
        return new ReportSet(ReportGroup.LISTS, 60, List.of(AUDIT_LOG));
    }
}
