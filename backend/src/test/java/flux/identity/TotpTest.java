package flux.identity;

import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Authenticator;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:10Z");

    private final Totp totp = new Totp("MZWHK6BAORSXG5DTEBXW43DZEAYTEMZU");

    @ParameterizedTest
    @CsvSource({"-41, false", "-40, true", "0, true", "49, true", "50, false"})
    void aCodeIsGoodFromTheHalfMinuteBeforeItsOwnToTheOneAfter(int phoneAheadSeconds, boolean good) {
        var code = Authenticator.codeOf(totp.secret(), NOON.plusSeconds(phoneAheadSeconds));

        assertThat(totp.stepOf(code, NOON).isPresent()).isEqualTo(good);
    }

    @Test
    void aUsernameStaysTextInTheQrCode() {
        assertThat(totp.uri("año 1?&:/"))
                .isEqualTo("otpauth://totp/Flux:a%C3%B1o%201%3F%26%3A%2F?secret=" + totp.secret() + "&issuer=Flux");
    }
}
