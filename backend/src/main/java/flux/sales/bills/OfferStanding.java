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
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Whether a bill could have an offer that it cites: at its time, for its customer, with its coupons. */
record OfferStanding(
        Books books,
        Operation<?> operation,
        OffersUsed used,
        @Nullable Customer customer,
        Findings findings) {
    /** Objects if it could not, and flags what has to be taken on trust. */
    boolean allows(StoredOffer offer) {
        return wasRunning(offer) && isForTheCustomer(offer) && hasItsCoupon(offer);
    }

    private boolean wasRunning(StoredOffer offer) {
        var zone = ZoneId.of(books.branch().timeZone());
        var time = times().paidAt();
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
        var pricedAt = times().pricedEarlier().orElse(time);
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

    private BillTimes times() {
        return new BillTimes(operation, used);
    }

    private Hearing hearing() {
        return times().hearing(books);
    }
}
