package flux.cards;

import flux.branches.Branches;
import flux.platform.Problem;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.cards.CardKey;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/gift-cards")
public class GiftCardRoutes {
    /** All that a branch learns of another's card. */
    public record CardBalance(BigDecimal balance, @Nullable LocalDate expiresOn, boolean stopped) {}

    private final Access access;
    private final GuessThrottle throttle;

    GiftCardRoutes(Access access, GuessThrottle throttle) {
        this.access = access;
        this.throttle = throttle;
    }

    @GET
    @Path("/{code}")
    @Needs(
            value = Capability.TAKE_CARDS,
            to = "Read the balance of a gift card of any branch with this currency, by its code or key",
            tills = true)
    public CardBalance balance(@RestPath UUID locationId, @RestPath String code) {
        var currency = access.inBranch(locationId, Branches::current).currency();
        var ids = List.of(CardKey.of(code).cardId());
        return throttle.look(
                        access.caller(),
                        () -> access.inBranch(
                                locationId,
                                transaction -> StoredCard.giftCards(transaction, currency, ids).stream()
                                        .findFirst()))
                .map(card -> new CardBalance(card.balance, card.expiresOn, card.stopped))
                .orElseThrow(() -> Problem.notFound("gift card"));
    }
}
