package flux.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.harness.Server;
import io.agroal.api.AgroalDataSource;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.junit.jupiter.api.Test;

/** Looks inside a started server, at what no request can show: who holds which role. */
@QuarkusTest
@WithTestResource(ScratchStore.class)
class TwoRolesTest {
    @Inject
    @Any
    Instance<AgroalDataSource> pools;

    @Inject
    Flyway flyway;

    @Test
    void theOnlyPoolHoldsTheRestrictedRoleAndCannotBecomeTheOwner() {
        assertThat(pools.stream()).hasSize(1);
        assertThat(fromThePool("select session_user")).containsExactly(Logins.APP);
        assertThatThrownBy(() -> fromThePool("set role " + Logins.OWNER)).hasMessageContaining("permission denied");
    }

    @Test
    void theOwnerHasMigratedAndKeepsNoConnection() {
        assertThat(flyway.info().all())
                .extracting(MigrationInfo::getInstalledBy)
                .containsOnly(Logins.OWNER);

        // PostgreSQL lists a connection for a moment after it is closed.
        Server.await(
                "only the pool is connected",
                () -> fromThePool("select distinct usename from pg_stat_activity where usename like 'flux%'")
                        .equals(List.of(Logins.APP)));
    }

    private List<String> fromThePool(String sql) {
        try (var connection = pools.get().getConnection()) {
            return Login.column(connection, sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
