package flux.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import flux.platform.Secrets;
import java.net.URLEncoder;
import java.security.InvalidKeyException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;

/** RFC 6238 as every authenticator app has it: SHA-1, six digits, and steps of 30 seconds. The secret is in base 32. */
public record Totp(String secret) {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final long STEP_SECONDS = CODES.getTimeStep().toSeconds();
    private static final int SECRET_BYTES = 20;

    /** For a phone whose clock is a little out, and a person who types slowly. */
    private static final int STEPS_OF_GRACE = 1;

    static Totp random() {
        return new Totp(new Base32().encodeToString(HexFormat.of().parseHex(Secrets.random(SECRET_BYTES))));
    }

    /** What the QR code holds. */
    public String uri(String username) {
        var label = URLEncoder.encode(username, UTF_8).replace("+", "%20");
        return "otpauth://totp/Flux:" + label + "?secret=" + secret + "&issuer=Flux";
    }

    /** The step whose code this is. Should two share it, the later, so that it still works only once. */
    OptionalLong stepOf(String code, Instant now) {
        long present = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.rangeClosed(present - STEPS_OF_GRACE, present + STEPS_OF_GRACE)
                .filter(step -> Secrets.same(codeAt(step), code))
                .max();
    }

    private String codeAt(long step) {
        var key = new SecretKeySpec(new Base32().decode(secret), CODES.getAlgorithm());
        try {
            return CODES.generateOneTimePasswordString(key, Instant.ofEpochSecond(step * STEP_SECONDS), Locale.ROOT);
        } catch (InvalidKeyException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
