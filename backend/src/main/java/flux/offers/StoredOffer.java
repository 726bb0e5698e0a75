package flux.offers;

import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferTerms;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One revision of an offer. The write with {@code version} made it, and the one with {@code replacedVersion} ended it.
 *
 * @param spentVersion the write that spent its single-use coupon
 */
public record StoredOffer(
        UUID id,
        int revision,
        OfferTerms terms,
        boolean byOwner,
        Instant madeAt,
        long version,
        @Nullable Instant replacedAt,
        @Nullable Long replacedVersion,
        @Nullable Long spentVersion) {
    public Offer offer() {
        return new Offer(id, revision, terms, spentVersion != null);
    }

    public boolean hasEndedBy(Instant time) {
        return Offers.isArchived(terms)
                || spentVersion != null
                || (terms.endsAt() != null && !terms.endsAt().isAfter(time));
    }

    public boolean ranAt(Instant time, ZoneId zone) {
        return terms.runsAt(time, zone) && (replacedAt == null || time.isBefore(replacedAt));
    }
}
