package flux.catalogue;

import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import jakarta.enterprise.inject.Produces;

class CatalogueFeeds {
    @Produces
    Feed categories() {
        return Feed.ofRows(ChangeKind.CATEGORY, "select * from categories where location_id = :branch");
    }

    @Produces
    Feed units() {
        return Feed.ofRows(ChangeKind.UNIT, "select * from units where location_id = :branch");
    }

    @Produces
    Feed taxRates() {
        return Feed.ofRows(ChangeKind.TAX_RATE, "select * from tax_rates where location_id = :branch");
    }

    @Produces
    Feed items() {
        return Feed.ofRows(ChangeKind.ITEM, "select * from items where location_id = :branch");
    }
}
