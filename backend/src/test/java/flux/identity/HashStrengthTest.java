package flux.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HashStrengthTest {
    @Test
    void unlessATestAsksOtherwiseHashesAreAtFullStrength() {
        assertThat(Passwords.hash("a password")).startsWith("$2a$10$");
        assertThat(PinKey.derive("246810").iterations()).isEqualTo(600_000);
    }
}
