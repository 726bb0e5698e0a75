package flux.books.model;

import static flux.books.model.Exact.exact;
import static flux.books.model.Exact.isPositive;
import static java.util.Objects.requireNonNull;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import flux.books.documents.Document;
import flux.books.documents.Document.Arrival;
import flux.books.documents.Document.Cancellation;
import flux.books.documents.Document.Count;
import flux.books.documents.Document.Dispatch;
import flux.books.documents.Document.Gain;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.SetCost;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Document.Voiding;
import flux.books.documents.Document.WriteOff;
import flux.books.documents.History;
import flux.books.documents.Line;
import flux.books.documents.Stamp;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;

/** One reading of a history's stock, given what a unit of each transfer is worth, where that is known. */
final class Stock {
    final Figures figures = new Figures();
    final Set<Rule> rulesUsed = EnumSet.noneOf(Rule.class);

    private final History history;
    private final Map<Stamp, BigFraction> transferCosts;
    private final Map<Place, BigFraction> firstCosts = new HashMap<>();
    private final Map<Place, Shelf> shelves = new HashMap<>();
    private final Map<Stamp, List<Outflow>> outflows = new HashMap<>();
    private final Purchases purchases = new Purchases(figures, rulesUsed);

    Stock(History history, Map<Stamp, BigFraction> transferCosts) {
        this.history = history;
        this.transferCosts = transferCosts;
        history.documents().forEach(this::learnFirstCosts);
        history.documents().forEach(this::move);
        shelves.values().forEach(Shelf::close);
        history.all(Return.class).filter(back -> !back.restocked()).forEach(this::chargeDamage);
    }

    /** The latest average, unless the item has never had a cost. */
    Optional<BigFraction> cost(Place place) {
        return firstCosts.containsKey(place)
                ? Optional.ofNullable(shelves.get(place)).map(Shelf::average)
                : Optional.empty();
    }

    /** What a unit of each transfer turned out to cost the branch that sent it. */
    Map<Stamp, BigFraction> costsSent() {
        var costs = new HashMap<Stamp, BigFraction>();
        history.all(Dispatch.class)
                .filter(sent -> firstCosts.containsKey(Place.of(sent, sent.line())))
                .forEach(sent -> costs.put(sent.stamp(), outflow(sent, 0).unitCost()));
        return costs;
    }

    private void learnFirstCosts(Document document) {
        for (var line : document.lines()) {
            statedCost(document, line).ifPresent(cost -> firstCosts.putIfAbsent(Place.of(document, line), cost));
        }
    }

    private Optional<BigFraction> statedCost(Document document, Line line) {
        if (document instanceof Receipt receipt) {
            var freight = Purchases.freightOn(receipt, line).divide(exact(line.units()));
            return Optional.ofNullable(line.unitCost()).map(cost -> exact(cost).add(freight));
        }
        return document instanceof Arrival && line.units().signum() > 0
                ? Optional.ofNullable(transferCosts.get(document.origin()))
                : Optional.ofNullable(line.unitCost()).map(Exact::exact);
    }

    private void move(Document document) {
        if (document instanceof Receipt receipt) {
            purchases.receive(receipt);
            receipt.lines().forEach(line -> bringIn(receipt, line));
        } else if (document instanceof SupplierReturn sent) {
            sendBack(sent);
        } else if (document instanceof Document.SupplierPayment paid) {
            purchases.pay(paid);
        } else if (document instanceof Sale sale) {
            sell(sale);
        } else if (document instanceof Voiding voiding) {
            undoSale(voiding);
        } else if (document instanceof Return back) {
            takeBack(back);
        } else if (document instanceof Count count) {
            count(count);
        } else if (document instanceof WriteOff loss) {
            takeOut(loss, loss.line(), charge(loss, Measure.WRITTEN_OFF));
        } else if (document instanceof Gain gain) {
            bringIn(gain, gain.line());
        } else if (document instanceof SetCost set) {
            setCost(set);
        } else if (document instanceof Dispatch sent) {
            dispatch(sent);
        } else if (document instanceof Arrival arrival) {
            arrive(arrival);
        } else if (document instanceof Cancellation cancelled) {
            putBack(cancelled, cancelled.line(), 0);
        }
    }

    private void sendBack(SupplierReturn sent) {
        var shelf = shelf(sent, sent.line());
        shelf.sendBack(sent.stamp(), exact(sent.line().units()), purchases.sendBack(sent, shelf.average()));
    }

