package flux.harness;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A plastic card with a code of its own. Its key and id are worked out as the manual says. */
public record GiftCard(String code) {
    public GiftCard() {
        this(UUID.randomUUID().toString().replace("-", "").substring(0, 20).toUpperCase(Locale.ROOT));
    }

    public String ending() {
        return code.substring(code.length() - 4);
    }

    public String key() {
        return sha256("gift card\n" + code) + "-" + ending();
    }

    public String id() {
        return sha256(key()).replaceAll("(.{8})(.{4})(.{4})(.{4})(.{12}).*", "$1-$2-$3-$4-$5");
    }

    /** Its sale or top-up, paid in cash. */
    public Draft sold(String amount) {
        return operation("sale.post", "giftCards", List.of(json("code", code, "amount", amount)), "total", amount)
                .paid("cash", amount);
    }

    public JsonNode paying(String amount) {
        return json("method", "other", "giftCard", code, "amount", amount);
    }

    /** A sale of one of the item, which it pays whole. */
    public Draft buying(JsonNode item) {
        var price = item.get("price").asText();
        return sale(price, line(item, 1)).with("payments", List.of(paying(price)));
    }

    public String balanceAt(Shop shop) {
        return shop.read("/gift-cards/" + code).get("balance").asText();
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }
}
