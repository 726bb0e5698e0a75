package flux.harness;

import static flux.harness.Operations.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.erdtman.jcs.JsonCanonicalizer;

/** An enrolled till, which makes proofs just as the protocol's page says. */
public final class Till extends Device {
    private static final Map<String, byte[]> KEYS = new ConcurrentHashMap<>();

    public final String prefix;
    private final Shop shop;

    /** A person's key, as a till has it while they are unlocked. */
    public record Key(String userId, int version, SecretKeySpec secret) {}

    Till(Shop shop, JsonNode enrolment) {
        super(
                new Client(shop.owner.api.address(), enrolment.get("credential").asText()),
                shop.path,
                enrolment.get("id").asText());
        this.shop = shop;
        this.prefix = enrolment.get("prefix").asText();
    }

    public List<JsonNode> roster() {
        return new Device(api, shop.path, id)
                .pull("roster")
                .get(0)
                .get("staff")
                .valueStream()
                .toList();
    }

    public Key unlock(Device person, String pin) {
        var check = roster().stream()
                .filter(member -> member.get("id").asText().equals(person.id))
                .findFirst()
                .orElseThrow()
                .get("pin");
        var bytes = KEYS.computeIfAbsent(check.get("salt").asText() + pin, unknown -> derive(pin, check));
        return new Key(person.id, check.get("keyVersion").asInt(), new SecretKeySpec(bytes, "HmacSHA256"));
    }

    public Key unlock(Device person) {
        return unlock(person, Shop.PIN);
    }

    public Draft signed(Draft operation, Key actor) {
        operation.enveloped("actorId", actor.userId());
        return operation.enveloped("proof", proof(actor, "actor\n" + shop.id + "\n" + hash(operation)));
    }

    public Draft approved(Draft signed, Key approver) {
        var proof = proof(approver, "approval\n" + shop.id + "\n" + hash(signed) + "\nA regular");
        return signed.enveloped(
                "approval", json("approverId", approver.userId(), "reason", "A regular", "proof", proof));
    }

    private static String hash(Draft operation) {
        try {
            var content = operation.envelope().deepCopy().retain("id", "type", "occurredAt", "actorId", "body");
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(new JsonCanonicalizer(content.toString()).getEncodedUTF8()));
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static JsonNode proof(Key key, String message) {
        try {
            var mac = Mac.getInstance("HmacSHA256");
            mac.init(key.secret());
            return json(
                    "keyVersion", key.version(), "mac", HexFormat.of().formatHex(mac.doFinal(message.getBytes(UTF_8))));
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static byte[] derive(String pin, JsonNode check) {
        try {
            var spec = new PBEKeySpec(
                    pin.toCharArray(),
                    HexFormat.of().parseHex(check.get("salt").asText()),
                    check.get("iterations").asInt(),
                    256);
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded();
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