    /** A voided sale moves its goods, but is in no day's sales or cost. */
    private void sell(Sale sale) {
        boolean stands = !history.isVoided(sale);
        var taken = sale.lines().stream().map(line -> {
            if (!stands) {
                return takeOut(sale, line, cost -> {});
            }
            figures.add(sale.stamp(), Measure.SALES, line.goods(), exact(line.price()));
            return takeOut(sale, line, cost -> figures.add(sale.stamp(), Measure.COST_OF_SALES, line.goods(), cost));
        });
        outflows.put(sale.stamp(), taken.toList());
    }

    private void undoSale(Voiding voiding) {
        var lines = history.saleOf(voiding).lines();
        for (int index = 0; index < lines.size(); index++) {
            putBack(voiding, lines.get(index), index);
        }
    }

    private void takeBack(Return back) {
        charge(back, Measure.SALES).accept(exact(back.line().price()).negate());
        if (back.restocked()) {
            charge(back, Measure.COST_OF_SALES)
                    .accept(putBack(back, back.line(), back.index()).negate());
        }
    }

    /** Only at the end is it known what a line cost that was sold short. */
    private void chargeDamage(Return back) {
        charge(back, Measure.RETURNED_DAMAGED)
                .accept(outflow(back, back.index())
                        .shareOfCost(exact(back.line().units())));
    }

    private void count(Count count) {
        var shelf = shelf(count, count.line());
        var over = exact(count.line().units()).subtract(shelf.onHand());
        if (isPositive(over)) {
            charge(count, Measure.COUNTED_OVER).accept(over.multiply(shelf.average()));
            shelf.put(count.stamp(), over, shelf.average());
        } else {
            shelf.take(count.stamp(), over.negate(), charge(count, Measure.COUNTED_SHORT));
        }
    }

    private void setCost(SetCost set) {
        var change = shelf(set, set.line())
                .setCost(set.stamp(), statedCost(set, set.line()).orElseThrow());
        charge(set, isPositive(change) ? Measure.COST_SET_UP : Measure.COST_SET_DOWN)
                .accept(change.abs());
    }

    private void dispatch(Dispatch sent) {
        var outflow = takeOut(sent, sent.line(), cost -> {});
        outflows.put(sent.stamp(), List.of(outflow));
        if (isPositive(outflow.unitsShort())) {
            rulesUsed.add(Rule.TRANSFER_LEAVES_SHORT);
        }
    }

    private void arrive(Arrival arrival) {
        bringIn(arrival, arrival.line());
        var unitCost = transferCosts.get(arrival.origin());
        if (unitCost == null) {
            rulesUsed.add(Rule.TRANSFER_OF_UNKNOWN_VALUE);
        } else {
            charge(arrival, Measure.LOST_IN_TRANSIT)
                    .accept(exact(arrival.lost()).multiply(unitCost));
        }
    }

    /** At what the document states, or else at the average. */
    private void bringIn(Document document, Line line) {
        var shelf = shelf(document, line);
        shelf.put(
                document.stamp(),
                exact(line.units()),
                statedCost(document, line).orElse(shelf.average()));
    }

    private Outflow takeOut(Document document, Line line, Consumer<BigFraction> charge) {
        return shelf(document, line).take(document.stamp(), exact(line.units()), charge);
    }

    private BigFraction putBack(Document document, Line line, int index) {
        return shelf(document, line).putBack(document.stamp(), exact(line.units()), outflow(document, index));
    }

    private Consumer<BigFraction> charge(Document.OneLine document, Measure measure) {
        return amount -> figures.add(document.stamp(), measure, document.line().goods(), amount);
    }

    private Outflow outflow(Document document, int index) {
        return requireNonNull(outflows.get(document.origin())).get(index);
    }

    /** The first cost that is learnt applies to everything before it. */
    private Shelf shelf(Document document, Line line) {
        return shelves.computeIfAbsent(Place.of(document, line), place -> {
            if (statedCost(document, line).isEmpty()) {
                rulesUsed.add(firstCosts.containsKey(place) ? Rule.FIRST_COST_REACHES_BACK : Rule.COST_STAYS_UNKNOWN);
            }
            return new Shelf(line.goods(), firstCosts.getOrDefault(place, ZERO), figures, rulesUsed);
        });
    }
}
