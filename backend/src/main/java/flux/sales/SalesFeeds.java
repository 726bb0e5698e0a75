package flux.sales;

import flux.platform.feed.Feed;
import flux.protocol.Limits;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.ParkedBill;
import flux.protocol.changes.Sale;
import jakarta.enterprise.inject.Produces;
import java.time.Instant;

class SalesFeeds {
    @Produces
    Feed parkedBills() {
        var query = "select * from parked_bills where location_id = :branch and (bill is not null or not ?)";
        return new Feed(ChangeKind.PARKED_BILL, window -> window.rows(ParkedBill.class, query, window.isFirst()));
    }

    @Produces
    Feed recentSales() {
        var query = SaleRoutes.WHOLE_SALES + "where location_id = :branch and occurred_at > ?";
        return new Feed(
                ChangeKind.SALE,
                window -> window.rows(Sale.class, query, Instant.now().minus(Limits.LONGEST_OFFLINE)));
    }
}
