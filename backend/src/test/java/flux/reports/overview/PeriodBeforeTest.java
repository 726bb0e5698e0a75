package flux.reports.overview;

import static org.assertj.core.api.Assertions.assertThat;

import flux.platform.http.Days;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodBeforeTest {
    private static final LocalDate TODAY = LocalDate.parse("2024-05-20");

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a Monday has the Monday before,              2024-05-20, 2024-05-20, 2024-05-13, 2024-05-13
            a weekend has the weekend before,            2024-05-18, 2024-05-19, 2024-05-11, 2024-05-12
            a week has the seven days before,            2024-05-01, 2024-05-07, 2024-04-24, 2024-04-30
            a month has the whole of a shorter one,      2024-03-01, 2024-03-31, 2024-02-01, 2024-02-29
            a month has the whole of a longer one,       2024-04-01, 2024-04-30, 2024-03-01, 2024-03-31
            a quarter has the quarter before,            2024-01-01, 2024-03-31, 2023-10-01, 2023-12-31
            a running month has the same days of the last, 2024-05-01, 2024-05-31, 2024-04-01, 2024-04-20
            a running year has the same days of the last,  2024-01-01, 2024-12-31, 2023-01-01, 2023-05-20
            a running week has the same weekdays,        2024-05-18, 2024-05-24, 2024-05-11, 2024-05-13
            """)
    void aPeriodIsComparedWithItsLike(
            String rule, LocalDate from, LocalDate to, LocalDate fromBefore, LocalDate toBefore) {
        assertThat(PeriodBefore.of(new Days.Range(from, to), TODAY))
                .as(rule)
                .isEqualTo(new Days.Range(fromBefore, toBefore));
    }

    @ParameterizedTest
    @CsvSource({"2024-05-20, 2024-04-20", "2024-04-30, 2024-03-31", "2024-03-30, 2024-02-29"})
    void stockIsComparedWithAMonthEarlier(LocalDate day, LocalDate before) {
        assertThat(PeriodBefore.ofStanding(day).to()).isEqualTo(before);
    }
}
