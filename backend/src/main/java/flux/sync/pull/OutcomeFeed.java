package flux.sync.pull;

import flux.platform.feed.Feed;
import flux.platform.feed.Window;
import flux.protocol.Limits;
import flux.protocol.changes.ChangeKind;
import flux.sync.reviews.Review;
import flux.sync.reviews.Seals;
import jakarta.enterprise.inject.Produces;
import java.time.Instant;

/** Tells a device what became of its own held operations. */
class OutcomeFeed {
    @Produces
    Feed outcomes(Seals seals) {
        var query = "select * from reviews where location_id = :branch and device_id = ? and received_at > ?";
        return new Feed(ChangeKind.OUTCOME, window -> {
            var oldest = window.isFirst() ? Instant.now().minus(Limits.LONGEST_OFFLINE) : Instant.EPOCH;
            var locationId = window.transaction().locationId();
            return window.rows(Review.class, query, window.caller().id(), oldest).stream()
                    .map(row -> new Window.Versioned(row.position(), seals.result(locationId, (Review) row.data())))
                    .toList();
        });
    }
}
