package flux.offers;

import flux.catalogue.Products;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferTerms;
import java.util.List;
import java.util.UUID;

/**
 * An offer on its way to other branches, with what they recognise its goods by. It has one id in them all.
 *
 * @param revives whether it runs again even where a branch had ended it
 */
record TravellingOffer(UUID id, OfferTerms terms, boolean revives, List<Product> products, List<Category> categories) {
    record Product(UUID id, Item item) {}

    record Category(UUID id, String nameKey) {}

    static TravellingOffer of(Transaction origin, Offer offer, boolean revives) {
        var products = Products.where(origin, "id = any(?)", Offers.itemsIn(offer.terms())).stream()
                .map(row -> new Product(row.productId(), row.item()));
        var categories = origin.list(
                Category.class,
                "select id, name_key from categories where location_id = :branch and id = any(?)",
                Offers.categoriesIn(offer.terms()));
        return new TravellingOffer(offer.id(), offer.terms(), revives, products.toList(), categories);
    }
}
