package flux.imports.words;

import static org.assertj.core.api.Assertions.assertThat;

import flux.protocol.Language;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RemarkTest {
    @Test
    void everyRemarkIsWordedAboutEveryFieldInEveryLanguage() {
        for (var remark : Remark.values()) {
            for (var field : ImportField.values()) {
                assertThat(Stream.of(Language.values()).map(language -> remark.in(language, field, "x")))
                        .doesNotHaveDuplicates();
            }
        }
    }
}
