package flux.sync.pull;

import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.db.Installation;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.platform.feed.Window;
import flux.protocol.changes.Change;
import flux.protocol.changes.ChangeKind;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Pages through what changed after a cursor. A round reads up to the version that was committed when it began; versions
 * commit in order, so nothing can still appear below it.
 */
@Singleton
public class Puller {
    private static final int ROOM_PER_PAGE = 5_000;

    /** Documents are larger than rows of a list, so fewer fit a page. */
    private static final Set<ChangeKind> DOCUMENTS = Set.of(
            ChangeKind.SALE,
            ChangeKind.PARKED_BILL,
            ChangeKind.DRAFT,
            ChangeKind.TRANSFER,
            ChangeKind.ORDER,
            ChangeKind.OUTCOME);

    /** What a sale is judged by, so it matters when a till heard of it. */
    private static final Set<ChangeKind> SOLD_BY =
            Set.of(ChangeKind.TAX_GROUP, ChangeKind.OFFER, ChangeKind.ITEM, ChangeKind.CUSTOMER, ChangeKind.TAX_RATE);

    private static final int ROOM_PER_DOCUMENT = 20;

    /** With {@code reset}, the server was restored: the device starts afresh, and pushes all that it has kept. */
    public record Pulled(List<Change> changes, String cursor, boolean more, UUID epoch, boolean reset) {}

    private final List<Feed> feeds;
    private final Installation installation;

    Puller(Instance<Feed> feeds, Installation installation) {
        this.feeds = feeds.stream().sorted(Comparator.comparing(Feed::kind)).toList();
        this.installation = installation;
    }

    public Pulled pull(Transaction transaction, Caller caller, @Nullable Cursor given) {
        var epoch = installation.epoch();
        long version = transaction
                .find(Long.class, "select version from branch_locks where location_id = :branch")
                .orElseThrow(() -> Problem.notFound("branch"));
        boolean reset = given != null && (!given.epoch().equals(epoch) || given.upTo() > version);
        var cursor = given == null || reset ? Cursor.at(epoch, 0) : given;
        if (cursor.isBetweenRounds()) {
            cursor = cursor.startingRound(version);
        }

        var changes = new ArrayList<Change>();
        int room = ROOM_PER_PAGE;
        for (var feed : cursor.isBetweenRounds() ? List.<Feed>of() : feeds) {
            var kind = feed.kind();
            if (kind.compareTo(cursor.kind()) < 0 || !(kind.reachesTills() || caller.seesStock())) {
                continue;
            }
            var after = kind == cursor.kind() ? cursor.after() : new Window.Position(cursor.since(), Ids.LAST);
            int size = DOCUMENTS.contains(kind) ? ROOM_PER_DOCUMENT : 1;
            int limit = Math.max(2, room / size);
            var rows =
                    feed.reader().apply(new Window(transaction, caller, cursor.since(), cursor.upTo(), after, limit));
            rows.forEach(row -> changes.add(new Change(kind, row.data())));
            if (rows.size() == limit) {
                return new Pulled(
                        changes,
                        cursor.movedTo(kind, rows.get(limit - 1).position()).text(),
                        true,
                        epoch,
                        reset);
            }
            if (SOLD_BY.contains(kind) && !rows.isEmpty() && caller instanceof Caller.TillDevice till) {
                TillPulls.note(transaction, till.id(), cursor.upTo());
            }
            room -= rows.size() * size;
        }
        if (caller instanceof Caller.TillDevice till) {
            TillPulls.noteSync(transaction, till.id());
        }
        return new Pulled(changes, Cursor.at(epoch, cursor.upTo()).text(), cursor.upTo() < version, epoch, reset);
    }
}
