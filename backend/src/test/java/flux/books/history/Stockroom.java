package flux.books.history;

import flux.books.documents.Document.Count;
import flux.books.documents.Document.Gain;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.SetCost;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Document.WriteOff;
import flux.books.documents.Goods;
import flux.books.documents.Line;
import flux.books.documents.Stamp;
import java.math.BigDecimal;
import java.util.Optional;

/** What happens to stock within one branch. */
final class Stockroom {
    private static final int BATCHES = 3;

    private final Dice dice;

    Stockroom(Dice dice) {
        this.dice = dice;
    }

    Optional<Receipt> receive(Stamp stamp) {
        var lines = dice.someGoods().stream()
                .filter(this::comesWithACost)
                .map(goods -> inABatch(goods, 14).costing(dice.cost(goods)))
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(new Receipt(stamp, dice.pick(Story.SUPPLIERS), lines));
    }

    Optional<SupplierReturn> sendBack(Stamp stamp) {
        return Optional.of(new SupplierReturn(stamp, dice.pick(Story.SUPPLIERS), inABatch(dice.goods(), 6)));
    }

    Optional<Count> count(Stamp stamp) {
        var goods = dice.goods();
        return Optional.of(
                new Count(stamp, new Line(goods, dice.units(goods, 12).subtract(goods.step()))));
    }

    Optional<WriteOff> writeOff(Stamp stamp) {
        var goods = dice.goods();
        return Optional.of(new WriteOff(stamp, new Line(goods, dice.units(goods, 4))));
    }

    Optional<Gain> gain(Stamp stamp) {
        var goods = dice.goods();
        var line = inABatch(goods, 8);
        return Optional.of(
                new Gain(stamp, dice.oneIn(2) && comesWithACost(goods) ? line.costing(dice.cost(goods)) : line));
    }

    Optional<SetCost> setCost(Stamp stamp) {
        return Optional.of(dice.goods())
                .filter(this::comesWithACost)
                .map(goods -> new SetCost(stamp, new Line(goods, BigDecimal.ZERO).costing(dice.cost(goods))));
    }

    private boolean comesWithACost(Goods goods) {
        return goods != Goods.CURIO || dice.oneIn(12);
    }

    private Line inABatch(Goods goods, int mostSteps) {
        return new Line(
                goods, dice.units(goods, mostSteps), null, goods.hasBatches() ? dice.between(1, BATCHES) : null);
    }
}
