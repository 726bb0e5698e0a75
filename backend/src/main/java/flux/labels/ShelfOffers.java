package flux.labels;

import flux.offers.Offers;
import flux.offers.StoredOffer;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.offers.OfferTerms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The offers that anyone can have. A coupon or a group's price is not put on the shelf. */
final class ShelfOffers {
    private final Map<UUID, List<OfferTerms>> byItemOrCategory = new HashMap<>();

    ShelfOffers(Transaction transaction, Instant now) {
        Offers.notEnded(transaction, now).stream()
                .map(StoredOffer::terms)
                .filter(terms -> terms.coupon() == null && terms.customerGroup() == null)
                .forEach(terms -> Stream.concat(Offers.itemsIn(terms).stream(), Offers.categoriesIn(terms).stream())
                        .forEach(id -> byItemOrCategory
                                .computeIfAbsent(id, none -> new ArrayList<>())
                                .add(terms)));
    }

    /** By their dates alone, since a label states the weekdays and hours. */
    Set<OfferOnLabel> on(Item item, Instant time) {
        return naming(item)
                .filter(terms -> terms.startsAt() == null || !terms.startsAt().isAfter(time))
                .filter(terms -> terms.endsAt() == null || terms.endsAt().isAfter(time))
                .map(terms -> OfferOnLabel.of(terms, item.id()))
                .collect(Collectors.toSet());
    }

    /** When an offer on it starts or ends. */
    Stream<Instant> turnsOf(Item item) {
        return naming(item)
                .flatMap(terms -> Stream.of(terms.startsAt(), terms.endsAt()))
                .filter(Objects::nonNull)
                .distinct();
    }

    private Stream<OfferTerms> naming(Item item) {
        return Stream.concat(Stream.of(item.id()), Stream.ofNullable(item.categoryId()))
                .flatMap(id -> byItemOrCategory.getOrDefault(id, List.of()).stream());
    }
}
