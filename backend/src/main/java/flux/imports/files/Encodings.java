package flux.imports.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.protocol.InvalidField;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Works out how a text file is encoded. A legacy code page can only be guessed, so the answer names the guess. */
final class Encodings {
    private static final int SAMPLE_BYTES = 4 << 20;
    private static final String WESTERN = "áéíóúñüàâãçêõôèîïûùäößåøœ€£¥°ºª´’“”–×½¼¾®";
    private static final String CENTRAL = "čćđšžřěůýňťďłąęśźżńőűăşţâîáéíóúäöüß€°’“”–×®";

    private record Guess(String charset, String usualLetters) {}

    /** In order of preference, where the letters fit equally well. */
    private static final List<Guess> LATIN = List.of(
            new Guess("windows-1252", WESTERN),
            new Guess("windows-1250", CENTRAL),
            new Guess("x-MacRoman", WESTERN),
            new Guess("IBM850", WESTERN));

    private Encodings() {}

    static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidField("encoding", "must be a name such as UTF-8 or windows-1252");
        }
    }

    static Charset detect(Path file) throws IOException {
        byte[] sample;
        try (var in = Files.newInputStream(file)) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        var wide = wideEncoding(sample);
        if (wide != null) {
            return wide;
        }
        if (isUtf8(file)) {
            return UTF_8;
        }
        var detected = isMostlyLatin(sample) ? null : UniversalDetector.detectCharset(file);
        if (detected != null && Charset.isSupported(detected) && !detected.equals("UTF-8")) {
            return Charset.forName(detected);
        }
        return LATIN.stream()
                .filter(guess -> Charset.isSupported(guess.charset()))
                .max(Comparator.comparingLong(guess -> fit(sample, guess)))
                .map(guess -> Charset.forName(guess.charset()))
                .orElseThrow();
    }

    private static @Nullable Charset wideEncoding(byte[] sample) {
        var start = HexFormat.of().formatHex(sample, 0, Math.min(4, sample.length));
        if (start.equals("fffe0000")) {
            return Charset.forName("UTF-32LE");
        }
        // Without a mark, UTF-16 shows in the zero half of every comma, digit and line end.
        int length = Math.min(sample.length, 2_000);
        long even = IntStream.range(0, length)
                .filter(at -> at % 2 == 0 && sample[at] == 0)
                .count();
        long odd = IntStream.range(0, length)
                .filter(at -> at % 2 == 1 && sample[at] == 0)
                .count();
        if (start.startsWith("fffe") || odd > length / 20 + even * 4) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("feff") || even > length / 20 + odd * 4 ? StandardCharsets.UTF_16BE : null;
    }

    /** One stray byte does not make a legacy file of one whose other accents are all good UTF-8. */
    private static boolean isUtf8(Path file) throws IOException {
        long good = 0;
        long broken = 0;
        try (var text = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
            var buffer = new char[1 << 16];
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                for (int at = 0; at < read; at++) {
                    broken += buffer[at] == Cell.UNREADABLE ? 1 : 0;
                    good += buffer[at] > 127 && buffer[at] != Cell.UNREADABLE ? 1 : 0;
                }
            }
        }
        return broken == 0 || good > 2 * broken;
    }

    /** In Latin scripts accented letters stand alone or in pairs. In others whole words are made of high bytes. */
    private static boolean isMostlyLatin(byte[] sample) {
        long high =
                IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
        long inRuns = IntStream.range(2, sample.length)
                .filter(at -> sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0)
                .count();
        return inRuns * 8 < high;
    }

    /** Counts the usual letters, apart from capitals in the middle of a small-lettered word. */
    private static long fit(byte[] sample, Guess guess) {
        var text = new String(sample, Charset.forName(guess.charset()));
        return IntStream.range(1, text.length())
                .filter(at -> text.charAt(at) > 127
                        && guess.usualLetters().indexOf(Character.toLowerCase(text.charAt(at))) >= 0)
                .filter(at -> !(Character.isUpperCase(text.charAt(at)) && Character.isLowerCase(text.charAt(at - 1))))
                .count();
    }
}
