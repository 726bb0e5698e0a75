package flux.books.history;

import static flux.books.model.Exact.exact;
import static java.math.BigDecimal.ZERO;

import flux.books.documents.Document.Arrival;
import flux.books.documents.Document.Cancellation;
import flux.books.documents.Document.Dispatch;
import flux.books.documents.History;
import flux.books.documents.Line;
import flux.books.documents.Stamp;
import flux.books.model.Books;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Transfers between the branches. */
final class Vans {
    private final Dice dice;
    private final List<Character> branches;
    private final Supplier<History> soFar;
    private final Map<Dispatch, BigDecimal> inTransit = new LinkedHashMap<>();

    Vans(Dice dice, List<Character> branches, Supplier<History> soFar) {
        this.dice = dice;
        this.branches = branches;
        this.soFar = soFar;
    }

    /** Batches never leave short: each lot would then have a cost of its own, and the model does not pick lots. */
    Optional<Dispatch> dispatch(Stamp stamp) {
        var goods = dice.goods();
        var sent = new Dispatch(stamp, dice.pick(branches), new Line(goods, dice.units(goods, 7)));
        if (sent.to() == stamp.branch() || (goods.hasBatches() && isShort(sent))) {
            return Optional.empty();
        }
        inTransit.put(sent, sent.line().units());
        return Optional.of(sent);
    }

    Optional<Arrival> receive(Stamp stamp) {
        return dice.pickIfAny(inTransit.keySet().stream().filter(sent -> sent.to() == stamp.branch()))
                .map(sent -> {
                    var goods = sent.line().goods();
                    var onTheWay = inTransit.getOrDefault(sent, ZERO);
                    var units = dice.oneIn(2) ? onTheWay : dice.partOf(goods, onTheWay);
                    var lost = dice.oneIn(3) ? dice.partOf(goods, units) : ZERO;
                    var damaged = dice.oneIn(2) ? lost : ZERO;
                    inTransit.put(sent, onTheWay.subtract(units));
                    inTransit.values().removeIf(left -> left.signum() == 0);
                    return new Arrival(
                            stamp,
                            sent.stamp(),
                            new Line(goods, units.subtract(lost)),
                            damaged,
                            lost.subtract(damaged));
                });
    }

    Optional<Cancellation> cancel(Stamp stamp) {
        return dice.pickIfAny(
                        inTransit.keySet().stream().filter(sent -> sent.stamp().branch() == stamp.branch()))
                .map(sent -> new Cancellation(
                        stamp, sent.stamp(), new Line(sent.line().goods(), inTransit.remove(sent))));
    }

    private boolean isShort(Dispatch sent) {
        return Books.onHand(soFar.get(), sent.stamp(), sent.line().goods())
                        .compareTo(exact(sent.line().units()))
                < 0;
    }
}
