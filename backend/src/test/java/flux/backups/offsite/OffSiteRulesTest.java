package flux.backups.offsite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.backups.files.Age;
import flux.backups.files.Setback;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pure rules: nothing here opens a connection. */
class OffSiteRulesTest {
    private static final Instant NOON = Instant.parse("2030-06-30T12:00:00Z");
    private static final String PUBLIC_KEY = Age.newKey().publicKey();
    private static final Destination STORE =
            input("https://store.test/", "", "secret", PUBLIC_KEY).toDestination(null);

    @Test
    void neitherAnOutageNorABusyDayPushesOutOlderCopies() {
        var today = IntStream.range(0, 50).mapToObj(minutes -> copyAt(NOON.minusSeconds(60L * minutes)));
        var lastYear = IntStream.range(365, 396).mapToObj(days -> copyAt(NOON.minus(Duration.ofDays(days))));

        assertThat(OffSiteCopy.outdated(Stream.concat(today, lastYear).toList()))
                .extracting(copy -> Duration.between(copy.takenAt(), NOON).toDays())
                .containsExactly(394L, 395L);
    }

    @ParameterizedTest
    @CsvSource({"23, , false", "24, , true", "-5, , true", "30, 59, false", "30, 60, true", "2, 60, true"})
    void aCopyIsDueDailyAndAnHourAfterAFailure(int hoursSinceCopy, Integer minutesSinceFailure, boolean due) {
        var failure = minutesSinceFailure == null
                ? null
                : new Setback.BackupFailure(NOON.minusSeconds(60L * minutesSinceFailure), "store_failed", "");
        var copies = List.of(copyAt(NOON.minus(Duration.ofHours(hoursSinceCopy))));

        assertThat(new Standing(STORE, copies, failure).isDue(NOON)).isEqualTo(due);
    }

    @Test
    void aNewKeyMakesACopyDueAtOnce() {
        var rekeyed =
                input("https://store.test", "", null, Age.newKey().publicKey()).toDestination(STORE);

        assertThat(new Standing(rekeyed, List.of(copyAt(NOON)), null).isDue(NOON))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "store.test, a, secret, endpoint",
        "ftp://store.test, a, secret, endpoint",
        "https://me:secret@store.test, a, secret, endpoint",
        "https://store.test/?a=b, a, secret, endpoint",
        "https://store.test:70000, a, secret, endpoint",
        "https://store.test, a/../b, secret, folder",
        "https://store.test, a b, secret, folder",
        "https://another.test, a, , secretAccessKey"
    })
    void aMistakeIsNamedByItsField(String endpoint, String folder, String secret, String field) {
        assertThatThrownBy(() -> input(endpoint, folder, secret, PUBLIC_KEY).toDestination(STORE))
                .hasMessageStartingWith(field + " ");
    }

    @Test
    void aMistypedOrSecretKeyIsNotTakenForAPublicOneNorRepeated() {
        for (var key : List.of(
                PUBLIC_KEY.substring(0, 61), PUBLIC_KEY + "q", Age.newKey().secretKey())) {
            assertThatThrownBy(
                            () -> input("https://store.test", "", "secret", key).toDestination(null))
                    .hasMessage("publicKey must be a whole public key, which begins with age1");
        }
    }

    @ParameterizedTest
    @CsvSource({"169.254.1.1, false", "fe80::1, false", "0.0.0.0, false", "192.168.1.9, true", "192.0.2.1, true"})
    void aStoreMayBeInTheShopButNotAtALinkLocalAddress(String literal, boolean allowed) throws UnknownHostException {
        assertThat(StoreLine.mayCall(InetAddress.getByName(literal))).isEqualTo(allowed);
    }

    private static OffSiteInput input(String endpoint, String folder, String secret, String publicKey) {
        return new OffSiteInput(endpoint, null, "bucket", folder, "id", secret, publicKey);
    }

    private static OffSiteCopy copyAt(Instant time) {
        return new OffSiteCopy("copy", time, 1, PUBLIC_KEY, new UUID(0, 0));
    }
}
