package flux.offers;

import flux.catalogue.ItemPair;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.Slot;
import java.util.List;
import java.util.UUID;

/** Has the offers that name a merged item name the one that stays. A till that has not heard cites the revision before. */
public record MergedOffers(ItemPair pair) {
    public void follow(Transaction transaction, Person by) {
        var naming = Offers.PRESENT + "and strpos(terms::text, ?) > 0";
        for (var stored :
                transaction.list(StoredOffer.class, naming, pair.gone().id().toString())) {
            var terms = TermsFields.changed(stored.terms(), fields -> {
                fields.prices = fields.prices == null ? null : followed(fields.prices);
                fields.slots = fields.slots == null
                        ? null
                        : fields.slots.stream().map(this::followed).toList();
            });
            Offers.write(transaction, by, stored.id(), stored.offer(), terms, stored.byOwner());
        }
    }

    /** If the list has both, the prices of the one that stays hold, as its shelf price does. */
    private List<OfferTerms.OfferPrice> followed(List<OfferTerms.OfferPrice> prices) {
        boolean hasBoth = prices.stream()
                .anyMatch(listed -> listed.itemId().equals(pair.kept().id()));
        return prices.stream()
                .filter(listed ->
                        !(hasBoth && listed.itemId().equals(pair.gone().id())))
                .map(listed ->
                        new OfferTerms.OfferPrice(survivorOf(listed.itemId()), listed.price(), listed.fromQuantity()))
                .toList();
    }

    private Slot followed(Slot slot) {
        var itemIds = slot.items().stream().map(this::survivorOf).distinct().toList();
        return new Slot(itemIds.isEmpty() ? null : itemIds, slot.categoryIds(), slot.count(), slot.rewarded());
    }

    private UUID survivorOf(UUID itemId) {
        return itemId.equals(pair.gone().id()) ? pair.kept().id() : itemId;
    }
}
