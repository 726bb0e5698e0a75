package flux.protocol.cards;

import flux.protocol.Require;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a sale put on a gift card, or a refund took off it again. */
public record CardAmount(
        UUID cardId, BigDecimal amount, @Nullable String ending) {
    public CardAmount {
        Require.quantity("amount", amount);
        Require.code("ending", ending);
    }

    public static BigDecimal sumOf(@Nullable List<CardAmount> cards) {
        return cards == null ? BigDecimal.ZERO : Money.sum(cards, CardAmount::amount);
    }
}
