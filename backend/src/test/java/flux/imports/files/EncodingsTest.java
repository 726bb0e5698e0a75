package flux.imports.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            GBK, 绿茶, 大米
            GBK, 可口可乐, 方便面
            Big5, 綠茶, 白米
            x-windows-949, 녹차, 쌀
            x-windows-949, 신라면, 우유
            Shift_JIS, 緑茶, お米
            Shift_JIS, コーヒー, 牛乳
            windows-1250, Masło, Żółty ser
            windows-1250, Mléko čerstvé, Rýže
            windows-1251, Чай, Сахар
            windows-1251, МОЛОКО, ХЛЕБ БЕЛЫЙ
            windows-1252, Café, Jamón
            windows-1252, AÇÚCAR, Pão 1 €
            windows-1252, Größe, Rødgrød
            windows-1253, Γάλα, Ψωμί
            windows-1254, Fındık, Şeker
            windows-1255, חלב טרי, לחם שחור
            windows-1256, شاي, حليب
            windows-1257, Sūris, Dešrelės
            TIS-620, น้ำตาล, ข้าวสาร
            IBM866, Молоко, Сахар
            """)
    void twoNamesAreEnoughToGuessACodePage(String charset, String first, String second) throws IOException {
        var text = "Name,Price\n" + first + ",1\n" + second + ",2\n";
        var bytes = text.getBytes(charset);

        var found = detect(bytes);

        assertThat(new String(bytes, found.charset())).isEqualTo(text);
        assertThat(found.isGuessed()).isTrue();
    }

    @Test
    void oneGoodAccentOutweighsOneStrayByte() throws IOException {
        var bytes = "name\nCafé\nTh?s\n".getBytes(UTF_8);
        bytes[bytes.length - 3] = (byte) 0xE9;

        assertThat(detect(bytes).charset()).isEqualTo(UTF_8);
    }

    @Test
    void aFileThatWasGarbledBeforeIsStillUtf8() throws IOException {
        assertThat(detect("name\nCase 49\uFFFD28\uFFFD76\n".getBytes(UTF_8)).charset())
                .isEqualTo(UTF_8);
    }

    private Encodings.Encoding detect(byte[] bytes) throws IOException {
        return Encodings.detect(Files.write(folder.resolve("file.csv"), bytes));
    }
}
