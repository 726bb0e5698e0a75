package flux.audit;

import flux.platform.Ids;
import flux.platform.SearchText;
import flux.platform.db.Database;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations")
public class AuditRoutes {
    /** {@code kind} may be whole, such as {@code item.change}, or just the part before the dot. */
    public static class AuditFilter {
        @RestQuery
        @Nullable
        UUID actorId;

        @RestQuery
        @Nullable
        String kind;

        @RestQuery
        @Nullable
        UUID subjectId;

        @RestQuery
        @Nullable
        String q;

        @RestQuery
        @Nullable
        LocalDate from;

        @RestQuery
        @Nullable
        LocalDate to;
    }

    private final Access access;

    AuditRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/{locationId}/audit")
    @Needs(value = Capability.AUDIT_LOG, to = "Read a branch's audit log, latest first")
    public Page<AuditLog.AuditEntry> list(
            @RestPath UUID locationId, @BeanParam AuditFilter filter, @BeanParam Paging paging) {
        return access.inBranch(locationId, transaction -> {
            var zone = transaction
                    .find(String.class, "select time_zone from branches where id = :branch")
                    .map(ZoneId::of)
                    .orElse(ZoneOffset.UTC);
            var where = new Where("location_id = :branch")
                    .given("actor_id = ?", filter.actorId)
                    .given("? in (kind, split_part(kind, '.', 1))", filter.kind)
                    .given("subject_id = ?", filter.subjectId)
                    .given(
                            SearchText.inSql("label") + " like all(?)",
                            filter.q == null ? null : SearchText.patterns(filter.q))
                    .given(
                            "id >= ?",
                            filter.from == null
                                    ? null
                                    : Ids.firstAt(filter.from.atStartOfDay(zone).toInstant()))
                    .given(
                            "id < ?",
                            filter.to == null
                                    ? null
                                    : Ids.firstAt(filter.to
                                            .plusDays(1)
                                            .atStartOfDay(zone)
                                            .toInstant()))
                    .given("id < ?", paging.after(UUID.class));
            var sql = "select * from audit_log" + where.sql() + "order by id desc limit " + paging.rowsToFetch();
            return paging.page(
                    transaction.list(AuditLog.AuditEntry.class, sql, where.parameters()), AuditLog.AuditEntry::id);
        });
    }

    @GET
    @Path("/head-office/audit")
    @Needs(value = Capability.AUDIT_LOG, to = "Read what belongs to no branch: Owners' accounts, and unknown usernames")
    public Page<AuditLog.AuditEntry> headOffice(@BeanParam AuditFilter filter, @BeanParam Paging paging) {
        return list(Database.HEAD_OFFICE, filter, paging);
    }
}
