package flux.outgoing.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import flux.platform.Settings;
import flux.platform.db.Installation;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.util.BigIntegers;

/**
 * Encrypts for a browser, and signs as this installation. The VAPID key is derived from the installation's own, so
 * every node has it, and subscriptions outlast a restore.
 */
@ApplicationScoped
class PushKeys {
    private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256r1");
    private static final int POINT_BYTES = 65;
    private static final int AUTH_BYTES = 16;

    /** A phone that has been off for longer than this is not told of a customer who left long ago. */
    private static final Duration FRESH_FOR = Duration.ofHours(1);

    private final WebPush webPush;

    PushKeys(Installation installation, Settings settings) {
        var seed = new BigInteger(installation.keyFor("web push"), 16);
        var secret = seed.mod(CURVE.getN().subtract(BigInteger.ONE)).add(BigInteger.ONE);
        var keys = VapidKeys.fromUncompressedBytes(
                encode(CURVE.getG().multiply(secret).getEncoded(false)),
                encode(BigIntegers.asUnsignedByteArray(secret)));
        var contact = settings.pushContact();
        webPush = new WebPush(contact.matches("(mailto:|https://).*") ? contact : "mailto:" + contact, keys);
    }

    static boolean isPublicKey(String text) {
        try {
            var point = decode(text);
            return point.length == POINT_BYTES
                    && CURVE.getCurve().decodePoint(point).isValid();
        } catch (IllegalArgumentException unfit) {
            return false;
        }
    }

    static boolean isAuthKey(String text) {
        try {
            return decode(text).length == AUTH_BYTES;
        } catch (IllegalArgumentException unfit) {
            return false;
        }
    }

    String publicKey() {
        return encode(webPush.getVapidKeys().getApplicationServerKey());
    }

    Map<String, String> headersFor(Subscription to) {
        return webPush.getHeaders(to.endpoint(), (int) FRESH_FOR.toSeconds(), null, WebPush.Urgency.High);
    }

    byte[] encrypt(String text, Subscription to) {
        return webPush.getBody(text.getBytes(UTF_8), decode(to.publicKey()), decode(to.authKey()));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static byte[] decode(String text) {
        return Base64.getUrlDecoder().decode(text);
    }
}
