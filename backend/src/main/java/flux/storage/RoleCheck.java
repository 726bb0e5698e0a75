package flux.storage;

import java.sql.SQLException;

/** Flux refuses to serve through a role that could get round row-level security or rewrite a ledger. */
public final class RoleCheck {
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
                                   'sale_lines', 'refunds', 'refund_lines', 'stock_documents', 'stock_document_lines',
                                   'transfer_losses', 'limit_uses')
                       and (has_any_column_privilege(oid, 'update') or has_table_privilege(oid, 'delete'))))
            """;

    private RoleCheck() {}

    public static void requireRestricted(Logins logins) throws SQLException {
        try (var connection = logins.app().connect()) {
            var faults = Login.column(connection, FAULTS);
            if (!faults.isEmpty()) {
                throw new CannotProceed(
                        "Flux will not start, because the role " + logins.app().user() + " " + faults.get(0) + ".");
            }
        }
    }
}
