package flux.protocol.cards;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.protocol.Require;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a gift card's code, which is stored nowhere. The key is a hash of the code, and shows that its holder has
 * seen the card. The card's id is a hash of the key, so the list that tills pull can spend nothing.
 */
public record CardKey(String text) {
    private static final int SHOWN_CHARACTERS = 4;
    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9]{12,32}");
    private static final Pattern KEY = Pattern.compile("[0-9a-f]{64}-[A-Z0-9]{4}");

    public static boolean isCodeOrKey(String given) {
        return CODE.matcher(given).matches() || KEY.matcher(given).matches();
    }

    public static void require(String field, @Nullable String given) {
        Require.that(given == null || isCodeOrKey(given), field, "must be 12 to 32 letters and digits");
    }

    /** The case of a code's letters makes no difference. */
    public static CardKey of(String codeOrKey) {
        if (KEY.matcher(codeOrKey).matches()) {
            return new CardKey(codeOrKey);
        }
        require("code", codeOrKey);
        var code = codeOrKey.toUpperCase(Locale.ROOT);
        var hash = HexFormat.of().formatHex(sha256("gift card\n" + code));
        return new CardKey(hash + "-" + code.substring(code.length() - SHOWN_CHARACTERS));
    }

    /** The id under which a customer's points are kept beside the cards. */
    public static UUID pointsOf(UUID customerId) {
        return idOf("points\n" + customerId);
    }

    public UUID cardId() {
        return idOf(text);
    }

    /** The end of the code, by which people tell cards apart. */
    public String ending() {
        return text.substring(text.length() - SHOWN_CHARACTERS);
    }

    private static UUID idOf(String text) {
        var hash = ByteBuffer.wrap(sha256(text));
        return new UUID(hash.getLong(), hash.getLong());
    }

    private static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }
}
