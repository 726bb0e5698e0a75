package flux.offers;

import flux.platform.db.Transaction;
import flux.protocol.offers.Offer;
import flux.sharing.Outgoing;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the Owner's offer to the other branches: its start, each change and its end. */
@Singleton
class SharedOffers implements SharedChange<TravellingOffer> {
    Offer send(Transaction origin, Outgoing outgoing, @Nullable Offer before, Offer after) {
        if (outgoing.reachesAnyone()) {
            boolean revives = before != null && Offers.isArchived(before.terms());
            outgoing.send(this, List.of(TravellingOffer.of(origin, after, revives)));
        }
        return after;
    }

    @Override
    public String name() {
        return "offer";
    }

    @Override
    public Class<TravellingOffer> entry() {
        return TravellingOffer.class;
    }

    @Override
    public String nameOf(TravellingOffer offer) {
        return offer.terms().name();
    }

    @Override
    public List<TravellingOffer> again(Transaction origin, List<TravellingOffer> offers) {
        return offers.stream()
                .map(offer -> TravellingOffer.of(origin, Offers.require(origin, offer.id()), offer.revives()))
                .toList();
    }

    @Override
    public void apply(Visit<TravellingOffer> visit, List<TravellingOffer> offers) {
        for (var offer : offers) {
            var own = Offers.find(visit.transaction(), offer.id()).orElse(null);
            if (Offers.isArchived(offer.terms())) {
                end(visit, own);
            } else if (own == null || !visit.isEditedSince(own.version())) {
                run(visit, offer, own == null ? null : own.offer());
            }
        }
    }

    /** Whatever the branch has made of it since. */
    private static void end(Visit<TravellingOffer> visit, @Nullable StoredOffer own) {
        if (own != null && !Offers.isArchived(own.terms())) {
            var ended = TermsFields.changed(own.terms(), fields -> fields.archived = true);
            Offers.save(visit.transaction(), visit.actor(), own.id(), own.offer(), ended);
        }
    }

    private static void run(Visit<TravellingOffer> visit, TravellingOffer offer, @Nullable Offer own) {
        boolean staysEnded = own != null && Offers.isArchived(own.terms()) && !offer.revives();
        if (!staysEnded) {
            new OfferArrival(visit, offer)
                    .terms()
                    .filter(terms -> own == null || !terms.equals(own.terms()))
                    .ifPresent(terms -> Offers.save(visit.transaction(), visit.actor(), offer.id(), own, terms));
        }
    }
}
