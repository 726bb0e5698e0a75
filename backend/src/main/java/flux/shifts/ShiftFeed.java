package flux.shifts;

import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Shift;
import jakarta.enterprise.inject.Produces;

class ShiftFeed {
    @Produces
    Feed shifts() {
        var query = "select * from shifts where location_id = :branch and (till_id = ? or opened_by_id = ?)";
        return new Feed(
                ChangeKind.SHIFT,
                window -> window.rows(
                        Shift.class,
                        query,
                        window.caller().id(),
                        window.caller().id()));
    }
}
