package flux.books.model;

import flux.books.documents.Goods;
import flux.books.documents.History;
import flux.books.documents.Stamp;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/** What the books must say after a history. */
public final class Books {
    /** Each reading carries a cost over one more transfer, so this is the longest chain of them. */
    private static final int MOST_READINGS = 10;

    private final Stock stock;

    private Books(History history, Stock stock) {
        this.stock = stock;
        history.documents().forEach(new Takings(history, stock.figures)::enter);
        history.documents().forEach(new Balances(history, stock.figures)::enter);
    }

    /**
     * Empty if a transfer's value is defined in a circle, as it is when goods that left short come back to settle their
     * own shortfall. Such values either never come to rest, or rest wherever they are put.
     */
    public static Optional<Books> after(History told) {
        var history = told.mended();
        return read(history, Map.of())
                .filter(stock -> read(history, disturbed(stock.costsSent()))
                        .filter(again -> again.costsSent().equals(stock.costsSent()))
                        .isPresent())
                .map(stock -> new Books(history, stock));
    }

    /** Units do not depend on costs, so even a history with a circle has them. */
    public static BigFraction onHand(History history, Stamp when, Goods goods) {
        return new Stock(history.mended().of(goods), Map.of())
                .figures.atEndOf(when.branch(), when.day(), Measure.UNITS, goods);
    }

    public Figures figures() {
        return stock.figures;
    }

    /** The latest average, if the item's cost is known. */
    public Optional<BigFraction> cost(char branch, Goods goods) {
        return stock.cost(new Place(branch, goods));
    }

    public Set<Rule> rulesUsed() {
        return stock.rulesUsed;
    }

    /** A transfer can arrive before its sender learns what it cost, so the history is read until the two agree. */
    private static Optional<Stock> read(History history, Map<Stamp, BigFraction> firstGuess) {
        var transferCosts = firstGuess;
        for (int reading = 0; reading < MOST_READINGS; reading++) {
            var stock = new Stock(history, transferCosts);
            if (stock.costsSent().equals(transferCosts)) {
                return Optional.of(stock);
            }
            transferCosts = stock.costsSent();
        }
        return Optional.empty();
    }

    private static Map<Stamp, BigFraction> disturbed(Map<Stamp, BigFraction> costs) {
        var disturbed = new HashMap<>(costs);
        disturbed.replaceAll((transfer, cost) -> cost.add(1));
        return disturbed;
    }
}
