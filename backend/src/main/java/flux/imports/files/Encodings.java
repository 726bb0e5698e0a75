package flux.imports.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.InvalidField;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Works out how a text file is encoded. A legacy code page can only be guessed, so the answer names the guess. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 15;
    private static final char NO_CHARACTER = '\uFFFF';

    /** The detector knows long texts well, but may be wild about a short list of names, so it only tips the scales. */
    private static final int DETECTORS_VOTE = 12;

    record Encoding(Charset charset, boolean isGuessed) {}

    private Encodings() {}

    static Encoding named(String name) {
        try {
            return new Encoding(Charset.forName(name), false);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidField("encoding", "must be a name such as UTF-8 or windows-1252");
        }
    }

    static Encoding detect(Path file) throws IOException {
        byte[] sample;
        try (var in = Files.newInputStream(file)) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        var wide = wideEncoding(sample);
        if (wide != null) {
            return new Encoding(wide, false);
        }
        return isUtf8(file) ? new Encoding(UTF_8, false) : new Encoding(likeliest(linesOutsideAscii(file)), true);
    }

    private static Charset likeliest(byte[] sample) {
        var detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        var detected = requireNonNullElse(detector.getDetectedCharset(), "");
        return CodePage.ALL.stream()
                .filter(page -> Charset.isSupported(page.name()))
                .map(page -> Map.entry(
                        page, page.fit(sample) + (page.name().equalsIgnoreCase(detected) ? DETECTORS_VOTE : 0)))
                .max(Map.Entry.comparingByValue())
                .map(best -> Charset.forName(best.getKey().name()))
                .orElseThrow();
    }

    /** The first accent may come late in a long file. */
    private static byte[] linesOutsideAscii(Path file) throws IOException {
        var sample = new ByteArrayOutputStream();
        var line = new ByteArrayOutputStream();
        boolean isWanted = false;
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            for (int next = 0; next >= 0 && sample.size() < SAMPLE_BYTES; ) {
                next = in.read();
                line.write(next < 0 ? '\n' : next);
                isWanted |= next > 127;
                if (next < ' ' || line.size() == SAMPLE_BYTES) {
                    line.writeTo(isWanted ? sample : OutputStream.nullOutputStream());
                    line.reset();
                    isWanted = false;
                }
            }
        }
        return sample.toByteArray();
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
        // The usual replacement character would not do: a file that was garbled before is good UTF-8 with those in it.
        var decoder = UTF_8.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(NO_CHARACTER));
        try (var text = new InputStreamReader(Files.newInputStream(file), decoder)) {
            var buffer = new char[1 << 16];
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                for (int at = 0; at < read; at++) {
                    broken += buffer[at] == NO_CHARACTER ? 1 : 0;
                    good += buffer[at] > 127 && buffer[at] != NO_CHARACTER ? 1 : 0;
                }
            }
        }
        return broken == 0 || good > 2 * broken;
    }
}
