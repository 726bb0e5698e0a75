package flux.imports.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Cap > Red/Large > Cap, Red, Large
            Gift card > Gift Card > Gift card
            Latte > Latte, large > Latte, large
            Cap - Red, Large > Red/Large > Cap - Red, Large
            Tape > Black/Black > Tape, Black
            Tile > 10/10 > Tile, 10, 10
            Salt and pepper mill > Salt > Salt and pepper mill, Salt
            """)
    void aVariantsNameSaysNothingTwice(String product, String options, String name) {
        assertThat(VariantNames.of(product, List.of(options.split("/", -1)))).isEqualTo(name);
    }
}
