package flux.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.ECGenParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** A browser's keys for Web Push, with a receiver in the place of its push service. */
public final class Phone {
    private static final int POINT_BYTES = 65;

    public final Receiver service;
    private final KeyPair keys;
    private final byte[] auth = new byte[16];

    public Phone(Receiver service) {
        this.service = service;
        ThreadLocalRandom.current().nextBytes(auth);
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            keys = generator.generateKeyPair();
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    public ObjectNode subscription() {
        var x509 = keys.getPublic().getEncoded();
        var point = Arrays.copyOfRange(x509, x509.length - POINT_BYTES, x509.length);
        return Operations.json(
                "endpoint", service.url(), "keys", Operations.json("p256dh", encode(point), "auth", encode(auth)));
    }

    /** Waits for this many. Each has the {@code alert} that http_ece decrypts, and its verified VAPID {@code claims} and {@code key}. */
    public List<JsonNode> await(int count) {
        var secret = ((ECPrivateKey) keys.getPrivate()).getS().toByteArray();
        var question =
                Operations.json("privateKey", encode(secret), "auth", encode(auth), "requests", service.await(count));
        return Node.judge("web-push", question).valueStream().toList();
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
