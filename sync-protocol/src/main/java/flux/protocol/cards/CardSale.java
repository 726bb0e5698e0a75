package flux.protocol.cards;

import flux.protocol.Require;
import java.math.BigDecimal;

/** Money put on a gift card, new or not. {@code code} may be the code's {@link CardKey}. */
public record CardSale(String code, BigDecimal amount) {
    public CardSale {
        CardKey.require("code", code);
        Require.quantity("amount", amount);
    }

    public CardAmount withoutCode() {
        var key = CardKey.of(code);
        return new CardAmount(key.cardId(), amount, key.ending());
    }
}
