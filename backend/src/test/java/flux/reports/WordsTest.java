package flux.reports;

import static org.assertj.core.api.Assertions.assertThat;

import flux.protocol.Language;
import flux.protocol.operations.OperationType;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void everyLanguageHasEveryWord() {
        var english = Words.in(Language.EN).bundle().keySet();

        assertThat(english)
                .containsAll(Stream.of(OperationType.values())
                        .map(type -> "word." + type.wireName())
                        .toList());
        assertThat(Language.values())
                .allSatisfy(language ->
                        assertThat(Words.in(language).bundle().keySet()).isEqualTo(english));
    }
}
