package flux.offers;

import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.Slot;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Those of an offer's terms that can differ between branches, open to be set. */
final class TermsFields {
    @Nullable
    List<OfferTerms.OfferPrice> prices;

    @Nullable
    List<Slot> slots;

    @Nullable
    Instant startsAt;

    @Nullable
    Instant endsAt;

    @Nullable
    Boolean archived;

    private TermsFields(OfferTerms terms) {
        prices = terms.prices();
        slots = terms.slots();
        startsAt = terms.startsAt();
        endsAt = terms.endsAt();
        archived = terms.archived();
    }

    /** A copy with whichever fields the edit sets. */
    static OfferTerms changed(OfferTerms terms, Consumer<TermsFields> edit) {
        var fields = new TermsFields(terms);
        edit.accept(fields);
        return new OfferTerms(
                terms.name(),
                terms.kind(),
                fields.prices,
                fields.slots,
                terms.minimumSpend(),
                terms.reward(),
                terms.maxUses(),
                fields.startsAt,
                fields.endsAt,
                terms.weekdays(),
                terms.dailyFrom(),
                terms.dailyUntil(),
                terms.customerGroup(),
                terms.coupon(),
                terms.singleUse(),
                fields.archived);
    }
}
