package flux.sales.bills;

import flux.offers.OfferBook;
import flux.offers.StoredOffer;
import flux.protocol.changes.Customer;
import flux.protocol.offers.OffersUsed;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.pull.Hearing;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a bill could have an offer that it cites: at its time, for its customer, with its coupons. */
record OfferStanding(
        Books books,
        Operation<?> operation,
        OffersUsed used,
        @Nullable Customer customer,
        Findings findings) {
    /** A customer who has been told a total has this long to pay it. */
    private static final Duration TIME_TO_PAY = Duration.ofMinutes(15);

    private static final Duration CLOCK_ERROR = Duration.ofMinutes(1);

    /** Objects if it could not, and flags what has to be taken on trust. */
    boolean allows(StoredOffer offer) {
        return wasRunning(offer) && isForTheCustomer(offer) && hasItsCoupon(offer);
    }

    private boolean wasRunning(StoredOffer offer) {
        var zone = ZoneId.of(books.branch().timeZone());
        var time = paidAt();
        if (offer.ranAt(time, zone)) {
            if (!offer.ranAt(operation.receivedAt(), zone)
                    && hearing()
                            .syncedSince()
                            .filter(synced -> !offer.ranAt(synced, zone))
                            .isPresent()) {
                findings.flag(ReasonCode.OFFER_BACK_DATED.with(offer.terms().name()));
            }
            return true;
        }
        var pricedAt = pricedEarlier().orElse(time);
        boolean justEnded = offer.ranAt(pricedAt, zone);
        boolean unheard = offer.replacedVersion() != null
                && offer.terms().runsAt(pricedAt, zone)
                && !hearing().hadHeardOf(offer.replacedVersion());
        return believedIf(justEnded || unheard, offer, ReasonCode.OFFER_NOT_RUNNING);
    }

    private boolean isForTheCustomer(StoredOffer offer) {
        return offer.terms().isFor(customer == null ? null : customer.customerGroup())
                || believedIf(
                        customer != null && !hearing().hadHeardOfRow("customers", customer.id()),
                        offer,
                        ReasonCode.OFFER_NOT_VALID);
    }

    private boolean hasItsCoupon(StoredOffer offer) {
        var name = offer.terms().name();
        if (!offer.terms().isUnlockedBy(used.coupons())) {
            findings.needsReview(ReasonCode.OFFER_NOT_VALID.with(name));
            return false;
        }
        if (!OfferBook.of(books).isSpent(offer)) {
            return true;
        }
        if (offer.spentVersion() != null && hearing().hadHeardOf(offer.spentVersion()) && operation.tillId() != null) {
            findings.needsReview(ReasonCode.COUPON_SPENT.with(name));
            return false;
        }
        findings.flag(ReasonCode.COUPON_USED_TWICE.with(name));
        return true;
    }

    private boolean believedIf(boolean inGoodFaith, StoredOffer offer, ReasonCode otherwise) {
        if (inGoodFaith) {
            findings.flag(ReasonCode.FORMER_OFFER.with(offer.terms().name()));
        } else {
            findings.needsReview(otherwise.with(offer.terms().name()));
        }
        return inGoodFaith;
    }

    private Instant paidAt() {
        return operation.occurredAt().isAfter(operation.receivedAt().plus(CLOCK_ERROR))
                ? operation.receivedAt()
                : operation.occurredAt();
    }

    private Optional<Instant> pricedEarlier() {
        return Optional.ofNullable(used.pricedAt())
                .filter(time -> time.isBefore(paidAt()) && time.isAfter(paidAt().minus(TIME_TO_PAY)));
    }

    /** What a till hears while the customer pays does not change the total. */
    private Hearing hearing() {
        return new Hearing(books, operation, pricedEarlier().orElse(operation.plausibleTime()));
    }
}
