package flux.offers;

import static java.util.Objects.requireNonNull;

import flux.catalogue.ItemTax;
import flux.catalogue.MergedItems;
import flux.catalogue.PriceBasis;
import flux.catalogue.TaxGroupRows;
import flux.catalogue.everywhere.Counterparts;
import flux.protocol.changes.Item;
import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.Slot;
import flux.sharing.Visit;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts another branch's offer into this one's items, categories, prices and clock. What it does not sell is left out. */
final class OfferArrival {
    private final Visit<TravellingOffer> visit;
    private final TravellingOffer offer;

    /** By their ids in the other branch. */
    private final Map<UUID, Item> items = new HashMap<>();

    private final Map<UUID, UUID> categoryIds = new HashMap<>();

    OfferArrival(Visit<TravellingOffer> visit, TravellingOffer offer) {
        this.visit = visit;
        this.offer = offer;
    }

    /** Nothing, if it cannot run here. The Owner is told why. */
    Optional<OfferTerms> terms() {
        var theirs = offer.terms();
        var basis = PriceBasis.between(visit.origin(), visit.branch()).orElse(null);
        if (basis == null && (theirs.prices() != null || namesASum(theirs))) {
            return refused("offer_other_currency");
        }
        // A sum for goods at several rates has no one equal on the other side of tax.
        if (basis != null && basis.converts() && namesASum(theirs)) {
            return refused("offer_other_tax_basis");
        }
        findItems();
        findCategories();
        var prices = theirs.prices() == null ? null : carried(theirs.prices(), requireNonNull(basis));
        var slots = theirs.dealSlots().stream()
                .map(this::carried)
                .flatMap(Optional::stream)
                .toList();
        if ((prices != null && prices.isEmpty())
                || slots.size() < theirs.dealSlots().size()) {
            return refused("offer_goods_missing");
        }
        return Optional.of(TermsFields.changed(theirs, fields -> {
            fields.prices = prices;
            fields.slots = slots.isEmpty() ? null : slots;
            fields.startsAt = byOurClock(fields.startsAt);
            fields.endsAt = byOurClock(fields.endsAt);
        }));
    }

    private static boolean namesASum(OfferTerms terms) {
        return (terms.reward() != null && terms.reward().percent() == null)
                || (terms.minimumSpend() != null && terms.minimumSpend().signum() > 0);
    }

    private void findItems() {
        var theirs = offer.products().stream()
                .collect(Collectors.toMap(TravellingOffer.Product::id, TravellingOffer.Product::item));
        var here = new Counterparts(visit.transaction(), theirs);
        theirs.forEach((productId, item) -> {
            here.of(productId)
                    .ifPresent(row -> items.put(item.id(), MergedItems.survivorOf(visit.transaction(), row.item())));
            here.lookalikeOf(productId).ifPresent(name -> visit.couldNot(offer, "offer_item_in_doubt", name));
        });
    }

    private void findCategories() {
        var sql = "select id from categories where location_id = :branch and name_key = ? and not archived";
        for (var theirs : offer.categories()) {
            visit.transaction()
                    .find(UUID.class, sql, theirs.nameKey())
                    .ifPresent(id -> categoryIds.put(theirs.id(), id));
        }
    }

    private List<OfferTerms.OfferPrice> carried(List<OfferTerms.OfferPrice> prices, PriceBasis basis) {
        return prices.stream()
                .flatMap(listed -> Stream.ofNullable(items.get(listed.itemId()))
                        .map(item -> new OfferTerms.OfferPrice(
                                item.id(),
                                requireNonNull(basis.carry(listed.price(), taxOf(item))),
                                listed.fromQuantity())))
                .toList();
    }

    private ItemTax taxOf(Item item) {
        return ItemTax.of(
                item, TaxGroupRows.find(visit.transaction(), item.taxGroupId()).orElse(null));
    }

    private Optional<Slot> carried(Slot slot) {
        var ourItems = slot.items().stream()
                .map(items::get)
                .filter(Objects::nonNull)
                .map(Item::id)
                .distinct()
                .toList();
        var ourCategories = slot.categories().stream()
                .map(categoryIds::get)
                .filter(Objects::nonNull)
                .toList();
        if (ourItems.isEmpty() && ourCategories.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Slot(
                ourItems.isEmpty() ? null : ourItems,
                ourCategories.isEmpty() ? null : ourCategories,
                slot.count(),
                slot.rewarded()));
    }

    private @Nullable Instant byOurClock(@Nullable Instant time) {
        return time == null
                ? null
                : time.atZone(ZoneId.of(visit.origin().timeZone()))
                        .withZoneSameLocal(ZoneId.of(visit.branch().timeZone()))
                        .toInstant();
    }

    private Optional<OfferTerms> refused(String code) {
        visit.couldNot(offer, code, null);
        return Optional.empty();
    }
}
