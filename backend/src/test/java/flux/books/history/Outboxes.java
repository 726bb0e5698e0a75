package flux.books.history;

import flux.books.documents.Document;
import flux.books.documents.Document.Arrival;
import flux.books.documents.Document.Cancellation;
import flux.books.documents.Document.ShiftOpening;
import flux.books.documents.History;
import flux.books.documents.Stamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How a history reaches the server: in batches, some of it days late, and some of it twice. */
final class Outboxes {
    private final Map<Character, List<Stamp>> waiting = new TreeMap<>();
    private final List<Push> pushes = new ArrayList<>();

    private Outboxes() {}

    static List<Push> send(History history, Dice dice) {
        var outboxes = new Outboxes();
        for (var document : inOrderOfArrival(history, dice)) {
            // The end of a transfer is made from what the server has heard of it, from both branches.
            if (document instanceof Arrival || document instanceof Cancellation) {
                outboxes.emptyAll();
            }
            outboxes.waiting
                    .computeIfAbsent(document.stamp().branch(), branch -> new ArrayList<>())
                    .add(document.stamp());
            if (dice.oneIn(12) || document instanceof Document.CardSale) {
                outboxes.emptyAll();
            }
            if (dice.oneIn(30) && !outboxes.pushes.isEmpty()) {
                outboxes.pushes.add(dice.pick(outboxes.pushes));
            }
        }
        outboxes.emptyAll();
        return outboxes.pushes;
    }

    /** Documents with one origin keep their order, so that none is held. */
    private static List<Document> inOrderOfArrival(History history, Dice dice) {
        var latestOfOrigin = new HashMap<Stamp, Integer>();
        var arrivals = new HashMap<Document, Integer>();
        for (var document : history.documents()) {
            boolean isLate = !isAwaited(document) && dice.oneIn(5);
            int second = document.stamp().second() + (isLate ? dice.between(1, 2 * Stamp.SECONDS_A_DAY) : 0);
            arrivals.put(document, latestOfOrigin.merge(document.origin(), second, Math::max));
        }
        return history.documents().stream()
                .sorted(Comparator.comparing(arrivals::get))
                .toList();
    }

    /** Later documents would be held or flagged without it. */
    private static boolean isAwaited(Document document) {
        return document instanceof ShiftOpening
                || document instanceof Document.CardSale
                || document instanceof Document.PointsGift;
    }

    private void emptyAll() {
        waiting.forEach((branch, stamps) -> pushes.add(new Push(branch, stamps)));
        waiting.clear();
    }
}
