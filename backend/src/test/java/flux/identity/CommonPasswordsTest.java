package flux.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonPasswordsTest {
    @ParameterizedTest
    @ValueSource(strings = {"password", "Password123", "12345678", "qwertyuiop", "00000000", "87654321", "Contraseña"})
    void theCommonestAreKnownInAnyCase(String password) {
        assertThat(CommonPasswords.include(password)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo-owner", "test-password", "cashier123", "another password", "xxxxxxxxxxxxxxxxxxxx"})
    void whatSomebodyMadeUpPasses(String password) {
        assertThat(CommonPasswords.include(password)).isFalse();
    }
}
