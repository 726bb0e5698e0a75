package flux.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.harness.BusyShop;
import flux.harness.Server;
import flux.storage.Login;
import flux.storage.Logins;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Raw SQL as the application's role, with no filter of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RowLevelSecurityIT {
    private static final List<String> WITHOUT_BRANCH =
            List.of("branch_names", "branches", "installation", "migrations", "sessions", "sign_in_attempts", "users");

    private final BusyShop ours = new BusyShop();
    private final BusyShop theirs = new BusyShop();
    private Logins logins;
    private Connection owner;
    private Connection app;
    private List<String> branchTables;

    @BeforeAll
    void findTables() throws Exception {
        logins = Server.shared().logins();
        owner = logins.owner().connect();
        app = logins.app().connect();
        app.setAutoCommit(false);
        branchTables = asOwner(
                "select relname from pg_class join pg_attribute on attrelid = oid where relnamespace = 'flux'::regnamespace and relkind = 'r' and attname = 'location_id'");
    }

    @AfterAll
    void disconnect() throws SQLException {
        owner.close();
        app.close();
    }

    @Test
    void everyTableForcesRowLevelSecurity() throws Exception {
        var tables =
                "select relname from pg_class where relnamespace = 'flux'::regnamespace and relkind in ('r', 'p', 'v', 'm')";

        assertThat(asOwner(tables + " and not (relrowsecurity and relforcerowsecurity)"))
                .isEmpty();
        assertThat(asOwner(tables))
                .filteredOn(table -> !branchTables.contains(table))
                .containsExactlyInAnyOrderElementsOf(WITHOUT_BRANCH);
    }

    @Test
    void everyKeyOfABranchsTableStartsWithTheBranch() throws Exception {
        var keys = asOwner("""
                select relname || ' ' || attname
                from (select indrelid as owner, indkey[0] as first from pg_index where indisunique
                      union all select conrelid, conkey[1] from pg_constraint where contype = 'f') keys
                join pg_class on pg_class.oid = owner and relnamespace = 'flux'::regnamespace
                left join pg_attribute on attrelid = owner and attnum = first
                where exists (select from pg_attribute where attrelid = owner and attname = 'location_id')
                """);

        assertThat(keys).allMatch(key -> key != null && key.endsWith(" location_id"));
        assertThat(keys)
                .containsAll(branchTables.stream()
                        .map(table -> table + " location_id")
                        .toList());
    }

    @Test
    void nothingStandsInTheWayOfDistributingTheSchema() throws Exception {
        assertThat(
                        asOwner(
                                "select tgname from pg_trigger join pg_class on pg_class.oid = tgrelid where relnamespace = 'flux'::regnamespace and not tgisinternal and tgname not like 'truncate_trigger%'"))
                .isEmpty();
        assertThat(
                        asOwner(
                                "select policyname from pg_policies where schemaname = 'flux' and concat(qual, with_check) ilike '%select%'"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"sales, id", "sale_lines, sale_id", "payments, document_id", "stock_movements, item_id"})
    void aBranchTooNewForTheStatisticsStillFindsRowsByTheirKey(String table, String key) throws Exception {
        try (var connection = logins.owner().connect();
                var statement = connection.createStatement()) {
            statement.execute("analyze flux." + table);
        }
        var branch = UUID.randomUUID().toString();
        var query = "explain select * from %s where location_id = '%s' and %s = '%2$s'".formatted(table, branch, key);

        assertThat(asApp("till", branch, query, "enable_seqscan = off"))
                .anyMatch(step -> step.contains(table + "_pkey"));
    }

    @Test
    void aScopeShowsItsOwnBranchAndNoOtherEvenToTheOwner() throws Exception {
        for (var table : branchTables) {
            var branches = "select distinct location_id from " + table;
            assertThat(asApp("super_admin", ours.shop.id, branches)).as(table).containsExactly(ours.shop.id);
            for (var role : List.of("store_manager", "cashier", "auditor", "till")) {
                assertThat(asApp(role, ours.shop.id, branches)).as(table).isSubsetOf(ours.shop.id);
            }
        }
        assertThat(asApp("store_manager", ours.shop.id, "select id from branches"))
                .containsExactly(ours.shop.id);
        assertThat(asApp("store_manager", ours.shop.id, "select distinct unnest(location_ids) from users"))
                .containsExactly(ours.shop.id);
    }

    @Test
    void withNoScopeThereAreNoRowsEvenOnAConnectionThatHadOne() throws Exception {
        try (var connection = logins.app().connect()) {
            connection.setAutoCommit(false);
            scope(connection, "super_admin", ours.shop.id);
            connection.commit();
            for (var table : Stream.concat(branchTables.stream(), WITHOUT_BRANCH.stream())
                    .filter(name -> !name.equals("migrations"))
                    .toList()) {
                assertThat(Login.column(connection, "select 1 from flux." + table))
                        .as(table)
                        .isEmpty();
            }
        }
    }

    @Test
    void nobodyWritesIntoAnotherBranchOrWithNoScopeAndAnAuditorWritesNowhere() throws Exception {
        for (var table : branchTables) {
            assertCannotWrite("super_admin", ours.shop.id, table, theirs.shop.id);
            assertCannotWrite("", "", table, ours.shop.id);
            assertCannotWrite("auditor", ours.shop.id, table, ours.shop.id);
        }
        for (var role : List.of("auditor", "cashier", "till", "store_manager")) {
            assertThat(asApp(role, ours.shop.id, "update branches set active = false returning 1"))
                    .isEmpty();
            assertThat(asApp(role, ours.shop.id, "update users set active = false where role <> 'cashier' returning 1"))
                    .isEmpty();
        }
    }

    @Test
    void aCashierWritesNoMasterData() throws Exception {
        for (var table : List.of(
                "items",
                "barcodes",
                "former_prices",
                "item_changes",
                "categories",
                "units",
                "tax_rates",
                "tax_groups",
                "former_tax_groups",
                "offers",
                "customers",
                "suppliers",
                "supplier_notes",
                "tills")) {
            assertCannotWrite("cashier", ours.shop.id, table, ours.shop.id);
        }
    }

    @Test
    void aTillGivesNoCustomerCreditAndChangesNone() throws Exception {
        assertCannotWrite("till", ours.shop.id, "customers", ours.shop.id);
        for (var role : List.of("till", "cashier")) {
            assertThat(asApp(role, ours.shop.id, "update customers set credit_limit = 0 returning 1"))
                    .isEmpty();
        }
    }

    @Test
    void ledgersAndTheAuditLogOnlyGrow() {
        for (var table : List.of(
                "audit_log",
                "operations",
                "stock_movements",
                "account_entries",
                "card_entries",
                "payments",
                "sales",
                "sale_lines",
                "handovers",
                "journal_parts",
                "refunds",
                "traces")) {
            for (var change : List.of("update %s set location_id = location_id", "delete from %s", "truncate %s")) {
                assertThatThrownBy(() -> asApp("super_admin", ours.shop.id, change.formatted(table)))
                        .hasMessageContaining("permission denied");
            }
        }
    }

    @Test
    void onlyTheOwnerErasingACustomerRewritesWordsInThemAndNeverAFigure() throws Exception {
        var erasing = "flux.erasing = 'on'";
        var columns = asOwner("""
                select relname || '.' || attname from pg_attribute join pg_class on pg_class.oid = attrelid
                where relnamespace = 'flux'::regnamespace and attacl is not null
                  and relname in ('audit_log', 'operations', 'stock_movements', 'account_entries', 'card_entries',
                                  'payments', 'sales', 'sale_lines', 'refunds', 'traces')
                """);

        assertThat(columns)
                .containsExactlyInAnyOrder(
                        "audit_log.label",
                        "audit_log.details",
                        "sale_lines.note",
                        "refunds.reason",
                        "sales.customer_name",
                        "sales.note",
                        "sales.status",
                        "sales.version");
        for (var change : List.of("audit_log set label = ''", "sale_lines set note = ''", "refunds set reason = ''")) {
            var sql = "update " + change + " returning 1";
            assertThat(asApp("super_admin", ours.shop.id, sql)).isEmpty();
            assertThat(asApp("store_manager", ours.shop.id, sql, erasing)).isEmpty();
            assertThat(asApp("super_admin", ours.shop.id, sql, erasing)).isNotEmpty();
        }
    }

    @Test
    void holdingAnotherBranchsLockOpensOnlyTheTransfersThatTheTwoShare() throws Exception {
        for (var other : List.of(ours.neighbour, theirs.shop)) {
            var open = new ArrayList<String>();
            for (var table : branchTables) {
                var sql = "select 1 from " + table + " where location_id = '" + other.id + "'";
                if (!asApp("store_manager", ours.shop.id, sql, "flux.linked_ids = '{" + other.id + "}'")
                        .isEmpty()) {
                    open.add(table);
                }
            }
            assertThat(open)
                    .containsExactlyInAnyOrderElementsOf(
                            other == ours.neighbour ? List.of("branch_locks", "transfers") : List.of("branch_locks"));
        }
    }

    @Test
    void showingAnotherBranchsGiftCardOpensItsBalanceAndNoOtherRow() throws Exception {
        var shown = "flux.card_ids = '{" + theirs.giftCard.id() + "}'";
        var elsewhere = " where location_id <> '" + ours.shop.id + "'";

        assertThat(asApp("till", ours.shop.id, "select id from cards" + elsewhere, shown))
                .containsExactly(theirs.giftCard.id());
        assertThat(asApp("till", ours.shop.id, "select 1 from card_entries" + elsewhere, shown))
                .isEmpty();
        assertThat(asApp("till", ours.shop.id, "update cards set balance = 0" + elsewhere + " returning 1", shown))
                .isEmpty();
    }

    private void assertCannotWrite(String role, String scope, String table, String target) throws Exception {
        var row = asOwner("select quote_literal(t::text) from flux." + table + " t where location_id = '" + target
                        + "' limit 1")
                .get(0);
        assertThatThrownBy(() -> asApp(
                        role, scope, "insert into " + table + " values ((" + row + "::" + table + ").*) returning 1"))
                .as("%s into %s", role, table)
                .hasMessageContaining("row-level security");
        var column = table.equals("sales")
                ? "version"
                : asOwner("select attname from pg_attribute where attrelid = 'flux." + table
                                + "'::regclass and attnum = 2")
                        .get(0);
        for (var change : List.of("update " + table + " set " + column + " = " + column, "delete from " + table)) {
            try {
                assertThat(asApp(role, scope, change + " where location_id = '" + target + "' returning 1"))
                        .as(change)
                        .isEmpty();
            } catch (SQLException refused) {
                assertThat(refused.getMessage()).contains("permission denied");
            }
        }
    }

    private List<String> asOwner(String sql) throws SQLException {
        return Login.column(owner, sql);
    }

    /** Never commits. */
    private List<String> asApp(String role, String branch, String sql, String... settings) throws SQLException {
        try {
            scope(app, role, branch, settings);
            return Login.column(app, sql);
        } finally {
            app.rollback();
        }
    }

    private static void scope(Connection connection, String role, String branch, String... settings)
            throws SQLException {
        try (var statement = connection.createStatement()) {
            var all = Stream.concat(
                    Stream.of(
                            "citus.propagate_set_commands = 'local'",
                            "search_path = flux",
                            "flux.role = '" + role + "'",
                            "flux.location_id = '" + branch + "'"),
                    Stream.of(settings));
            statement.execute(all.collect(Collectors.joining("; set local ", "set local ", "")));
        }
    }
}
