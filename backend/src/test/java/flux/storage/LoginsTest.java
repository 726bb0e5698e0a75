package flux.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here connects. */
class LoginsTest {
    @ParameterizedTest
    @CsvSource({
        "sslmode=verify-full, true",
        "ssl=true, true",
        "sslmode=verify-full&sslrootcert=system, true",
        "sslmode=verify-full&sslrootcert=/etc/host.crt, false",
        "sslmode=verify-full&sslcert=/etc/client.crt, false",
        "sslmode=verify-full&sslfactory=my.Factory, false",
        "sslmode=verify-ca, false",
        "sslmode=require&ssl=true, false"
    })
    void javasAuthoritiesAreTrustedOnlyWhereTheHostIsCheckedAndNoOthersAreNamed(String settings, boolean trusted) {
        var url = DatabaseUrl.forDriver("FLUX_DB_URL", "postgresql://db.test/shop?" + settings);

        assertThat(url.contains("DefaultJavaSSLFactory")).isEqualTo(trusted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mysql://db.test/shop", "postgresql://me:secret@db.test/shop", "postgresql://db.test:x/shop"})
    void anAddressThatCannotWorkIsRefusedByItsVariablesName(String url) {
        assertThatThrownBy(() -> DatabaseUrl.forDriver("FLUX_DB_URL", url))
                .hasMessageStartingWith("FLUX_DB_URL must look like");
    }

    @ParameterizedTest
    @CsvSource({
        "aws-0.pooler.supabase.com:6543, flux_app.project, '', flux_app",
        "pooler.test, flux.app.project, .project, flux.app",
        "db.test, flux.app, '', flux.app"
    })
    void aProjectIsNoPartOfARolesNameThoughADotMayBe(String host, String user, String project, String role) {
        assertThat(new Login("jdbc:postgresql://" + host + "/shop", user, "").role(project))
                .isEqualTo(role);
    }
}
