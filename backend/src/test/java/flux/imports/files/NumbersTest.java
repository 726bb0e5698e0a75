package flux.imports.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            1.25E+01 > 12.5
            1,25E+01 > 12.5
            5e-2 > 0.05
            １２．５０ > 12.5
            ￥１，２３４．５ > 1234.5
            ١٢٫٥ > 12.5
            ๑๒.๕ บาท > 12.5
            12,- > 12
            (3.50) > -3.5
            12,34,567.50 > 1234567.5
            Rs. 1,23,456/- > 123456
            ₹1,00,000 > 100000
            1,500.00 Cr > -1500
            12 Nos > 12
            190 руб. > 190
            """)
    void aNumberIsReadHoweverItIsWritten(String written, BigDecimal value) {
        assertThat(read(written).orElseThrow()).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.00638E+12", "1E+999999999", "12E5", "1.2.3", "1,2,3"})
    void whatHasLostDigitsOrIsNoNumberIsNotGuessedAt(String written) {
        assertThat(read(written)).isEmpty();
    }

    private static Optional<BigDecimal> read(String written) {
        return Numbers.read(Cell.ofText(written), Numbers.DecimalMark.POINT);
    }
}
