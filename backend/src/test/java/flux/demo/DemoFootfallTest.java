package flux.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoFootfallTest {
    private static final ZoneId LONDON = ZoneId.of("Europe/London");
    private static final LocalDate TUESDAY = LocalDate.of(2026, 3, 24);

    private final DemoFootfall footfall = new DemoFootfall(LONDON, 30, 1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 90, 300})
    void evenInTheSmallHoursTheDayHasHadCustomersAndNoneFromTheFuture(int minutes) {
        var midnight = TUESDAY.atStartOfDay(LONDON).toInstant();
        var now = midnight.plusSeconds(60L * minutes);

        assertThat(footfall.neverEmpty(TUESDAY, midnight, now, 0))
                .hasSize(4)
                .allSatisfy(time -> assertThat(time).isBetween(midnight, now));
    }

    @Test
    void aDayThatIsResumedServesEachCustomerOnce() {
        var midnight = Instant.parse("2026-03-24T00:00:00Z");
        var end = Instant.parse("2026-03-24T23:59:59Z");
        var stopped = footfall.on(TUESDAY).get(9);

        var before = footfall.neverEmpty(TUESDAY, midnight, stopped, 0);
        var after = footfall.neverEmpty(TUESDAY, stopped, end, before.size());

        assertThat(Stream.concat(before.stream(), after.stream())).isEqualTo(footfall.on(TUESDAY));
    }

    @Test
    void saturdayIsBusierThanTuesdayAndEveningThanNight() {
        var hours = footfall.on(TUESDAY).stream()
                .map(time -> time.atZone(LONDON).getHour())
                .toList();

        assertThat(footfall.on(TUESDAY.plusDays(4))).hasSizeGreaterThan(hours.size());
        assertThat(hours).filteredOn(hour -> hour < 6).hasSizeLessThan(3);
        assertThat(hours).filteredOn(hour -> hour >= 16 && hour < 19).hasSizeGreaterThan(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-29", "2026-10-25"})
    void whenTheClocksChangeEveryCustomerStillComesOnThatDay(LocalDate day) {
        assertThat(new DemoFootfall(LONDON, 500, 1).on(day))
                .extracting(time -> time.atZone(LONDON).toLocalDate())
                .containsOnly(day);
    }
}
