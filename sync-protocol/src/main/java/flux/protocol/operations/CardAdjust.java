package flux.protocol.operations;

import flux.protocol.Require;
import flux.protocol.cards.CardKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a balance by hand, or below zero takes from it. It names a card by {@code cardId} or {@code giftCard}, or points by
 * {@code customerId}. A {@code giftCard} code that is new opens a card, as one from a former till is. {@code expiresOn} dates
 * a card anew.
 */
public record CardAdjust(
        @Nullable UUID cardId,
        @Nullable String giftCard,
        @Nullable UUID customerId,
        BigDecimal amount,
        String reason,
        @Nullable LocalDate expiresOn)
        implements Body {
    public CardAdjust {
        var named =
                Stream.of(cardId, giftCard, customerId).filter(Objects::nonNull).count();
        Require.that(named == 1, "cardId", "or giftCard or customerId is needed, and only one of them");
        CardKey.require("giftCard", giftCard);
        Require.places("amount", amount, customerId == null ? 3 : 0);
        Require.that(amount.signum() != 0 || expiresOn != null, "amount", "must not be zero");
        Require.that(customerId == null || expiresOn == null, "expiresOn", "does not go with points");
        Require.reason("reason", reason);
    }
}
