package flux.protocol.offers;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An offer as devices pull it. Its {@code revision} rises with each change of its terms. A single-use coupon is
 * {@code spent} once a sale has taken it.
 */
public record Offer(UUID id, int revision, OfferTerms terms, boolean spent) {
    public enum Step {
        PRICE_LIST,
        DEAL,
        SPEND_OFFER
    }

    public Step step() {
        return terms.prices() != null ? Step.PRICE_LIST : terms.slots() != null ? Step.DEAL : Step.SPEND_OFFER;
    }

    /** Whether a bill at this time, with this customer's group and these coupons, may have it. */
    public boolean isOpenTo(Instant time, ZoneId zone, @Nullable String customerGroup, @Nullable List<String> coupons) {
        return !spent && terms.runsAt(time, zone) && terms.isFor(customerGroup) && terms.isUnlockedBy(coupons);
    }
}
