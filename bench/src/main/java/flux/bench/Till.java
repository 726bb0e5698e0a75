package flux.bench;

import static java.math.BigDecimal.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.erdtman.jcs.JsonCanonicalizer;

/** An enrolled till. Its pushes are made and signed beforehand, so that the timing is the server's. */
final class Till {
    private static final int LINES_PER_SALE = 5;

    @SuppressWarnings("ArrayRecordComponent") // Pushes are never compared.
    record Push(List<UUID> saleIds, byte[] body) {}

    final Branch branch;

    private final Api api;
    private final String prefix;
    private final String cashierId;
    private final Mac mac = Mac.getInstance("HmacSHA256");
    private final Random random;
    private int serial;

    Till(Branch branch, Api api, String prefix, String cashierId, byte[] key) throws GeneralSecurityException {
        this.branch = branch;
        this.api = api;
        this.prefix = prefix;
        this.cashierId = cashierId;
        this.random = new Random(prefix.hashCode());
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
    }

    static byte[] keyOf(JsonNode pinCheck) throws GeneralSecurityException {
        var salt = HexFormat.of().parseHex(pinCheck.get("salt").asText());
        var spec = new PBEKeySpec(
                Branch.PIN.toCharArray(), salt, pinCheck.get("iterations").asInt(), 256);
        return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                .generateSecret(spec)
                .getEncoded();
    }

    List<Push> prepare(int pushes, int salesEach) {
        return Stream.generate(() -> {
                    var ids = Stream.generate(this::nextId).limit(salesEach).toList();
                    return new Push(
                            ids,
                            Api.bytesOf(Map.of(
                                    "operations",
                                    ids.stream().map(this::signedSale).toList())));
                })
                .limit(pushes)
                .toList();
    }

    /** Returns how many statements the server needed. */
    int send(Push push) {
        return Integer.parseInt(api.postForAnswer(branch.path + "/sync/push", push.body())
                .headers()
                .firstValue("Flux-Statements")
                .orElseThrow());
    }

    private UUID nextId() {
        return new UUID(
                (System.currentTimeMillis() << 16) | 0x7000 | random.nextInt(0x1000),
                (random.nextLong() >>> 2) | Long.MIN_VALUE);
    }

    private Map<String, Object> signedSale(UUID id) {
        var items = random.ints(LINES_PER_SALE, 0, branch.items.size())
                .mapToObj(branch.items::get)
                .toList();
        var lines = items.stream()
                .map(item -> Map.of(
                        "itemId",
                        item.get("id"),
                        "name",
                        item.get("name"),
                        "quantity",
                        "1",
                        "listPrice",
                        item.get("price"),
                        "unitPrice",
                        item.get("price"),
                        "taxRate",
                        item.get("taxRate")));
        var total = items.stream()
                .map(item -> new BigDecimal(item.get("price").asText()))
                .reduce(ZERO, BigDecimal::add);
        branch.noteSent(1, total.movePointRight(2).longValueExact());
        var body = Map.of(
                "number", String.format(Locale.ROOT, "%s-%06d", prefix, ++serial),
                "lines", lines.toList(),
                "total", total.toPlainString(),
                "payments", List.of(Map.of("method", "cash", "amount", total.toPlainString())));
        var sale = new HashMap<String, Object>(Map.of(
                "id",
                id,
                "type",
                "sale.post",
                "occurredAt",
                Instant.now().toString(),
                "actorId",
                cashierId,
                "body",
                body));
        try {
            var hash = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(new JsonCanonicalizer(Api.bytesOf(sale)).getEncodedUTF8()));
            sale.put(
                    "proof",
                    Map.of(
                            "keyVersion",
                            1,
                            "mac",
                            HexFormat.of()
                                    .formatHex(mac.doFinal(("actor\n" + branch.id + "\n" + hash).getBytes(UTF_8)))));
            return sale;
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
