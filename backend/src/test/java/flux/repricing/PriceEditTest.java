package flux.repricing;

import static org.assertj.core.api.Assertions.assertThat;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceEditTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Half a cent rounds up                      | 2 | 1.10  |   5 |      | 1.16
            A finer price keeps its digits             | 2 | 1.459 |   5 |      | 1.532
            An ending is the nearest one               | 2 | 10.00 |  12 | 0.99 | 10.99
            Also when that is above                    | 2 | 10.00 |  16 | 0.95 | 11.95
            An ending never makes a rise a cut         | 2 | 4.00  |   5 | 0.99 | 4.20
            Nor a cut a rise                           | 2 | 4.40  |  -2 | 0.50 | 4.31
            Nor does it swamp the change               | 2 | 0.55  |   5 | 0.99 | 0.58
            A price may keep the ending that it has    | 2 | 1.99  |   5 | 0.99 | 1.99
            Whole prices                               | 2 | 19.00 |  10 | 0    | 21.00
            An ending makes nothing free               | 2 | 0.40  | -10 | 0    | 0.36
            What is free stays free                    | 2 | 0.00  |   5 | 0.99 | 0.00
            Yen have no decimals                       | 0 | 150   |   5 |      | 158
            Yen may end in 9                           | 0 | 150   |   5 | 9    | 159
            Dinars have three                          | 3 | 1.250 |  50 | 0.95 | 1.950
            """)
    void aPriceMovesByAPercent(
            String rule, int digits, BigDecimal price, BigDecimal percent, BigDecimal ending, BigDecimal expected) {
        var edit = new PriceEdit(percent, null, null, ending);

        assertThat(edit.of(price, BigDecimal.ONE, new Money(digits))).as(rule).isEqualTo(expected);
    }
}
