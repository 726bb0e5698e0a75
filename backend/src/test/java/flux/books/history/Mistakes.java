package flux.books.history;

import static java.util.Objects.requireNonNull;

import flux.books.documents.Document;
import flux.books.documents.Document.Correction;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.Reversal;
import flux.books.documents.History;
import flux.books.documents.Line;
import flux.books.documents.Stamp;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells a true history again with mistakes in its receipts, each of which is mended within two days. */
final class Mistakes {
    private final Dice dice;
    private final List<Document> told = new ArrayList<>();
    private final Set<Integer> secondsTaken = new HashSet<>();

    private Mistakes(Dice dice, History truth) {
        this.dice = dice;
        truth.documents().forEach(document -> secondsTaken.add(document.stamp().second()));
    }

    static History madeIn(History truth, Dice dice) {
        var mistakes = new Mistakes(dice, truth);
        truth.documents().forEach(mistakes::retell);
        return new History(mistakes.told);
    }

    private void retell(Document document) {
        if (!(document instanceof Receipt receipt)) {
            told.add(document);
            return;
        }
        told.add(dice.oneIn(4) ? mistype(receipt) : receipt);
        if (dice.oneIn(8)) {
            enterAndReverse(receipt, receipt.lines());
        }
        if (dice.oneIn(8)) {
            var goods = dice.goods();
            enterAndReverse(
                    receipt,
                    List.of(new Line(goods, dice.units(goods, 20), dice.cost(goods), goods.hasBatches() ? 1 : null)));
        }
    }

    /** Now and then the first correction is wrong too. */
    private Receipt mistype(Receipt receipt) {
        int index = dice.between(0, receipt.lines().size() - 1);
        var line = receipt.lines().get(index);
        var noticed = later(receipt.stamp());
        if (dice.oneIn(4)) {
            told.add(
                    new Correction(noticed, receipt.stamp(), index, line.goods().price()));
            noticed = later(noticed);
        }
        var cost = requireNonNull(line.unitCost());
        told.add(new Correction(noticed, receipt.stamp(), index, cost));
        var isLeftOut = cost.signum() > 0 && dice.oneIn(4);
        return receipt.withCost(
                index, isLeftOut ? BigDecimal.ZERO : line.goods().price().multiply(BigDecimal.TEN));
    }

    private void enterAndReverse(Receipt after, List<Line> lines) {
        var phantom = new Receipt(freeSecond(after.stamp(), Trade.SECONDS_APART), after.supplier(), lines);
        told.add(phantom);
        told.add(new Reversal(later(phantom.stamp()), phantom.stamp()));
    }

    private Stamp later(Stamp stamp) {
        int secondsLeft = Story.DAYS * Stamp.SECONDS_A_DAY - stamp.second();
        return freeSecond(stamp, Math.max(1, Math.min(secondsLeft, 2 * Stamp.SECONDS_A_DAY)));
    }

    private Stamp freeSecond(Stamp after, int withinSeconds) {
        int second = after.second() + dice.between(1, withinSeconds);
        while (!secondsTaken.add(second)) {
            second++;
        }
        return new Stamp(after.branch(), second);
    }
}
