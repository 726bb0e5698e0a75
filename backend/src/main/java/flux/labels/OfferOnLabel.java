package flux.labels;

import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.Reward;
import flux.protocol.offers.Slot;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** As much of an offer as one item's label can say. So a change to its other goods makes no label of this item due. */
record OfferOnLabel(
        String name,
        List<OfferTerms.OfferPrice> prices,
        List<Integer> counts,
        @Nullable Reward reward,
        @Nullable Integer maxUses,
        @Nullable Instant endsAt,
        @Nullable List<Integer> weekdays,
        @Nullable String dailyFrom,
        @Nullable String dailyUntil) {

    static OfferOnLabel of(OfferTerms terms, UUID itemId) {
        var prices = Stream.ofNullable(terms.prices())
                .flatMap(List::stream)
                .filter(listed -> listed.itemId().equals(itemId));
        return new OfferOnLabel(
                terms.name(),
                prices.toList(),
                terms.dealSlots().stream().map(Slot::count).toList(),
                terms.reward(),
                terms.maxUses(),
                terms.endsAt(),
                terms.weekdays(),
                terms.dailyFrom(),
                terms.dailyUntil());
    }
}
