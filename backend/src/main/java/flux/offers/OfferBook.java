package flux.offers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.platform.Ids;
import flux.platform.db.Table;
import flux.protocol.Limits;
import flux.protocol.offers.Goods;
import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.OfferUse;
import flux.protocol.offers.OffersUsed;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The offers that a push refers to, and the single-use coupons that it spends. */
public final class OfferBook implements Book {
    private record SpentCoupon(
            UUID id, String coupon, @Nullable UUID saleId, long version) {}

    private static final Table<SpentCoupon> SPENT = new Table<>("spent_coupons", SpentCoupon.class);

    /** Stands for every item, under which the spend offers are listed. */
    private static final UUID ANYTHING = Ids.LAST;

    private final Books books;
    private final Lookup<UUID, List<StoredOffer>> revisions;
    private final Map<UUID, SpentCoupon> spent = new HashMap<>();
    private @Nullable Map<UUID, List<StoredOffer>> byItemOrCategory;

    private OfferBook(Books books) {
        this.books = books;
        revisions = Lookup.grouped(ids -> Offers.revisionsOf(books.transaction(), ids), StoredOffer::id);
    }

    public static OfferBook of(Books books) {
        return books.book(OfferBook.class, OfferBook::new);
    }

    public void want(@Nullable OffersUsed offers) {
        if (offers != null) {
            offers.uses().forEach(use -> revisions.want(use.offerId()));
        }
    }

    public Optional<StoredOffer> cited(OfferUse use) {
        return revisions.get(use.offerId()).stream()
                .filter(stored -> stored.revision() == use.revision())
                .findFirst();
    }

    /** The present offers that name any of these goods, and the spend offers. */
    public List<StoredOffer> bearingOn(List<Goods> goods) {
        var index = index();
        if (index.isEmpty()) {
            return List.of();
        }
        var keys = Stream.concat(
                Stream.of(ANYTHING),
                goods.stream()
                        .flatMap(line ->
                                Stream.of(line.line().itemId(), requireNonNullElse(line.categoryId(), ANYTHING))));
        var byId = new HashMap<UUID, StoredOffer>();
        keys.distinct()
                .flatMap(key -> index.getOrDefault(key, List.of()).stream())
                .forEach(stored -> byId.put(stored.id(), stored));
        return List.copyOf(byId.values());
    }

    public boolean isSpent(StoredOffer stored) {
        var here = spent.get(stored.id());
        return here != null ? here.saleId != null : stored.spentVersion() != null;
    }

    /** The first sale to take a single-use coupon spends it. */
    public void spend(StoredOffer stored, UUID saleId) {
        if (Boolean.TRUE.equals(stored.terms().singleUse()) && !isSpent(stored)) {
            spent.put(
                    stored.id(),
                    new SpentCoupon(stored.id(), requireNonNull(stored.terms().coupon()), saleId, books.version()));
        }
    }

    public void freeCouponsOf(UUID voidedSaleId) {
        var stored = books.transaction()
                .list(
                        SpentCoupon.class,
                        "select * from spent_coupons where location_id = :branch and sale_id = ?",
                        voidedSaleId);
        Stream.concat(stored.stream(), List.copyOf(spent.values()).stream())
                .filter(coupon -> voidedSaleId.equals(coupon.saleId))
                .forEach(coupon ->
                        spent.put(coupon.id, new SpentCoupon(coupon.id, coupon.coupon, null, books.version())));
    }

    @Override
    public void write() {
        SPENT.upsert(books.transaction(), spent.values());
    }

    private Map<UUID, List<StoredOffer>> index() {
        if (byItemOrCategory == null) {
            var index = new HashMap<UUID, List<StoredOffer>>();
            for (var stored : Offers.notEnded(books.transaction(), books.now().minus(Limits.LONGEST_OFFLINE))) {
                keysOf(stored.terms())
                        .forEach(key -> index.computeIfAbsent(key, unknown -> new ArrayList<>())
                                .add(stored));
            }
            byItemOrCategory = index;
        }
        return byItemOrCategory;
    }

    private static Stream<UUID> keysOf(OfferTerms terms) {
        if (terms.prices() != null) {
            return terms.prices().stream().map(OfferTerms.OfferPrice::itemId);
        }
        return terms.slots() == null
                ? Stream.of(ANYTHING)
                : terms.slots().stream()
                        .flatMap(slot -> Stream.concat(slot.items().stream(), slot.categories().stream()));
    }
}
