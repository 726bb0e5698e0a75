package flux.branches;

import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Destinations;
import jakarta.enterprise.inject.Produces;

class BranchFeeds {
    @Produces
    Feed branch() {
        return new Feed(
                ChangeKind.BRANCH, window -> window.ifSetupChanged(() -> Branches.current(window.transaction())));
    }

    @Produces
    Feed destinations() {
        var others = "select id, name from branch_names where active and id <> :branch order by name";
        return new Feed(
                ChangeKind.DESTINATIONS,
                window -> window.ifSetupChanged(
                        () -> new Destinations(window.transaction().list(Destinations.Destination.class, others))));
    }
}
