package flux.storage;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Flux refuses to serve through a role that could get round row-level security or rewrite a ledger. Erasing a customer needs four columns of words, each behind its policy. */
@Singleton
class RoleCheck {
    private static final String FAULTS = """
            select 'is, or can become, a role that bypasses row-level security' from pg_roles
            where pg_has_role(oid, 'member') and (rolsuper or rolbypassrls)
            union all
            select case when pg_has_role(relowner, 'member') then 'owns the table '
                        when not (relrowsecurity and relforcerowsecurity) then 'is not held to row-level security on '
                        else 'may change or delete rows of ' end || relname
            from pg_class
            where relnamespace = 'flux'::regnamespace and relkind = 'r'
              and (pg_has_role(relowner, 'member')
                   or not (relrowsecurity and relforcerowsecurity)
                   or has_table_privilege(oid, 'truncate')
                   or (relname in ('audit_log', 'operations', 'stock_movements', 'account_entries', 'payments',
                                   'supplier_entries', 'card_entries', 'handovers', 'journal_parts',
                                   'sale_lines', 'refunds', 'refund_lines', 'stock_documents', 'stock_document_lines',
                                   'transfer_losses', 'supplier_notes', 'limit_uses', 'traces')
                       and (has_table_privilege(oid, 'delete') or exists (
                           select from pg_attribute
                           where attrelid = pg_class.oid and attnum > 0 and not attisdropped
                             and has_column_privilege(attrelid, attnum, 'update')
                             and not (relname || '.' || attname in ('audit_log.label', 'audit_log.details',
                                                                    'sale_lines.note', 'refunds.reason')
                                      and exists (select from pg_policy
                                                  where polrelid = attrelid and polname = 'erasing' and not polpermissive))))))
            """;

    /** Runs after the migrations, before anything else uses the pool, and before the server listens. */
    void atStart(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent starting, DataSource pool)
            throws SQLException {
        requireRestricted(pool);
    }

    static void requireRestricted(DataSource source) throws SQLException {
        try (var connection = source.getConnection()) {
            var faults = Login.column(connection, FAULTS);
            if (!faults.isEmpty()) {
                throw new CannotProceed("Flux will not start, because the role "
                        + connection.getMetaData().getUserName() + " " + faults.get(0) + ".");
            }
        }
    }
}
